package org.lib5839.dashboard.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.lib5839.core.geometry.Mirror;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.io.Backend;
import org.lib5839.dashboard.PathTrials;
import org.lib5839.dashboard.internal.Json;
import org.lib5839.pursuit.Path;
import org.lib5839.pursuit.Trajectory;
import org.lib5839.pursuit.route.Clearance;
import org.lib5839.pursuit.route.Collision;
import org.lib5839.robot.RobotStatus;

/** A planned or a driven path, as the planner's page draws it. In metres, radians and seconds. */
final class PathPreview {
  // The plan's own states are twice as close as a screen can show.
  private static final double STRIDE_METERS = 0.03;
  private static final double STRIDE_RADIANS = 0.1;
  private static final int MOST_COLLISIONS = 50;

  private PathPreview() {}

  static ObjectNode planned(Trajectory plan, RobotStatus robot, Mirror mirror) {
    Clearance clearance = Clearance.of(robot.field(), robot.description().body());
    ObjectNode json =
        Json.object()
            .put("duration", plan.duration().seconds())
            .put("length", plan.path().length().meters());
    json.set("states", Json.array(thinned(plan.states()), state -> Json.brief(numbersOf(state))));
    json.set("collisions", collisions(clearance.collisions(plan)));
    return json.set(
        "mirroredCollisions",
        collisions(mirror == Mirror.NONE ? List.of() : clearance.collisions(plan, mirror)));
  }

  static ObjectNode driven(PathTrials.Result result, Path path, RobotStatus robot) {
    Clearance clearance = Clearance.of(robot.field(), robot.description().body());
    List<Pose> poses = result.poses();
    ObjectNode json =
        Json.object()
            .put("arrived", result.routine().succeeded())
            .put("time", result.routine().time().seconds())
            .put("stray", result.stray().meters())
            .put("endError", poses.get(poses.size() - 1).position().distanceTo(path.end()).meters())
            .put(
                "closest",
                poses.stream().mapToDouble(pose -> clearance.at(pose).meters()).min().orElseThrow())
            .put("tick", Backend.TICK.seconds());
    json.set("problems", Json.exact(result.routine().problems()));
    return json.set("poses", Json.brief(poses));
  }

  /** Keeps each state at which the robot stands, so that waits and turns keep their times. */
  private static List<Trajectory.State> thinned(List<Trajectory.State> all) {
    List<Trajectory.State> kept = new ArrayList<>(all.subList(0, 1));
    for (int i = 1; i < all.size(); i++) {
      Trajectory.State last = kept.get(kept.size() - 1);
      Trajectory.State state = all.get(i);
      if (i == all.size() - 1
          || state.speed().si() == 0
          || state.distance().minus(last.distance()).meters() > STRIDE_METERS
          || state.pose().heading().minus(last.pose().heading()).abs().radians() > STRIDE_RADIANS) {
        kept.add(state);
      }
    }
    return kept;
  }

  private static List<Double> numbersOf(Trajectory.State state) {
    Pose pose = state.pose();
    return List.of(
        pose.x(),
        pose.y(),
        pose.heading().radians(),
        state.time().seconds(),
        state.distance().meters(),
        state.speed().si());
  }

  private static JsonNode collisions(List<Collision> hits) {
    return Json.array(
        hits.subList(0, Math.min(MOST_COLLISIONS, hits.size())),
        hit ->
            Json.object()
                .put("obstacle", hit.obstacle())
                .put("from", hit.from().seconds())
                .put("until", hit.until().seconds())
                .put("depth", hit.depth().meters())
                .set("pose", Json.brief(hit.pose())));
  }
}
