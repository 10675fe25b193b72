package org.lib5839.robot.log;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a log under the next free number in a folder, and deletes the oldest to keep a budget.
 * Numbers give the order because a co-processor seldom knows the date.
 */
final class FolderLog implements LogWriter {
  private record Earlier(long number, Path file, long size) {}

  private final Path folder;
  private final String extension;
  private final long budget;
  private final Deque<Earlier> earlier = new ArrayDeque<>();
  private @Nullable FileLog current;
  private long used;

  FolderLog(Path folder, String extension, long budget) {
    this.folder = folder;
    this.extension = extension;
    this.budget = budget;
  }

  @Override
  public void write(ByteBuffer bytes) throws IOException {
    if (current == null) {
      // Opened late, so that a missing or full disk raises an alert and does not stop the robot.
      current = openNext();
    }
    used += bytes.remaining();
    while (used > budget && !earlier.isEmpty()) {
      Earlier oldest = earlier.removeFirst();
      Files.deleteIfExists(oldest.file());
      used -= oldest.size();
    }
    if (used > budget) {
      throw new IOException(folder + ": this log fills the budget of " + budget + " bytes");
    }
    current.write(bytes);
  }

  @Override
  public void flush() throws IOException {
    if (current != null) {
      current.flush();
    }
  }

  @Override
  public void close() throws IOException {
    if (current != null) {
      current.close();
    }
  }

  private FileLog openNext() throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Pattern ours = Pattern.compile("log-(\\d{5,15})\\." + Pattern.quote(extension));
    List<Earlier> found = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Matcher name = ours.matcher(String.valueOf(file.getFileName()));
        if (name.matches()) {
          found.add(new Earlier(Long.parseLong(name.group(1)), file, Files.size(file)));
        }
      }
    }
    found.stream().sorted(Comparator.comparingLong(Earlier::number)).forEach(earlier::add);
    used = found.stream().mapToLong(Earlier::size).sum();
    for (long number = earlier.isEmpty() ? 1 : earlier.getLast().number() + 1; ; number++) {
      Path file = folder.resolve(String.format(Locale.ROOT, "log-%05d.%s", number, extension));
      try {
        return FileLog.createNew(file);
      } catch (FileAlreadyExistsException e) {
        if (!file.toString().equals(e.getFile())) {
          throw e;
        }
      }
    }
  }
}
