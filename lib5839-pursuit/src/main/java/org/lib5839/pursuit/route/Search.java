package org.lib5839.pursuit.route;

import static org.lib5839.core.units.Units.inches;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.geometry.Angles;

/**
 * Hybrid A*: strings short moves together from the start until one clear curve reaches the goal.
 * Places stay exact, and a grid only tells which have been tried. In metres and radians.
 */
final class Search {
  /** The length that a stop to change direction is as slow as. */
  static final double CORNER_COST = inches(30).meters();

  private static final double STEP = inches(4).meters();
  private static final double STUB = inches(1).meters();
  private static final double NOTCH = Math.toRadians(5);
  private static final double TURN_COST = inches(5).meters();
  // Above 1 the search hurries towards the goal, and leaves polish to the smoother.
  private static final double GREED = 1.6;
  private static final double SHOT_RANGE = inches(48).meters();
  private static final int SLIDE_DIRECTIONS = 12;
  // Turns in one move, in notches. Four make an arc of radius 11.5 in, and one of 46 in.
  private static final int[] OPEN_ARCS = {0, 4, -4};
  private static final int[] TIGHT_ARCS = {0, 1, -1, 4, -4};
  private static final int[] SPINS = {4, -4};
  private static final int[] SLIDE_TURNS = {0, 3, -3};

  private record Node(Waypoint at, double cost, double rank, long bin, @Nullable Node parent)
      implements Comparable<Node> {
    @Override
    public int compareTo(Node other) {
      return Double.compare(rank, other.rank);
    }
  }

  private final Room room;
  private final Guide guide;
  private final Waypoint target;
  private final PriorityQueue<Node> frontier = new PriorityQueue<>();
  private final Set<Long> tried = new HashSet<>();

  private Search(Room room, Guide guide, Waypoint target) {
    this.target = target;
    this.room = room;
    this.guide = guide;
  }

  /**
   * Returns the links from the entry to a target, or none if it finds no way in so many looks. A
   * count, unlike a clock, gives the same answer on every run.
   */
  static List<Link> run(Room room, Guide guide, Waypoint target, int mostLooks) {
    boolean possible =
        Stream.of(room.entry(), target)
            .allMatch(end -> room.allows(end.x(), end.y(), end.heading()));
    return possible ? new Search(room, guide, target).run(mostLooks) : List.of();
  }

  private List<Link> run(int mostLooks) {
    expand(new Node(room.entry(), 0, 0, 0, null));
    for (int looks = 0; looks < mostLooks && !frontier.isEmpty(); ) {
      Node node = frontier.remove();
      if (tried.contains(node.bin)) {
        continue;
      }
      looks++;
      if (!isClear(Objects.requireNonNull(node.parent).at, node.at)) {
        continue;
      }
      tried.add(node.bin);
      if (node.at.distanceTo(target) < SHOT_RANGE) {
        List<Link> last = finish(node.at, looks > mostLooks / 3);
        if (!last.isEmpty()) {
          return linksTo(node, last);
        }
      }
      expand(node);
    }
    return List.of();
  }

  /** Returns one clear curve to the target or, if allowed, an arc and a turn on the spot there. */
  private List<Link> finish(Waypoint from, boolean maySpin) {
    Link curve = room.holonomic ? Link.straight(from, target) : new Link(from, target);
    if (curve.isClear(room)) {
      return List.of(curve);
    }
    // A path cannot end with a turn on the spot, so there must be a way left to go.
    if (!maySpin || target.equals(room.goal) || !room.allowsSpin(target)) {
      return List.of();
    }
    double arriving = 2 * from.bearingOf(target) - from.direction();
    Link arc = new Link(from, new Waypoint(target.x(), target.y(), arriving, arriving));
    return arc.isClear(room) ? List.of(arc, new Link(arc.to, target)) : List.of();
  }

  private void expand(Node node) {
    Waypoint at = node.at;
    if (room.holonomic) {
      for (int notches : SLIDE_TURNS) {
        for (int i = 0; i < SLIDE_DIRECTIONS; i++) {
          double direction = 2 * Math.PI * i / SLIDE_DIRECTIONS;
          offer(node, moved(at, STEP, direction, direction, turned(at, notches)), STEP, 0);
        }
      }
      return;
    }
    for (int notches : guide.isOpen(at.x(), at.y()) ? OPEN_ARCS : TIGHT_ARCS) {
      double heading = turned(at, notches);
      offer(node, moved(at, STEP, (at.heading() + heading) / 2, heading, heading), STEP, 0);
    }
    if (node.parent == null) {
      // A path cannot begin with a turn on the spot, but it can an inch later.
      offer(node, moved(at, STUB, at.heading(), at.heading(), at.heading()), STUB, 0);
      return;
    }
    double stopping = node.parent.at.distanceTo(at) == 0 ? 0 : CORNER_COST;
    for (int notches : SPINS) {
      double heading = turned(at, notches);
      offer(node, new Waypoint(at.x(), at.y(), heading, heading), 0, stopping);
    }
  }

  private void offer(Node parent, Waypoint at, double length, double extra) {
    double ahead = guide.costFrom(at.x(), at.y());
    if (Double.isInfinite(ahead)) {
      return;
    }
    long bin = binOf(at);
    if (!tried.contains(bin)) {
      double turn = Math.abs(at.heading() - parent.at.heading());
      double cost = parent.cost + length * guide.tollAt(at.x(), at.y()) + TURN_COST * turn + extra;
      double toTurn =
          room.holonomic ? Math.abs(Angles.wrap(room.goal.heading() - at.heading())) : 0;
      frontier.add(new Node(at, cost, cost + GREED * (ahead + TURN_COST * toTurn), bin, parent));
    }
  }

  /** Bins are finer where room is tight, since an inch or a few degrees can decide there. */
  private long binOf(Waypoint at) {
    boolean open = guide.isOpen(at.x(), at.y());
    double size = open ? 0.7 * STEP : 0.35 * STEP;
    double angle = NOTCH * (room.holonomic ? 3 : open ? 4 : 1);
    long turn =
        Math.floorMod(Math.round(at.heading() / angle + 0.01), Math.round(2 * Math.PI / angle));
    long place = Math.round(at.x() / size) * 100_003 + Math.round(at.y() / size);
    return (place * 101 + turn) * 2 + (open ? 1 : 0);
  }

  private boolean isClear(Waypoint from, Waypoint to) {
    for (int third = 3; third > 0; third--) {
      double t = third / 3.0;
      // An arc bows out from its chord.
      double bow = room.holonomic ? 0 : t * (1 - t) * (to.heading() - from.heading()) / 2;
      double dx = to.x() - from.x();
      double dy = to.y() - from.y();
      double heading = from.heading() + t * (to.heading() - from.heading());
      if (!room.allows(from.x() + t * dx + bow * dy, from.y() + t * dy - bow * dx, heading)) {
        return false;
      }
    }
    return true;
  }

  private List<Link> linksTo(Node end, List<Link> last) {
    Deque<Link> links = new ArrayDeque<>(last);
    for (Node node = end; node.parent != null; node = node.parent) {
      links.push(
          room.holonomic
              ? Link.straight(node.parent.at, node.at)
              : new Link(node.parent.at, node.at));
    }
    return List.copyOf(links);
  }

  /** Any turn lands on a whole notch, so that the robot can line up with the field's axes. */
  private static double turned(Waypoint at, int notches) {
    return notches == 0 ? at.heading() : (Math.rint(at.heading() / NOTCH) + notches) * NOTCH;
  }

  private static Waypoint moved(
      Waypoint at, double length, double bearing, double direction, double heading) {
    return new Waypoint(
        at.x() + length * Math.cos(bearing),
        at.y() + length * Math.sin(bearing),
        direction,
        heading);
  }
}
