package org.lib5839.dashboard.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.field.FieldMap;
import org.lib5839.core.field.Obstacle;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.io.DeviceType;
import org.lib5839.core.io.Port;
import org.lib5839.core.units.Length;
import org.lib5839.pursuit.Path;
import org.lib5839.robot.RobotStatus;
import org.lib5839.robot.Routine;
import org.lib5839.robot.RoutineResult;
import org.lib5839.robot.SimulationControl;

/** What changes seldom, as JSON. Each is both a route and a part of the page's feed. */
public final class Documents {
  private static final double PREVIEW_STEP_METERS = 0.025;
  private static final int MOST_PREVIEW_STEPS = 2000;

  /** A document that is made from one part of the status alone. */
  private record Part<T>(String name, Function<RobotStatus, T> source, Function<T, JsonNode> json) {
    JsonNode of(RobotStatus status) {
      return json.apply(source.apply(status));
    }

    boolean differs(RobotStatus one, RobotStatus other) {
      return !source.apply(one).equals(source.apply(other));
    }
  }

  private static final List<Part<?>> PARTS =
      List.of(
          new Part<>("robot", RobotStatus::description, Documents::robot),
          new Part<>("field", RobotStatus::field, Documents::field),
          new Part<>("routines", RobotStatus::routines, Documents::routines),
          new Part<>("tunables", RobotStatus::tunables, all -> Json.array(all, Documents::tunable)),
          new Part<>("loops", RobotStatus::loops, all -> Json.array(all, Documents::loop)));

  private Documents() {}

  /** Returns every document by name. */
  public static Map<String, Function<LiveRobot, JsonNode>> all() {
    Map<String, Function<LiveRobot, JsonNode>> all =
        new HashMap<>(Map.of("status", Documents::status, "panels", Documents::panels));
    PARTS.forEach(part -> all.put(part.name(), robot -> part.of(robot.status())));
    return all;
  }

  /**
   * Returns the documents that may differ from those of an earlier status. Some are costly, and a
   * late tick's alert must not add to the load by having them all made again.
   */
  @SuppressWarnings("ReferenceEquality") // A status is the same object until it changes.
  public static Map<String, JsonNode> changedSince(
      Optional<RobotStatus> earlier, RobotStatus now, LiveRobot robot) {
    Map<String, JsonNode> changed = new HashMap<>(Map.of("status", status(robot)));
    if (earlier.isEmpty()) {
      changed.put("panels", panels(robot));
    }
    for (Part<?> part : PARTS) {
      if (earlier.isEmpty() || (earlier.get() != now && part.differs(earlier.get(), now))) {
        changed.put(part.name(), part.of(now));
      }
    }
    return changed;
  }

  /** Returns the state of the match, and of the simulation if it is one. */
  public static JsonNode status(LiveRobot robot) {
    RobotStatus status = robot.status();
    ObjectNode json =
        Json.object()
            .put("robot", status.description().name())
            .put("mode", Json.label(status.mode()))
            .put("underCompetitionControl", status.underCompetitionControl())
            .put("waitingFor", status.waitingFor())
            .put("halted", status.halted())
            .put("routine", status.selected())
            .put("alliance", Json.label(status.alliance()))
            .put("mirror", Json.label(status.mirror()))
            .put("selectionLocked", status.selectionLocked());
    json.set("lastResult", status.lastResult().map(Documents::result).orElse(null));
    ArrayNode alerts = json.putArray("alerts");
    status
        .alerts()
        .forEach((name, text) -> alerts.addObject().put("name", name).put("message", text));
    json.set("override", robot.typedValues().current().map(Documents::override).orElse(null));
    return json.set("simulation", robot.simulation().map(Documents::simulation).orElse(null));
  }

  /** Returns a field's walls, and what stands on it as a match starts. */
  public static JsonNode field(FieldMap field) {
    ObjectNode json =
        Json.object().put("width", field.width().meters()).put("height", field.height().meters());
    json.set("obstacles", Json.array(field.obstacles(), Documents::obstacle));
    json.set(
        "pieces",
        Json.array(
            field.pieces(), piece -> round(piece.name(), piece.position(), piece.diameter())));
    return json.set(
        "otherRobots",
        Json.array(
            field.otherRobots(),
            other -> Json.object().put("name", other.name()).put("size", other.size().meters())));
  }

  /** Returns one tunable number, in the unit that it names. */
  public static JsonNode tunable(RobotStatus.Setting setting) {
    ObjectNode json =
        Json.object()
            .put("name", setting.name())
            .put("unit", setting.unit())
            .put("unsaved", setting.unsaved());
    json.set("value", Json.exact(setting.value()));
    return json.set("default", Json.exact(setting.defaultValue()));
  }

  private static JsonNode result(RoutineResult result) {
    return Json.object()
        .put("routine", result.name())
        .put("ending", Json.label(result.ending()))
        .put("succeeded", result.succeeded())
        .put("time", result.time().seconds())
        .set("problems", Json.exact(result.problems()));
  }

  private static JsonNode override(TypedValues.Replacement replacement) {
    ObjectNode json = Json.object().put("device", replacement.device().name());
    ObjectNode readings = json.putObject("readings");
    replacement
        .readings()
        .forEach((reading, value) -> readings.set(reading.name(), Json.exact(value)));
    return json;
  }

  private static JsonNode simulation(SimulationControl control) {
    return Json.object()
        .put("paused", control.isPaused())
        .put("speed", control.speed())
        .set("faults", Json.exact(control.faults()));
  }

  private static JsonNode robot(RobotDescription robot) {
    ArrayNode devices = Json.array();
    robot.devices().forEach(spec -> devices.add(device(spec.name(), spec.port(), spec.type())));
    devices
        .add(device("Brain", Port.BRAIN, DeviceType.BRAIN))
        .add(device("Controller", Port.CONTROLLER, DeviceType.CONTROLLER))
        .add(device("Partner", Port.PARTNER, DeviceType.CONTROLLER));
    return Json.object()
        .put("name", robot.name())
        .put("length", robot.body().length().meters())
        .put("width", robot.body().width().meters())
        .put("drivetrain", Json.label(robot.drivetrain().kind()))
        .put("holonomic", robot.drivetrain().isHolonomic())
        .set("devices", devices);
  }

  private static JsonNode device(String name, Port port, DeviceType type) {
    return Json.object()
        .put("name", name)
        .put("port", port.toString())
        .put("index", port.index())
        .put("type", Json.label(type));
  }

  private static JsonNode obstacle(Obstacle obstacle) {
    return obstacle instanceof Obstacle.Circle circle
        ? round(circle.name(), circle.center(), circle.diameter())
        : Json.object()
            .put("name", obstacle.name())
            .set("corners", Json.brief(((Obstacle.Polygon) obstacle).corners()));
  }

  private static JsonNode round(String name, Vector2 center, Length diameter) {
    return Json.object()
        .put("name", name)
        .put("diameter", diameter.meters())
        .set("center", Json.brief(center));
  }

  private static JsonNode panels(LiveRobot robot) {
    return Json.array(robot.panels(), panel -> Json.parse(panel.toJson()));
  }

  private static JsonNode routines(List<Routine.Info> routines) {
    return Json.array(
        routines,
        routine -> {
          ObjectNode json =
              Json.object()
                  .put("name", routine.name())
                  .put("period", routine.period().seconds())
                  .put("mirrored", routine.mirrored());
          json.set("start", routine.start().map(Json::brief).orElse(null));
          return json.set("paths", Json.array(routine.paths(), Documents::preview));
        });
  }

  private static JsonNode preview(Path path) {
    int steps =
        (int) Math.min(MOST_PREVIEW_STEPS, 1 + path.length().meters() / PREVIEW_STEP_METERS);
    return Json.brief(
        IntStream.rangeClosed(0, steps)
            .mapToObj(step -> path.pointAt(path.length().times((double) step / steps)))
            .toList());
  }

  private static JsonNode loop(RobotStatus.Loop loop) {
    return Json.object()
        .put("name", loop.name())
        .put("error", loop.errorEntry())
        .set("gains", Json.exact(loop.gains()));
  }
}
