package org.lib5839.robot.log.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.lib5839.robot.log.LogWriter;

/**
 * Writes on a thread of its own. The loop fills one buffer while that thread empties the other, and
 * the lock between them is held only to copy a tick or to swap the two.
 */
final class QueuedOutlet extends Outlet {
  /** A minute of a busy robot's log, which is more than an SD card falls behind in a match. */
  private static final int CAPACITY = 4 << 20;

  private static final int FIRST_SIZE = 1 << 16;

  private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(20);
  private static final long FLUSH_NANOS = TimeUnit.MILLISECONDS.toNanos(250);
  private static final long CLOSE_MILLIS = 2000;

  private final LogWriter writer;
  private final Thread thread;
  private final Object lock = new Object();
  private ByteBuffer filling = ByteBuffer.allocate(FIRST_SIZE);
  private volatile boolean closing;
  private volatile @Nullable String failure;

  QueuedOutlet(LogWriter writer) {
    this.writer = writer;
    thread = new Thread(this::drain, "log writer");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  boolean hasRoom() {
    synchronized (lock) {
      return failure == null && filling.position() < CAPACITY;
    }
  }

  @Override
  void put(byte[] bytes, int length) {
    synchronized (lock) {
      if (filling.remaining() < length) {
        filling = ByteBuffer.allocate(2 * filling.position() + length).put(filling.flip());
      }
      filling.put(bytes, 0, length);
    }
  }

  @Override
  @Nullable String failure() {
    return failure;
  }

  @Override
  void close() {
    closing = true;
    LockSupport.unpark(thread);
    try {
      thread.join(CLOSE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (thread.isAlive()) {
      failure = "a writer was too slow to take the end of the log";
      thread.interrupt();
    }
  }

  private void drain() {
    ByteBuffer spare = ByteBuffer.allocate(FIRST_SIZE);
    long flushed = System.nanoTime();
    try (writer) {
      boolean last = false;
      while (!last) {
        LockSupport.parkNanos(POLL_NANOS);
        last = closing;
        spare = swap(spare.clear()).flip();
        if (spare.hasRemaining()) {
          writer.write(spare);
        }
        if (System.nanoTime() - flushed >= FLUSH_NANOS) {
          flushed = System.nanoTime();
          writer.flush();
        }
      }
    } catch (IOException | RuntimeException e) {
      failure = describe(e);
    }
  }

  private ByteBuffer swap(ByteBuffer empty) {
    synchronized (lock) {
      ByteBuffer full = filling;
      filling = empty;
      return full;
    }
  }
}
