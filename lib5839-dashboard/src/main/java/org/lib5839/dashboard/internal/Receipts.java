package org.lib5839.dashboard.internal;

import static org.lib5839.core.units.Units.seconds;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.lib5839.core.io.Message;
import org.lib5839.core.units.Time;
import org.lib5839.robot.log.LogTick;
import org.lib5839.robot.log.internal.EntryNames;

/** Tells when the program has taken a message, by watching for it in the log. */
final class Receipts {
  private static final long PATIENCE_SECONDS = 2;

  private record Awaited(CompletableFuture<Optional<Time>> receipt, String text) {}

  private record Seen(CompletableFuture<Optional<Time>> receipt, Time time) {}

  private final List<Awaited> awaited = new CopyOnWriteArrayList<>();
  private final List<Seen> seen = new ArrayList<>();

  /**
   * Runs {@code post}, and returns the time of the tick that took the message, if one soon does.
   */
  Optional<Time> await(Message message, Runnable post) {
    CompletableFuture<Optional<Time>> receipt = new CompletableFuture<>();
    Awaited mine = new Awaited(receipt, message.topic() + "\n" + message.text());
    awaited.add(mine);
    try {
      post.run();
      return receipt.completeOnTimeout(Optional.empty(), PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    } finally {
      awaited.remove(mine);
    }
  }

  void watch(Batch batch) {
    for (LogTick tick : batch.ticks()) {
      // One tick late, by when the status of the tick that took it has been published.
      seen.forEach(one -> one.receipt().complete(Optional.of(one.time())));
      seen.clear();
      if (!awaited.isEmpty()) {
        tick.changes().stream()
            .filter(change -> change.entry().name().equals(EntryNames.MESSAGES))
            .forEach(change -> note(change.value(), seconds(tick.timeMicros() / 1e6)));
      }
    }
  }

  private void note(Object logged, Time time) {
    awaited.stream()
        .filter(one -> one.text().equals(logged))
        .forEach(one -> seen.add(new Seen(one.receipt(), time)));
  }
}
