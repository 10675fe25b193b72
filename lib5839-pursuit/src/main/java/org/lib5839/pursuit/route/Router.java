package org.lib5839.pursuit.route;

import static org.lib5839.core.units.Units.inches;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lib5839.chassis.Drive;
import org.lib5839.chassis.DriveModel;
import org.lib5839.core.Require;
import org.lib5839.core.field.FieldMap;
import org.lib5839.core.geometry.Mirror;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Length;
import org.lib5839.pursuit.Path;
import org.lib5839.pursuit.PathBuilder;
import org.lib5839.pursuit.PathPoint;
import org.lib5839.pursuit.Trajectory;

/**
 * Finds a smooth path between two poses that keeps a robot's outline off a field's walls and
 * obstacles: {@code Router.of(field, drive.model()).between(from, to)}. It is immutable, and the
 * same question always gets the same answer, so a routine that calls it replays exactly.
 *
 * <p>A tank drive leaves along the first heading and arrives along the second, and stops to turn
 * only where no curve fits. A holonomic drive turns as it goes.
 */
public final class Router {
  private static final Length USUAL_MARGIN = inches(2.5);
  // A robot that presses on a wall often believes that it is a little inside it.
  private static final double START_OVERLAP = inches(1).meters();
  private static final double SAME_HEADING = Math.toRadians(2);
  // The share of the forward route's time that a backward one must beat.
  private static final double WORTH_REVERSING = 0.8;

  /** The first try squeezes through gaps; the second is for when that leads to a dead end. */
  private record Attempt(double squeezeToll, boolean linedUp, int looks) {}

  private static final List<Attempt> ATTEMPTS =
      List.of(new Attempt(1, true, 3000), new Attempt(8, false, 6000));

  private final Clearance clearance;
  private final DriveModel model;
  private final Length margin;
  private final Mirror mirror;
  private final List<Boolean> backwardsChoices;

  private Router(
      Clearance clearance,
      DriveModel model,
      Length margin,
      Mirror mirror,
      List<Boolean> backwardsChoices) {
    this.clearance = clearance;
    this.model = model;
    this.margin = margin;
    this.mirror = mirror;
    this.backwardsChoices = backwardsChoices;
  }

  /** Returns the router of one robot on one field. */
  public static Router of(FieldMap field, DriveModel robot) {
    return new Router(
        Clearance.of(field, robot.body()), robot, USUAL_MARGIN, Mirror.NONE, List.of(false, true));
  }

  /**
   * Returns this router with another gap to keep, of up to 24 in. The default of 2.5 in covers the
   * follower's and odometry's errors. It tapers towards an end that is itself close to something.
   */
  public Router withMargin(Length gap) {
    Require.between("a route's margin in inches", gap.inches(), 0, 24);
    return new Router(clearance, model, gap, mirror, backwardsChoices);
  }

  /**
   * Returns this router with a tank drive held to back first, or to front first. By default it
   * drives backwards where that is clearly quicker, or the only way.
   */
  public Router withBackwards(boolean backFirst) {
    return new Router(clearance, model, margin, mirror, List.of(backFirst));
  }

  /**
   * Returns this router for a mirrored routine. Poses and paths are then as the routine is written,
   * and it is their mirror image that keeps clear.
   */
  public Router withMirror(Mirror newMirror) {
    return new Router(clearance, model, margin, newMirror, backwardsChoices);
  }

  /** Finds the way from where a drive is now, minding its mirror, for {@code drive.follow}. */
  public RouteResult from(Drive drive, Pose goal) {
    return withMirror(drive.mirror()).between(drive.mirror().apply(drive.pose()), goal);
  }

  /**
   * Finds the way from one pose to another. The search does a bounded amount of work, so it can
   * miss a way that needs threading to the inch.
   */
  public RouteResult between(Pose start, Pose goal) {
    Pose from = mirror.apply(start);
    Pose to = mirror.apply(goal);
    Optional<RouteResult> refusal =
        refuse(RouteResult.Cause.START, from, START_OVERLAP)
            .or(() -> refuse(RouteResult.Cause.GOAL, to, Clearance.TOUCH));
    if (refusal.isPresent()) {
      return refusal.get();
    }
    double apart = from.position().distanceTo(to.position()).meters();
    if (apart < Link.SHORTEST
        && to.heading().minus(from.heading()).abs().radians() < SAME_HEADING) {
      return new RouteResult.Found(Path.from(start.position()).build());
    }
    List<Room> rooms = roomsBetween(from, to);
    for (Room room : rooms) {
      Link line =
          room.holonomic ? Link.straight(room.start, room.goal) : new Link(room.start, room.goal);
      Optional<Path> direct =
          line.softPoints().isEmpty() && line.isClear(room)
              ? checked(room, List.of(line), from)
              : Optional.empty();
      if (direct.isPresent()) {
        return new RouteResult.Found(direct.get());
      }
    }
    return best(rooms, from, secondsOf(Path.from(from.position()).hard(to.position()).build()));
  }

  private List<Room> roomsBetween(Pose from, Pose to) {
    boolean holonomic = model.drivetrain().isHolonomic();
    return (holonomic ? List.of(false) : backwardsChoices)
        .stream()
            .map(
                backwards ->
                    new Room(
                        clearance,
                        margin.meters(),
                        holonomic,
                        Waypoint.of(from, backwards),
                        Waypoint.of(to, backwards)))
            .toList();
  }

  private RouteResult best(List<Room> rooms, Pose from, double leastSeconds) {
    for (Attempt attempt : ATTEMPTS) {
      Guide guide = new Guide(rooms.get(0), attempt.squeezeToll);
      if (Double.isInfinite(guide.costFrom(from.x(), from.y()))) {
        return new RouteResult.Blocked(
            RouteResult.Cause.SEALED,
            "there is no way: every gap is too narrow for the robot with "
                + margin
                + " to spare on each side");
      }
      Path quickest = null;
      double toBeat = Double.POSITIVE_INFINITY;
      for (Room room : rooms) {
        Optional<Path> path =
            toBeat <= leastSeconds ? Optional.empty() : search(room, guide, attempt, from);
        if (path.isPresent() && secondsOf(path.get()) < toBeat) {
          quickest = path.get();
          toBeat = secondsOf(quickest) * WORTH_REVERSING;
        }
      }
      if (quickest != null) {
        return new RouteResult.Found(quickest);
      }
    }
    return new RouteResult.Blocked(
        RouteResult.Cause.CRAMPED,
        model.drivetrain().isHolonomic()
            ? "no way was found with room to turn; try a smaller margin, or a pose in between"
            : "no way was found that the robot can drive without changing between forwards and backwards; move away from what is close first, or try a smaller margin");
  }

  private Optional<Path> search(Room room, Guide guide, Attempt attempt, Pose from) {
    List<Link> moves = Search.run(room, guide, room.exit(attempt.linedUp), attempt.looks);
    if (moves.isEmpty()) {
      return Optional.empty();
    }
    List<Link> links = new ArrayList<>(List.of(new Link(room.start, room.entry())));
    links.addAll(Smoother.smooth(room, moves));
    links.add(new Link(room.exit(attempt.linedUp), room.goal));
    return checked(room, links.stream().filter(link -> !link.isCorner()).toList(), from);
  }

  private double secondsOf(Path path) {
    return Trajectory.plan(path, model).duration().seconds();
  }

  private Optional<RouteResult> refuse(RouteResult.Cause end, Pose pose, double mostOverlap) {
    String where = end == RouteResult.Cause.START ? "start" : "goal";
    if (!pose.isFinite()) {
      return Optional.of(new RouteResult.Blocked(end, "the " + where + " is not a finite pose"));
    }
    if (Math.max(Math.abs(pose.x()), Math.abs(pose.y())) > PathPoint.MAX_COORDINATE_METERS / 2) {
      return Optional.of(
          new RouteResult.Blocked(
              end, "the " + where + " is over 50 m from the origin; check its units"));
    }
    Length gap = clearance.at(pose);
    if (gap.meters() >= -mostOverlap && clearance.field.contains(pose.position())) {
      return Optional.empty();
    }
    String name = clearance.nearest(pose);
    return Optional.of(
        new RouteResult.Blocked(
            end,
            "at the %s the robot overlaps %s by %s; move it clear"
                .formatted(
                    where, name.equals(Collision.WALL) ? "a wall" : "'" + name + "'", gap.abs())));
  }

  /** Returns the links as a path, if the trajectory that the robot would really drive is clear. */
  private Optional<Path> checked(Room room, List<Link> links, Pose from) {
    PathBuilder builder = Path.from(mirror.apply(from.position()));
    if (room.holonomic) {
      builder = builder.facing(mirror.apply(from.heading()));
    }
    for (Link link : links) {
      for (Vector2 soft : link.softPoints()) {
        builder = builder.soft(mirror.apply(soft));
      }
      builder = builder.hard(mirror.apply(link.to.position()));
      if (room.holonomic) {
        builder = builder.facing(mirror.apply(Rotation.ofRadians(link.to.heading())));
      }
    }
    Path path = builder.build().withBackwards(room.start.heading() != from.heading().radians());
    double excused = Clearance.TOUCH - clearance.at(from).meters();
    boolean clear =
        clearance.collisions(Trajectory.plan(path, model), mirror).stream()
            .allMatch(
                hit -> hit.distance().meters() < Link.SHORTEST && hit.depth().meters() <= excused);
    return clear ? Optional.of(path) : Optional.empty();
  }
}
