package org.lib5839.sim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.dyn4j.geometry.Convex;
import org.dyn4j.geometry.Geometry;
import org.lib5839.core.field.FieldMap;
import org.lib5839.core.field.GamePiece;
import org.lib5839.core.field.Obstacle;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.units.Units;

/** The field's walls, obstacles, game pieces and other robots, around the team's robot. */
final class Arena {
  private static final double WALL_THICKNESS = 1;

  private final RigidBody robot;
  private final List<GamePiece> pieceSpecs;
  private final RigidBody[] pieces;
  private final Patrol[] patrols;
  private final Collisions collisions;
  private final Sight everything;
  private final Sight tallThings;
  private final Sight wallsOnly;

  Arena(FieldMap field, boolean hasWalls, RigidBody robot, SplittableRandom random) {
    this.robot = robot;
    pieceSpecs = field.pieces();
    pieces = pieceSpecs.stream().map(Arena::piece).toArray(RigidBody[]::new);
    patrols =
        field.otherRobots().stream().map(other -> new Patrol(other, random)).toArray(Patrol[]::new);
    List<RigidBody> robots = Arrays.stream(patrols).map(Patrol::body).toList();
    List<RigidBody> obstacles = field.obstacles().stream().map(Arena::obstacle).toList();
    List<RigidBody> slabs = new ArrayList<>();
    List<RigidBody> faces = new ArrayList<>();
    if (hasWalls) {
      addWalls(field, slabs, faces);
    }
    collisions =
        new Collisions(join(slabs, obstacles), join(join(List.of(robot), robots), List.of(pieces)));
    wallsOnly = new Sight(faces);
    tallThings = new Sight(join(faces, robots));
    everything = new Sight(join(join(faces, obstacles), join(robots, List.of(pieces))));
  }

  Collisions collisions() {
    return collisions;
  }

  /** Returns what a distance sensor sees. */
  Sight everything() {
    return everything;
  }

  /** Returns what hides the walls' code strip from a GPS sensor, and the walls. */
  Sight tallThings() {
    return tallThings;
  }

  Sight wallsOnly() {
    return wallsOnly;
  }

  /** Applies the floor's friction to the pieces and the other robots' drive. */
  void prepare(double seconds, boolean enabled) {
    for (int i = 0; i < pieces.length; i++) {
      RigidBody piece = pieces[i];
      if (piece.isMoving()) {
        double loss = pieceSpecs.get(i).friction() * Units.GRAVITY * seconds;
        double speed = Math.sqrt(piece.vx * piece.vx + piece.vy * piece.vy);
        double kept = speed > loss ? 1 - loss / speed : 0;
        piece.vx *= kept;
        piece.vy *= kept;
        piece.omega =
            Math.copySign(Math.max(0, Math.abs(piece.omega) - loss / piece.reachX), piece.omega);
      }
    }
    for (Patrol patrol : patrols) {
      patrol.steer(seconds, enabled, robot);
    }
  }

  void advance(double seconds) {
    for (RigidBody piece : pieces) {
      if (piece.isMoving()) {
        piece.drift(seconds);
      }
    }
    for (Patrol patrol : patrols) {
      patrol.body().drift(seconds);
    }
  }

  List<Pose> piecePoses() {
    return Arrays.stream(pieces).map(RigidBody::pose).toList();
  }

  List<Pose> otherRobotPoses() {
    return Arrays.stream(patrols).map(patrol -> patrol.body().pose()).toList();
  }

  /**
   * Bodies meet thick slabs, which nothing passes through; rays meet their faces, which is quicker.
   */
  private static void addWalls(FieldMap field, List<RigidBody> slabs, List<RigidBody> faces) {
    double width = field.width().meters();
    double height = field.height().meters();
    for (int side = -1; side <= 1; side += 2) {
      slabs.add(
          at(
              Geometry.createRectangle(WALL_THICKNESS, height + 2 * WALL_THICKNESS),
              side * (width + WALL_THICKNESS) / 2,
              0));
      slabs.add(
          at(
              Geometry.createRectangle(width + 2 * WALL_THICKNESS, WALL_THICKNESS),
              0,
              side * (height + WALL_THICKNESS) / 2));
      faces.add(at(Geometry.createVerticalSegment(height + WALL_THICKNESS), side * width / 2, 0));
      faces.add(at(Geometry.createHorizontalSegment(width + WALL_THICKNESS), 0, side * height / 2));
    }
  }

  private static RigidBody obstacle(Obstacle obstacle) {
    if (obstacle instanceof Obstacle.Circle circle) {
      return at(
          Geometry.createCircle(circle.diameter().meters() / 2),
          circle.center().x(),
          circle.center().y());
    }
    org.dyn4j.geometry.Vector2[] corners =
        ((Obstacle.Polygon) obstacle)
            .corners().stream()
                .map(corner -> new org.dyn4j.geometry.Vector2(corner.x(), corner.y()))
                .toArray(org.dyn4j.geometry.Vector2[]::new);
    return new RigidBody(Geometry.createPolygon(corners), 0);
  }

  private static RigidBody piece(GamePiece spec) {
    double radius = spec.diameter().meters() / 2;
    RigidBody body = new RigidBody(Geometry.createCircle(radius), spec.bounce());
    body.setMass(spec.mass().kilograms(), spec.mass().kilograms() * radius * radius / 2);
    body.place(spec.position().x(), spec.position().y(), 0);
    return body;
  }

  private static RigidBody at(Convex shape, double x, double y) {
    RigidBody body = new RigidBody(shape, 0);
    body.place(x, y, 0);
    return body;
  }

  private static List<RigidBody> join(List<RigidBody> first, List<RigidBody> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
