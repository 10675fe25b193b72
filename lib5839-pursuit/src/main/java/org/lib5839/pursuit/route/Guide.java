package org.lib5839.pursuit.route;

import static org.lib5839.core.units.Units.inches;

import java.util.Arrays;
import java.util.PriorityQueue;

/**
 * A grid of the cost of reaching the goal, for a round robot that fits wherever the real one might.
 * It leads the search, and where it finds no way there is none. In metres.
 */
final class Guide {
  private static final double CELL = inches(2.5).meters();
  private static final int MOST_CELLS_A_SIDE = 150;
  // How far beyond room to turn the robot would rather keep, which leaves the smoother some play.
  private static final double COMFORT = inches(3).meters();
  private static final int[][] NEIGHBORS = {
    {1, 0}, {0, 1}, {-1, 0}, {0, -1}, {1, 1}, {-1, 1}, {-1, -1}, {1, -1}
  };

  private record Reached(int cell, double cost) implements Comparable<Reached> {
    @Override
    public int compareTo(Reached other) {
      return Double.compare(cost, other.cost);
    }
  }

  private final Room room;
  private final double squeezeToll;
  private final double left;
  private final double bottom;
  private final double cell;
  private final int columns;
  private final int rows;
  private final double[] gaps;
  private final double[] costs;

  /** Takes how many times its length it costs to pass where the robot has no room to turn. */
  Guide(Room room, double squeezeToll) {
    this.room = room;
    this.squeezeToll = squeezeToll;
    // On a wide open floor, only the part with something on it matters.
    double reachX = Math.max(Math.abs(room.start.x()), Math.abs(room.goal.x()));
    double reachY = Math.max(Math.abs(room.start.y()), Math.abs(room.goal.y()));
    for (Solid solid : room.clearance.solids) {
      reachX = Math.max(reachX, Math.abs(solid.x) + solid.radius);
      reachY = Math.max(reachY, Math.abs(solid.y) + solid.radius);
    }
    double border = 4 * room.clearance.outerRadius + 2 * room.margin;
    reachX = Math.min(reachX + border, room.clearance.field.width().meters() / 2);
    reachY = Math.min(reachY + border, room.clearance.field.height().meters() / 2);
    cell = Math.max(CELL, 2 * Math.max(reachX, reachY) / MOST_CELLS_A_SIDE);
    columns = 2 * (int) Math.ceil(reachX / cell) + 1;
    rows = 2 * (int) Math.ceil(reachY / cell) + 1;
    left = -cell * (columns - 1) / 2;
    bottom = -cell * (rows - 1) / 2;
    gaps = new double[columns * rows];
    costs = new double[columns * rows];
    double[] tolls = new double[columns * rows];
    for (int row = 0, i = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++, i++) {
        double x = left + column * cell;
        double y = bottom + row * cell;
        gaps[i] = room.clearance.field.clearance(x, y);
        boolean mayFit =
            gaps[i] + cell * Math.sqrt(0.5) >= room.clearance.innerRadius + room.marginAt(x, y);
        tolls[i] = mayFit ? toll(gaps[i]) : Double.POSITIVE_INFINITY;
      }
    }
    spread(tolls);
  }

  /** Returns the cost from a place to the goal, which is infinite if there is no way. */
  double costFrom(double x, double y) {
    int at = cellAt(x, y);
    return at < 0 ? Double.POSITIVE_INFINITY : costs[at];
  }

  /** Returns how many times its length it costs to pass a place from which there is a way. */
  double tollAt(double x, double y) {
    return toll(gaps[cellAt(x, y)]);
  }

  /** Returns whether the robot could face any way at a place from which there is a way. */
  boolean isOpen(double x, double y) {
    return gaps[cellAt(x, y)] >= room.clearance.outerRadius + room.margin;
  }

  private double toll(double gap) {
    double spare = gap - room.clearance.outerRadius - room.margin;
    double toll = 1 + Math.max(0, 1 - spare / COMFORT) / 4;
    return spare < 0 ? toll * squeezeToll : toll;
  }

  private int cellAt(double x, double y) {
    return cellOf((int) Math.round((x - left) / cell), (int) Math.round((y - bottom) / cell));
  }

  private int cellOf(int column, int row) {
    return column < 0 || column >= columns || row < 0 || row >= rows ? -1 : row * columns + column;
  }

  private void spread(double[] tolls) {
    Arrays.fill(costs, Double.POSITIVE_INFINITY);
    int goal = cellAt(room.goal.x(), room.goal.y());
    PriorityQueue<Reached> frontier = new PriorityQueue<>();
    frontier.add(new Reached(goal, 0));
    costs[goal] = 0;
    while (!frontier.isEmpty()) {
      Reached here = frontier.remove();
      if (here.cost > costs[here.cell]) {
        continue;
      }
      for (int[] step : NEIGHBORS) {
        int next = cellOf(here.cell % columns + step[0], here.cell / columns + step[1]);
        if (next >= 0) {
          double cost = here.cost + cell * Solid.norm(step[0], step[1]) * tolls[next];
          if (cost < costs[next]) {
            costs[next] = cost;
            frontier.add(new Reached(next, cost));
          }
        }
      }
    }
  }
}
