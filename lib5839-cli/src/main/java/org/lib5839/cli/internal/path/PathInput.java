package org.lib5839.cli.internal.path;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.asset.Asset;
import org.lib5839.pursuit.file.PathFile;
import org.lib5839.pursuit.file.PathFiles;
import picocli.CommandLine.Parameters;

/** The path file that a command is given. */
final class PathInput {
  @Parameters(
      paramLabel = "FILE",
      description = "A LemLib, tarball, path.jerryio, PathPlanner or native file.")
  private Path file = Path.of("");

  /** Reads it, and tells the user what was passed over. */
  PathFile read(PrintWriter err) {
    PathFile read = PathFiles.read(Asset.file(file));
    read.notes().forEach(note -> err.println("note: " + Table.printable(note)));
    return read;
  }

  /** Refuses, before any work is done, a place to save to that is a folder or this very file. */
  void checkOutput(String option, @Nullable Path output) throws IOException {
    if (output == null || !Files.exists(output)) {
      return;
    }
    if (Files.isDirectory(output)) {
      throw new IllegalArgumentException(option + " " + output + " is a folder; name a file");
    }
    if (Files.isRegularFile(file) && Files.isSameFile(file, output)) {
      throw new IllegalArgumentException(
          option + " " + output + " would overwrite the path file itself; name another file");
    }
  }

  /** Returns the position, from 1, of the non-empty path that {@code --path} gives. */
  static int numberOf(PathFile file, String nameOrNumber) {
    boolean isPosition = nameOrNumber.matches("\\d{1,9}");
    boolean isName = file.entries().stream().anyMatch(entry -> entry.label().equals(nameOrNumber));
    // A position wins, since it is the only way to reach a path whose name repeats.
    int number =
        isPosition && !(isName && outside(file, Integer.parseInt(nameOrNumber)))
            ? Integer.parseInt(nameOrNumber)
            : file.numberOf(nameOrNumber);
    file.path(number); // Refuses one that is missing or empty.
    return number;
  }

  private static boolean outside(PathFile file, int number) {
    return number < 1 || number > file.entries().size();
  }
}
