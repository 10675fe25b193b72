package org.lib5839.robot.log.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.lib5839.robot.log.LogWriter;

/** Writes on the loop's thread, for simulated time, where the loop can wait and lose nothing. */
final class DirectOutlet extends Outlet {
  private final LogWriter writer;
  private @Nullable String failure;

  DirectOutlet(LogWriter writer) {
    this.writer = writer;
  }

  @Override
  boolean hasRoom() {
    return failure == null;
  }

  @Override
  void put(byte[] bytes, int length) {
    try {
      writer.write(ByteBuffer.wrap(bytes, 0, length));
    } catch (IOException | RuntimeException e) {
      failure = describe(e);
    }
  }

  @Override
  @Nullable String failure() {
    return failure;
  }

  @Override
  void close() {
    try {
      writer.close();
    } catch (IOException | RuntimeException e) {
      failure = failure == null ? describe(e) : failure;
    }
  }
}
