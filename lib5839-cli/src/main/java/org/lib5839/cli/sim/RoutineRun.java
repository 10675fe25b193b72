package org.lib5839.cli.sim;

import static org.lib5839.core.units.Units.meters;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lib5839.core.description.Body;
import org.lib5839.core.field.FieldMap;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Length;
import org.lib5839.core.units.Time;
import org.lib5839.robot.RoutineResult;

/** What happened when a routine ran in the simulator. */
public final class RoutineRun {
  private static final int POINTS_ON_A_SIDE = 16;

  /**
   * One tick.
   *
   * @param done whether the routine had ended
   * @param estimate where the program believed that the robot was
   */
  public record Moment(Time time, boolean done, Pose truePose, Pose estimate) {}

  private final RoutineResult result;
  private final List<Moment> trace;
  private final Map<String, String> alerts;
  private final FieldMap field;
  private final Body body;

  RoutineRun(
      RoutineResult result,
      List<Moment> trace,
      Map<String, String> alerts,
      FieldMap field,
      Body body) {
    this.result = result;
    this.trace = List.copyOf(trace);
    this.alerts = Collections.unmodifiableMap(alerts);
    this.field = field;
    this.body = body;
  }

  /** Returns whether the routine finished in its time, with every action arriving. */
  public boolean succeeded() {
    return result.succeeded();
  }

  /** Returns how and when the routine ended. */
  public RoutineResult result() {
    return result;
  }

  /** Returns every tick, to half a second after the end. */
  public List<Moment> trace() {
    return trace;
  }

  /** Returns each alert that was raised at any time, by name. */
  public Map<String, String> alerts() {
    return alerts;
  }

  /** Returns where the robot truly ended. */
  public Pose endPose() {
    return last().truePose();
  }

  /** Returns how far the robot truly ended from a point. */
  public Length distanceFrom(Vector2 point) {
    return endPose().position().distanceTo(point);
  }

  /** Returns how far the program's estimate ended from the truth. */
  public Length estimateError() {
    return distanceFrom(last().estimate().position());
  }

  /** Returns how far the robot truly drove. */
  public Length distanceDriven() {
    return meters(
        IntStream.range(1, trace.size())
            .mapToDouble(i -> positionAt(i).distanceTo(positionAt(i - 1)).meters())
            .sum());
  }

  /** Returns the nearest that the robot's outline came to a wall or an obstacle. */
  public Length closestApproach() {
    List<Vector2> outline = new ArrayList<>();
    double x = body.length().meters() / 2;
    double y = body.width().meters() / 2;
    for (int i = 0; i < POINTS_ON_A_SIDE; i++) {
      double along = 2.0 * i / POINTS_ON_A_SIDE - 1;
      outline.addAll(
          List.of(
              meters(x, y * along),
              meters(-x, -y * along),
              meters(-x * along, y),
              meters(x * along, -y)));
    }
    double closest = Double.POSITIVE_INFINITY;
    for (Moment moment : trace) {
      for (Vector2 local : outline) {
        Vector2 point = moment.truePose().toField(local);
        closest = Math.min(closest, field.clearance(point.x(), point.y()));
      }
    }
    return meters(Math.max(0, closest));
  }

  @Override
  public String toString() {
    return result + "\n  ended at " + endPose();
  }

  private Vector2 positionAt(int index) {
    return trace.get(index).truePose().position();
  }

  private Moment last() {
    return trace.get(trace.size() - 1);
  }
}
