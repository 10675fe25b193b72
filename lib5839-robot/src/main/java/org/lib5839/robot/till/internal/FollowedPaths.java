package org.lib5839.robot.till.internal;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Optional;
import java.util.function.Function;
import org.lib5839.core.asset.Asset;
import org.lib5839.core.asset.BadFileException;
import org.lib5839.pursuit.Path;
import org.lib5839.pursuit.file.PathFile;
import org.lib5839.pursuit.file.PathFiles;

/** Finds the path that a {@code follow} command means. */
public final class FollowedPaths {
  private FollowedPaths() {}

  /**
   * Reads a command's path.
   *
   * @param files gives a path file by its name
   * @throws BadFileException at the command's line, if the file has no such path or is damaged
   */
  @CanIgnoreReturnValue
  public static Path read(Program program, Node follow, Function<String, Asset> files) {
    try {
      PathFile file = PathFiles.read(files.apply(follow.field(0)));
      Optional<Node> number = follow.option(Form.PATH_NUMBER);
      if (number.isPresent()) {
        return file.path((int) Math.round(number.get().constant(0)));
      }
      if (file.paths().size() > 1) {
        throw new BadFileException(
            follow.field(0),
            "it holds " + file.paths().size() + " paths; choose one with the option 'number 1'");
      }
      return file.path();
    } catch (IllegalArgumentException e) {
      throw new BadFileException(program.file(), follow.line(), String.valueOf(e.getMessage()), e);
    }
  }
}
