package org.lib5839.core.io;

import java.nio.ByteBuffer;

/** The Brain's SD card. A backend that has one implements this; any thread may call it. */
public interface MemoryCard {
  /**
   * Queues bytes for the end of a file, without blocking. Writes to one file land in order.
   *
   * @return false, with nothing taken, if there is no card or the queue is full
   */
  boolean append(String fileName, ByteBuffer bytes);
}
