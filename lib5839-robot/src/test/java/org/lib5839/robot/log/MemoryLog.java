package org.lib5839.robot.log;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** A log in memory, which notes where each write ended. */
class MemoryLog implements LogWriter {
  final List<Integer> ends = new ArrayList<>();
  private final ByteArrayOutputStream content = new ByteArrayOutputStream();

  @Override
  public synchronized void write(ByteBuffer bytes) throws IOException {
    byte[] copy = new byte[bytes.remaining()];
    bytes.get(copy);
    content.writeBytes(copy);
    ends.add(content.size());
  }

  synchronized byte[] bytes() {
    return content.toByteArray();
  }

  RobotLog open() {
    return RobotLog.of("memory", bytes());
  }
}
