package org.lib5839.pursuit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Length;
import org.lib5839.core.units.Time;

/**
 * Builds a {@link Path} point by point. Events, stops and facings are placed at the latest hard
 * point.
 */
public final class PathBuilder {
  private record Placed<T>(int hardPoint, Function<Length, T> at) {
    T on(Path path) {
      return at.apply(path.distanceAt(hardPoint));
    }
  }

  private final List<PathPoint> points = new ArrayList<>();
  private final List<Placed<PathMark>> marks = new ArrayList<>();
  private final List<Placed<Facing.Target>> facings = new ArrayList<>();
  private int latestHardPoint;

  PathBuilder(Vector2 start) {
    points.add(PathPoint.hard(start));
  }

  /** Adds a point that the robot passes through. */
  public PathBuilder hard(Vector2 point) {
    points.add(PathPoint.hard(point));
    latestHardPoint++;
    return this;
  }

  /** Adds a point that pulls the curve towards itself. One curve may have up to 30. */
  public PathBuilder soft(Vector2 point) {
    points.add(PathPoint.soft(point));
    return this;
  }

  /** Names the moment when the robot reaches the latest hard point. */
  public PathBuilder event(String name) {
    marks.add(new Placed<>(latestHardPoint, at -> new PathMark.Event(at, name)));
    return this;
  }

  /** Stops the robot at the latest hard point for a time, which may be zero. */
  public PathBuilder stop(Time duration) {
    marks.add(new Placed<>(latestHardPoint, at -> new PathMark.Stop(at, duration)));
    return this;
  }

  /**
   * Has a holonomic robot face this way at the latest hard point, turning evenly between such
   * points.
   */
  public PathBuilder facing(Rotation heading) {
    facings.add(new Placed<>(latestHardPoint, at -> new Facing.Target(at, heading)));
    return this;
  }

  /** Returns the path. */
  public Path build() {
    Path line = Path.of(points);
    Path path = line.withMarks(marks.stream().map(mark -> mark.on(line)).toList());
    return facings.isEmpty()
        ? path
        : path.withFacing(
            new Facing.Interpolated(facings.stream().map(target -> target.on(line)).toList()));
  }
}
