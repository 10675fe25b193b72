package org.lib5839.pursuit.file;

import java.util.Optional;
import org.lib5839.pursuit.Path;

/**
 * One path of a file.
 *
 * @param name its name in the file. LemLib and PathPlanner files hold none, so there it is empty,
 *     and the path itself is named after the file.
 * @param path what is driven and measured; absent if the file gives it no points
 * @param curve for a path of sampled rows, the control points that it was drawn with, if the file
 *     holds them and they agree with the rows
 */
public record PathEntry(String name, Optional<Path> path, Optional<Path> curve) {
  /** Returns the entry that holds just this path. */
  public static PathEntry of(Path path) {
    return new PathEntry(path.name(), Optional.of(path), Optional.empty());
  }

  /** Returns the form that an editor should show: the curve if there is one, or else the path. */
  public Optional<Path> editable() {
    return curve.or(() -> path);
  }

  /** Returns the name to show: the path's own, or for an empty path its name in the file. */
  public String label() {
    return path.map(Path::name).orElse(name);
  }

  static PathEntry empty(String name) {
    return new PathEntry(name, Optional.empty(), Optional.empty());
  }
}
