package org.lib5839.robot;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.nio.charset.StandardCharsets;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.io.Message;

/** A bounded queue of messages from any thread to the loop's, which never waits for it. */
final class Inbox {
  // Charged for each message, so that the limit bounds their number too.
  private static final int OVERHEAD = 1000;

  private final Queue<Message> queue = new ConcurrentLinkedQueue<>();
  private final AtomicLong characters = new AtomicLong();
  private final long limit;

  Inbox(long limit) {
    this.limit = limit;
  }

  /** Returns a message as it will read back from a log, with any broken character replaced. */
  static Message asLogged(Message message) {
    if (message.topic().indexOf('\n') >= 0) {
      throw new IllegalArgumentException("a message's topic must be on one line");
    }
    return new Message(wellFormed(message.topic()), wellFormed(message.text()));
  }

  @CanIgnoreReturnValue
  boolean offer(Message message) {
    Message clean = asLogged(message);
    if (characters.addAndGet(cost(clean)) > limit) {
      characters.addAndGet(-cost(clean));
      return false;
    }
    return queue.add(clean);
  }

  @Nullable Message poll() {
    Message message = queue.poll();
    if (message != null) {
      characters.addAndGet(-cost(message));
    }
    return message;
  }

  private static long cost(Message message) {
    return (long) OVERHEAD + message.topic().length() + message.text().length();
  }

  private static String wellFormed(String text) {
    return new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8);
  }
}
