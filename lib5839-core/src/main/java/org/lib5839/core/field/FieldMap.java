package org.lib5839.core.field;

import static org.lib5839.core.units.Units.inches;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.lib5839.core.Require;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Length;

/** A rectangular field with the origin at its centre, and what stands on it. It is immutable. */
public final class FieldMap {
  /** The most obstacles, pieces and other robots that one map holds in all. */
  public static final int MOST_OBJECTS = 500;

  private static final FieldMap STANDARD = empty(inches(140.4), inches(140.4));

  private final Length width;
  private final Length height;
  private final List<Obstacle> obstacles;
  private final List<GamePiece> pieces;
  private final List<OtherRobot> otherRobots;
  private final Surfaces surfaces;

  private FieldMap(
      Length width,
      Length height,
      List<Obstacle> obstacles,
      List<GamePiece> pieces,
      List<OtherRobot> otherRobots) {
    if (obstacles.size() + pieces.size() + otherRobots.size() > MOST_OBJECTS) {
      throw new IllegalArgumentException(
          "a field holds at most " + MOST_OBJECTS + " obstacles, pieces and robots; remove some");
    }
    this.width = width;
    this.height = height;
    this.obstacles = obstacles;
    this.pieces = pieces;
    this.otherRobots = otherRobots;
    surfaces = new Surfaces(width, height, obstacles);
  }

  /** Returns a VEX field with nothing on it, 140.4 in between the walls. */
  public static FieldMap standard() {
    return STANDARD;
  }

  /** Returns a field with nothing on it, whose walls are this far apart along x and along y. */
  public static FieldMap empty(Length width, Length height) {
    Require.between("the field's width in inches", width.inches(), 1, 10_000);
    Require.between("the field's height in inches", height.inches(), 1, 10_000);
    return new FieldMap(width, height, List.of(), List.of(), List.of());
  }

  /** Returns this field with more obstacles. */
  public FieldMap with(Obstacle... more) {
    return new FieldMap(width, height, join(obstacles, more), pieces, otherRobots);
  }

  /** Returns this field with more game pieces, which must lie within the walls. */
  public FieldMap with(GamePiece... more) {
    for (GamePiece piece : more) {
      requireWithinWalls("piece '" + piece.name() + "'", piece.position());
    }
    return new FieldMap(width, height, obstacles, join(pieces, more), otherRobots);
  }

  /** Returns this field with more robots, whose routes must lie within the walls. */
  public FieldMap with(OtherRobot... more) {
    for (OtherRobot robot : more) {
      robot.route().forEach(point -> requireWithinWalls("robot '" + robot.name() + "'", point));
    }
    return new FieldMap(width, height, obstacles, pieces, join(otherRobots, more));
  }

  /** Returns the distance between the walls along x. */
  public Length width() {
    return width;
  }

  /** Returns the distance between the walls along y. */
  public Length height() {
    return height;
  }

  /** Returns what is fixed to the field. */
  public List<Obstacle> obstacles() {
    return obstacles;
  }

  /** Returns the game pieces where they start. */
  public List<GamePiece> pieces() {
    return pieces;
  }

  /** Returns the robots that share the field in simulation. */
  public List<OtherRobot> otherRobots() {
    return otherRobots;
  }

  /**
   * Finds the first wall or obstacle along a ray, without allocating. Pieces and other robots move,
   * so it ignores them, as it does an obstacle that the ray starts inside.
   *
   * @param x where the ray starts in metres, as is {@code y}
   * @param cos the x of the unit vector along the ray, as {@code sin} is its y
   * @param hit receives the distance and the way that the surface faces
   * @return the distance in metres, or infinity from outside the walls
   */
  @CanIgnoreReturnValue
  public double castRay(double x, double y, double cos, double sin, RayHit hit) {
    surfaces.castRay(x, y, cos, sin, hit);
    return hit.meters();
  }

  /** Returns how far a sensor at this pose is from the first wall or obstacle ahead of it. */
  public Length rangeFrom(Pose sensor) {
    return new Length(
        castRay(
            sensor.x(), sensor.y(), sensor.heading().cos(), sensor.heading().sin(), new RayHit()));
  }

  /**
   * Returns the metres from (x, y) to the nearest wall or obstacle, without allocating. It is
   * negative inside an obstacle or beyond the walls.
   */
  public double clearance(double x, double y) {
    return surfaces.clearance(x, y);
  }

  /** Returns whether a point lies within the walls. */
  public boolean contains(Vector2 point) {
    return Math.abs(point.x()) <= width.meters() / 2 && Math.abs(point.y()) <= height.meters() / 2;
  }

  private void requireWithinWalls(String what, Vector2 point) {
    if (!contains(point)) {
      throw new IllegalArgumentException(
          what + " is outside the walls at " + point + "; measure from the centre of the field");
    }
  }

  private static <T> List<T> join(List<T> first, T[] more) {
    return Stream.concat(first.stream(), Arrays.stream(more)).toList();
  }
}
