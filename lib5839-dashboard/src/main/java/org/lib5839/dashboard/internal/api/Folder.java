package org.lib5839.dashboard.internal.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lib5839.dashboard.internal.Json;
import org.lib5839.dashboard.internal.Refusal;

/** One folder of the project, which no name from a request can leave. */
final class Folder {
  private static final int LONGEST_NAME_BYTES = 120;
  // What any system treats specially: separators, devices, and dots or spaces at either end.
  private static final Pattern UNSAFE =
      Pattern.compile(
          "[/\\\\:*?\"<>|\\p{Cc}\\p{Cf}\\p{Cs}]|^[. ]|[. ]$|^(con|prn|aux|nul|com\\d|lpt\\d) *(\\.|$)",
          Pattern.CASE_INSENSITIVE);

  private final Path folder;

  Folder(Path folder) {
    this.folder = folder;
  }

  /**
   * Returns where a file of this name is or would be. A link could lead anywhere, so is refused.
   */
  Path place(String name) {
    if (!isSafe(name)) {
      throw new IllegalArgumentException(
          "that is not a plain file name; use up to 120 bytes, with none of / \\ : * ? \" < > | and no dot or space at either end");
    }
    Path file = folder.resolve(name);
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !isFile(file)) {
      throw new IllegalArgumentException("'" + name + "' is a link or a folder; name a plain file");
    }
    return file;
  }

  Path existing(String name) {
    Path file = place(name);
    if (!Files.exists(file)) {
      throw new Refusal(
          HttpStatus.NOT_FOUND, "there is no file " + folder.getFileName() + "/" + name);
    }
    return file;
  }

  /** Returns its files, sorted by name. */
  List<Path> files() throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> isSafe(nameOf(file)) && isFile(file)).sorted().toList();
    }
  }

  static String nameOf(Path file) {
    return String.valueOf(file.getFileName());
  }

  static ObjectNode describe(Path file) {
    return Json.object()
        .put("name", nameOf(file))
        .put("size", file.toFile().length())
        .put("modified", file.toFile().lastModified());
  }

  private static boolean isFile(Path file) {
    return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS);
  }

  static boolean isSafe(String name) {
    return !name.isEmpty()
        && name.getBytes(StandardCharsets.UTF_8).length <= LONGEST_NAME_BYTES
        && !UNSAFE.matcher(name).find();
  }
}
