package org.lib5839.robot.log;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Writes a log to one file. */
final class FileLog implements LogWriter {
  private final Path file;
  private final FileChannel channel;

  private FileLog(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Opens a file that is new or empty. */
  static FileLog create(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + ": this is a folder; name a file for the log");
    }
    if (Files.exists(file) && Files.size(file) > 0) {
      throw new FileAlreadyExistsException(
          file.toString(), null, "it exists, and a log never overwrites; choose another name");
    }
    return open(file, StandardOpenOption.CREATE);
  }

  /** Opens a file that does not exist, even if another program is making the same one. */
  static FileLog createNew(Path file) throws IOException {
    return open(file, StandardOpenOption.CREATE_NEW);
  }

  private static FileLog open(Path file, StandardOpenOption creation) throws IOException {
    Path folder = file.toAbsolutePath().getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    return new FileLog(file, FileChannel.open(file, creation, StandardOpenOption.WRITE));
  }

  @Override
  public void write(ByteBuffer bytes) throws IOException {
    try {
      while (bytes.hasRemaining()) {
        channel.write(bytes);
      }
    } catch (IOException e) {
      throw new IOException(file + ": " + e.getMessage(), e);
    }
  }

  @Override
  public void flush() throws IOException {
    if (Files.isRegularFile(file)) {
      channel.force(false);
    }
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      flush();
    }
  }
}
