package org.lib5839.pursuit;

import static org.lib5839.core.units.Units.inches;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lib5839.chassis.Drive;
import org.lib5839.chassis.Followable;
import org.lib5839.core.Require;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Length;

/**
 * An immutable line on the field, with how to drive it. It belongs to no robot; a {@link
 * Trajectory} fits it to one. It may be up to 1 km long. Points within 0.1 mm of the one before
 * count as one.
 */
public final class Path implements Followable<PathMotion> {
  private static final Length SAMPLE_SMOOTHING = inches(1.5);

  private final List<PathPoint> points;
  private final Polyline line;
  // Set only on a fresh copy, before it is returned.
  private String name = "";
  private Length smoothing = Length.ZERO;
  private boolean backwards;
  private SpeedLimits limits = SpeedLimits.NONE;
  private Facing facing = Facing.TANGENT;
  private List<PathMark> marks = List.of();

  private Path(List<PathPoint> points, Polyline line) {
    this.points = points;
    this.line = line;
  }

  /** Starts a path of hard and soft points. */
  public static PathBuilder from(Vector2 start) {
    return new PathBuilder(start);
  }

  /**
   * Returns the path of these points, exactly: the robot stops to turn at a hard point that is a
   * corner.
   */
  public static Path of(List<PathPoint> points) {
    if (points.isEmpty()) {
      throw new IllegalArgumentException("a path's list of points is empty; give it at least one");
    }
    if (!points.get(0).hard() || !points.get(points.size() - 1).hard()) {
      throw new IllegalArgumentException(
          "a path starts or ends with a soft point; make both ends hard");
    }
    return new Path(List.copyOf(points), new Polyline(points));
  }

  /**
   * Returns the path of points sampled along a curve, as a path file's rows are. It has 1.5 in of
   * smoothing.
   */
  public static Path ofSamples(List<PathPoint> samples) {
    return of(samples).withSmoothing(SAMPLE_SMOOTHING);
  }

  /** Returns a smooth spline through poses, whose headings are the direction of travel. */
  public static Path through(Pose first, Pose... rest) {
    List<PathPoint> points = new ArrayList<>(List.of(PathPoint.hard(first.position())));
    Pose from = first;
    for (Pose to : rest) {
      // Handles of this length make a circular arc wherever the two poses lie on one.
      double quarterCos = Math.cos(to.heading().minus(from.heading()).radians() / 4);
      Length handle =
          from.position().distanceTo(to.position()).times(1 / (3 * quarterCos * quarterCos));
      points.add(PathPoint.soft(from.position().plus(from.heading().times(handle))));
      points.add(PathPoint.soft(to.position().minus(to.heading().times(handle))));
      points.add(PathPoint.hard(to.position()));
      from = to;
    }
    return of(points);
  }

  /** Returns its name, which may be empty. */
  public String name() {
    return name;
  }

  /** Returns the points that it was made from. */
  public List<PathPoint> points() {
    return points;
  }

  /**
   * Returns the scale below which kinks are smoothed away when it is driven; zero for an exact
   * path.
   */
  public Length smoothing() {
    return smoothing;
  }

  /** Returns whether the robot's back leads. */
  public boolean isBackwards() {
    return backwards;
  }

  /** Returns the limits that hold outside its zones. */
  public SpeedLimits limits() {
    return limits;
  }

  /** Returns the facing that holds outside its zones. */
  public Facing facing() {
    return facing;
  }

  /** Returns its events, stops and zones, in the order they were added. */
  public List<PathMark> marks() {
    return marks;
  }

  /** Returns its marks of one kind, such as {@code PathMark.Event.class}. */
  public <M extends PathMark> List<M> marks(Class<M> kind) {
    return marks.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** Returns its length, before smoothing. */
  public Length length() {
    return new Length(line.length());
  }

  /** Returns its first point. */
  public Vector2 start() {
    return points.get(0).position();
  }

  /** Returns its last point. */
  public Vector2 end() {
    return points.get(points.size() - 1).position();
  }

  /**
   * Returns the pose of a robot at its start and lined up with it, back first if it is driven
   * backwards.
   */
  public Pose startPose() {
    List<Leg> legs = LegCutter.cut(this);
    Rotation along =
        legs.isEmpty()
            ? end().minus(start()).direction()
            : Rotation.ofRadians(legs.get(0).direction[0]);
    return new Pose(start(), backwards ? along.plus(Rotation.HALF_TURN) : along);
  }

  /** Returns the point at a distance along it; beyond either end, that end. */
  public Vector2 pointAt(Length distance) {
    return line.pointAt(distance.meters());
  }

  /**
   * Returns the distance to a place given as a curve's number from 0 plus its Bézier parameter: 2
   * is the third hard point.
   */
  public Length distanceAt(double curvePlusParameter) {
    return new Length(
        line.distanceAtParameter(Require.finite("a place on a path", curvePlusParameter)));
  }

  /** Returns this path under another name. */
  public Path named(String newName) {
    return copy(path -> path.name = newName);
  }

  /**
   * Returns this path with kinks smoothed over a scale of up to 12 in. The driven line stays within
   * about half of it.
   */
  public Path withSmoothing(Length scale) {
    Require.between("a path's smoothing in inches", scale.inches(), 0, 12);
    return copy(path -> path.smoothing = scale);
  }

  /** Returns this path driven back first, or front first. */
  public Path withBackwards(boolean backFirst) {
    return copy(path -> path.backwards = backFirst);
  }

  /** Returns this path with other limits. */
  public Path withLimits(SpeedLimits newLimits) {
    return copy(path -> path.limits = newLimits);
  }

  /** Returns this path with another facing for holonomic drives. */
  public Path withFacing(Facing newFacing) {
    return copy(path -> path.facing = newFacing);
  }

  /** Returns this path with its events, stops and zones replaced. */
  public Path withMarks(List<? extends PathMark> newMarks) {
    return copy(path -> path.marks = List.copyOf(newMarks));
  }

  /** Returns this path with one more event, stop or zone. */
  public Path with(PathMark mark) {
    return withMarks(Stream.concat(marks.stream(), Stream.of(mark)).toList());
  }

  /**
   * Returns this path with no throttle, limit or speed zone, so that only the robot limits its
   * speed.
   */
  public Path unlimited() {
    List<PathPoint> full =
        points.stream().map(point -> new PathPoint(point.position(), point.hard(), 1)).toList();
    return settingsOnto(new Path(full, line))
        .withLimits(SpeedLimits.NONE)
        .withMarks(marks.stream().filter(mark -> !(mark instanceof PathMark.SpeedZone)).toList());
  }

  /**
   * Returns this path as samples at most {@code spacing} apart (0.1 in or more), with points
   * injected evenly between its hard points.
   */
  public Path injected(Length spacing) {
    Require.between(
        "the spacing of injected points in inches", spacing.inches(), 0.1, Double.MAX_VALUE);
    List<PathPoint> hard = points.stream().filter(PathPoint::hard).toList();
    List<PathPoint> samples = new ArrayList<>(hard.subList(0, 1));
    for (int curve = 1; curve < hard.size(); curve++) {
      double from = line.distanceAtParameter(curve - 1);
      double span = line.distanceAtParameter(curve) - from;
      double startThrottle = hard.get(curve - 1).throttle();
      int steps = (int) Math.ceil(span / spacing.meters() - 1e-9);
      for (int step = 1; step < steps; step++) {
        double throttle =
            startThrottle + (hard.get(curve).throttle() - startThrottle) * step / steps;
        samples.add(new PathPoint(line.pointAt(from + span * step / steps), true, throttle));
      }
      samples.add(hard.get(curve));
    }
    Path sampled = settingsOnto(of(samples));
    return smoothing.meters() > 0 ? sampled : sampled.withSmoothing(SAMPLE_SMOOTHING);
  }

  @Override
  public PathMotion motionOn(Drive drive) {
    return new PathMotion(drive, this);
  }

  Polyline line() {
    return line;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Path that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  @Override
  public String toString() {
    return "path '" + name + "' from " + start() + " to " + end();
  }

  private List<Object> parts() {
    return List.of(name, points, smoothing, backwards, limits, facing, marks);
  }

  private Path copy(Consumer<Path> change) {
    Path copy = settingsOnto(new Path(points, line));
    change.accept(copy);
    return copy;
  }

  private Path settingsOnto(Path other) {
    other.name = name;
    other.smoothing = smoothing;
    other.backwards = backwards;
    other.limits = limits;
    other.facing = facing;
    other.marks = marks;
    return other;
  }
}
