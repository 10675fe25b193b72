package org.lib5839.pursuit.route;

import static org.lib5839.core.units.Units.inches;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.lib5839.core.geometry.Angles;

/**
 * Replaces a search's many short moves with the cheapest chain of long curves between its
 * waypoints. The moves themselves are always a choice, so it cannot lose the way.
 */
final class Smoother {
  // Favours few points, which are easier to edit.
  private static final double LINK_COST = inches(4).meters();
  private static final int MOST_ANCHORS = 40;

  private final Room room;
  private final List<Waypoint> points = new ArrayList<>();
  private final List<Integer> anchors = new ArrayList<>();

  private Smoother(Room room) {
    this.room = room;
  }

  /** Returns the links of the smooth route. */
  static List<Link> smooth(Room room, List<Link> moves) {
    Smoother smoother = new Smoother(room);
    smoother.list(moves);
    return smoother.cheapest();
  }

  private void list(List<Link> moves) {
    int every = 1 + moves.size() / MOST_ANCHORS;
    anchors.add(0);
    points.add(moves.get(0).from);
    for (int i = 0; i < moves.size(); i++) {
      Link move = moves.get(i);
      boolean joins = room.holonomic && i + 1 < moves.size();
      points.add(move.to);
      if (joins) {
        // A slide may leave in any direction, and the best is that of the route around it.
        Waypoint behind = moves.get(Math.max(0, i - 1)).from;
        Waypoint ahead = moves.get(Math.min(moves.size() - 2, i + 2)).to;
        points.add(move.to.travelling(behind.bearingOf(ahead)));
      }
      if (i % every == 0 || i >= moves.size() - 2) {
        anchors.add(points.size() - 1);
      }
      if (joins) {
        points.add(moves.get(i + 1).from);
      }
    }
  }

  private List<Link> cheapest() {
    double[] costs = new double[points.size()];
    int[] sources = new int[points.size()];
    Link[] links = new Link[points.size()];
    for (int to = 1; to < points.size(); to++) {
      sources[to] = to - 1;
      links[to] = new Link(points.get(to - 1), points.get(to));
      costs[to] = costs[to - 1] + costOfMove(links[to]);
      for (int i = 0; anchors.contains(to) && anchors.get(i) < to; i++) {
        int from = anchors.get(i);
        Link link = shortcut(from, to);
        double before = costs[from] + LINK_COST;
        double cost = before + link.cost(room, costs[to] - before);
        if (cost < costs[to]) {
          costs[to] = cost;
          sources[to] = from;
          links[to] = link;
        }
      }
    }
    Deque<Link> chain = new ArrayDeque<>();
    for (int at = points.size() - 1; at > 0; at = sources[at]) {
      chain.push(links[at]);
    }
    return List.copyOf(chain);
  }

  private static double costOfMove(Link move) {
    if (!move.isCorner()) {
      return LINK_COST + move.costOfArc();
    }
    boolean turns = Math.abs(Angles.wrap(move.to.direction() - move.from.direction())) > 1e-6;
    return turns ? Search.CORNER_COST : 0;
  }

  private Link shortcut(int from, int to) {
    boolean freeStart = room.holonomic && from == 0;
    boolean freeEnd = room.holonomic && to == points.size() - 1;
    if (freeStart) {
      return freeEnd
          ? Link.straight(points.get(from), points.get(to))
          : Link.freeAtStart(points.get(from), points.get(to));
    }
    return freeEnd
        ? Link.freeAtEnd(points.get(from), points.get(to))
        : new Link(points.get(from), points.get(to));
  }
}
