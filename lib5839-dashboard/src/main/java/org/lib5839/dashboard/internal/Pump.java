package org.lib5839.dashboard.internal;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.lib5839.robot.Remote;
import org.lib5839.robot.log.LogTick;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gathers ticks, and hands them on in batches from a thread of its own. */
public final class Pump implements AutoCloseable {
  /** The time between batches. */
  public static final Duration PERIOD = Duration.ofMillis(33);

  private static final Logger LOG = LoggerFactory.getLogger(Pump.class);
  private static final int MOST_TICKS = 500;

  private final BlockingQueue<LogTick> queue = new ArrayBlockingQueue<>(MOST_TICKS);

  private final Consumer<LogTick> listener = this::take;
  private final Remote remote;
  private final List<Consumer<Batch>> consumers;
  private final Thread thread = new Thread(this::run, "dashboard");
  private volatile boolean closed;

  Pump(Remote remote, List<Consumer<Batch>> consumers) {
    this.remote = remote;
    this.consumers = consumers;
    remote.addListener(listener);
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void close() {
    remote.removeListener(listener);
    closed = true;
    LockSupport.unpark(thread);
    Uninterruptibles.joinUninterruptibly(thread);
    queue.clear();
  }

  /** If the queue fills, this holds up the log's own thread, and the log then leaves ticks out. */
  private void take(LogTick tick) {
    Uninterruptibles.putUninterruptibly(queue, tick);
  }

  private void run() {
    while (!closed) {
      LockSupport.parkNanos(PERIOD.toNanos());
      List<LogTick> ticks = new ArrayList<>();
      queue.drainTo(ticks);
      int start = ticks.size() - 1;
      while (start > 0 && ticks.get(start).number() != 0) {
        start--;
      }
      Batch batch = new Batch(ticks.subList(Math.max(0, start), ticks.size()));
      for (Consumer<Batch> consumer : consumers) {
        try {
          consumer.accept(batch);
        } catch (RuntimeException e) {
          LOG.error("The dashboard failed to pass on a tick", e);
        }
      }
    }
  }
}
