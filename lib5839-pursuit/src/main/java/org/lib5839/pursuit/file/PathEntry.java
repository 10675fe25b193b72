package org.lib5839.pursuit.file;

import java.util.Optional;
import org.lib5839.pursuit.Path;
import org.lib5839.pursuit.PathPoint;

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
  // So few rows can be dragged one by one.
  private static final int FEW_ROWS = 24;

  /** Returns the entry that holds just this path. */
  public static PathEntry of(Path path) {
    return new PathEntry(path.name(), Optional.of(path), Optional.empty());
  }

  /** Returns the form that an editor should show: the curve if there is one, or else the path. */
  public Optional<Path> editable() {
    return curve.or(() -> path);
  }

  /**
   * Returns this entry with a curve fitted to its rows within 0.25 in, if it has over 24 rows and
   * no curve of its own. The rows are kept, and are still what is driven.
   */
  public PathEntry withFittedCurve() {
    Optional<Path> rows =
        path.filter(line -> line.smoothing().meters() > 0 && line.points().size() > FEW_ROWS)
            .filter(line -> line.points().stream().allMatch(PathPoint::hard));
    return new PathEntry(name, path, curve.or(() -> rows.map(CurveFit::of)));
  }

  /** Returns the name to show: the path's own, or for an empty path its name in the file. */
  public String label() {
    return path.map(Path::name).orElse(name);
  }

  static PathEntry empty(String name) {
    return new PathEntry(name, Optional.empty(), Optional.empty());
  }
}
