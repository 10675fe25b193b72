package org.lib5839.robot.log;

import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * Somewhere that a log goes; see {@link LogWriters}. On a robot each has its own thread behind a
 * bounded queue, so it may block or fail without harm to the loop.
 */
public interface LogWriter extends AutoCloseable {
  /** Takes the next part of a WPILOG file, which ends with a whole tick, and keeps no reference. */
  void write(ByteBuffer bytes) throws IOException;

  /** Makes what was written safe from a loss of power. It is called four times a second. */
  default void flush() throws IOException {}

  /** Flushes, and frees what it holds. */
  @Override
  default void close() throws IOException {}
}
