package org.lib5839.dashboard.internal.api;

import static org.lib5839.core.units.Units.meters;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lib5839.core.asset.Asset;
import org.lib5839.core.asset.BadFileException;
import org.lib5839.core.geometry.Mirror;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.io.Mode;
import org.lib5839.dashboard.PathTrials;
import org.lib5839.dashboard.internal.Json;
import org.lib5839.dashboard.internal.LiveRobot;
import org.lib5839.dashboard.internal.Refusal;
import org.lib5839.dashboard.internal.http.RequestBody;
import org.lib5839.dashboard.internal.http.Routes;
import org.lib5839.pursuit.Path;
import org.lib5839.pursuit.Trajectory;
import org.lib5839.pursuit.file.PathEntry;
import org.lib5839.pursuit.file.PathFile;
import org.lib5839.pursuit.file.PathFiles;
import org.lib5839.pursuit.file.PathFormat;
import org.lib5839.pursuit.route.RouteResult;
import org.lib5839.pursuit.route.Router;
import org.lib5839.robot.Messages;
import org.lib5839.robot.PathSetUp;
import org.lib5839.robot.RobotStatus;

/** The planner's routes. A body that holds paths is a path file, in any format that can be read. */
public final class PlannerRoutes {
  private static final int LIMIT = 2_000_000;
  private static final int LONGEST_INCHES = 10_000;
  private static final int LONGEST_TRIAL_SECONDS = 120;
  private static final String FOLDER = "paths/";

  private final LiveRobot robot;
  private final Optional<PathTrials> trials;
  private final Semaphore simulator = new Semaphore(1);

  /** Makes the routes for a program. */
  public PlannerRoutes(LiveRobot robot, Optional<PathTrials> trials) {
    this.robot = robot;
    this.trials = trials;
  }

  /** Adds them all. */
  public void addTo(Routes routes) {
    routes.read("planner", call -> setUp());
    routes.query("planner/open", PlannerRoutes::open);
    routes.query("planner/preview", this::preview);
    routes.query("planner/export", this::export);
    routes.query("planner/route", this::route);
    routes.change(HandlerType.POST, "planner/simulate", this::simulate);
    routes.change(HandlerType.POST, "planner/send/<name>", this::send);
  }

  private Object setUp() {
    PathSetUp setUp = robot.status().paths();
    ObjectNode json =
        Json.object()
            .put("topSpeed", setUp.model().topSpeed().si())
            .put("mirror", Json.label(setUp.otherAlliance()))
            .put("simulates", trials.isPresent())
            .put("takesAnyFile", setUp.watchedFiles().contains(FOLDER));
    json.set("events", Json.exact(setUp.events()));
    return json.set(
        "files",
        Json.exact(
            setUp.watchedFiles().stream()
                .filter(name -> name.startsWith(FOLDER) && !name.endsWith("/"))
                .map(name -> name.substring(FOLDER.length()))
                .toList()));
  }

  private static Object open(Context call) throws IOException {
    String name = Objects.requireNonNullElse(call.queryParam("name"), "path");
    PathFile file = PathFiles.read(Asset.ofBytes(name, RequestBody.bytes(call, LIMIT)));
    List<PathEntry> editable = file.entries().stream().map(PathEntry::withFittedCurve).toList();
    ObjectNode json = Json.object().put("format", file.format().label());
    json.set("notes", Json.exact(file.notes()));
    json.set(
        "fitted",
        Json.exact(
            IntStream.range(0, editable.size())
                .mapToObj(
                    i ->
                        editable.get(i).curve().isPresent()
                            && file.entries().get(i).curve().isEmpty())
                .toList()));
    return json.set("paths", nativeOf(editable));
  }

  private Object preview(Context call) throws IOException {
    Mirror mirror =
        call.queryParam("mirror") == null ? Mirror.NONE : choice(call, "mirror", Mirror.values());
    RobotStatus status = robot.status();
    return PathPreview.planned(
        Trajectory.plan(onePath(call), status.paths().model()), status, mirror);
  }

  private Object export(Context call) throws IOException {
    PathFormat format = choice(call, "format", PathFormat.values());
    return PathFiles.export(
        read(RequestBody.bytes(call, LIMIT)).entries(), format, robot.status().paths().model());
  }

  private Object route(Context call) throws IOException {
    RequestBody body = RequestBody.of(call, "from", "to", "margin", "backwards");
    Router router = Router.of(robot.status().field(), robot.status().paths().model());
    if (body.has("margin")) {
      router = router.withMargin(meters(body.number("margin")));
    }
    if (body.has("backwards")) {
      router = router.withBackwards(body.flag("backwards"));
    }
    RouteResult result = router.between(poseOf(body, "from"), poseOf(body, "to"));
    return result instanceof RouteResult.Blocked blocked
        ? Json.object().put("cause", Json.label(blocked.cause())).put("reason", blocked.reason())
        : Map.of("path", nativeOf(List.of(PathEntry.of(result.orElseThrow()))).path(0));
  }

  private Object simulate(Context call) throws IOException {
    PathTrials driver =
        trials.orElseThrow(
            () ->
                new Refusal(
                    HttpStatus.NOT_FOUND,
                    "this dashboard was started with no simulator for paths"));
    RobotStatus status = robot.status();
    // A real robot's computer has better things to do while it is driving.
    if (robot.simulation().isEmpty() && status.mode() != Mode.DISABLED) {
      throw new Refusal(HttpStatus.CONFLICT, "disable the robot before simulating a path on it");
    }
    Path path = onePath(call);
    if (Trajectory.plan(path, status.paths().model()).duration().seconds()
        > LONGEST_TRIAL_SECONDS) {
      throw new IllegalArgumentException(
          "the path takes over "
              + LONGEST_TRIAL_SECONDS
              + " s; check its limits and waits, or split it");
    }
    if (!status.field().contains(path.start())) {
      throw new IllegalArgumentException(
          "the path starts at " + path.start() + ", outside the walls; move it onto the field");
    }
    if (!simulator.tryAcquire()) {
      throw new Refusal(HttpStatus.TOO_MANY_REQUESTS, "another path is being simulated; try again");
    }
    try {
      return PathPreview.driven(driver.drive(path, status), path, status);
    } finally {
      simulator.release();
    }
  }

  private Object send(Context call) throws IOException {
    String name = call.pathParam("name");
    List<String> watched = robot.status().paths().watchedFiles();
    if (!watched.contains(FOLDER + name) && !(watched.contains(FOLDER) && Folder.isSafe(name))) {
      throw new Refusal(
          HttpStatus.NOT_FOUND,
          "the program does not use " + FOLDER + name + "; load it with robot.path(...)");
    }
    byte[] content = RequestBody.bytes(call, LIMIT);
    if (read(content).paths().isEmpty()) {
      throw new IllegalArgumentException("there is nothing to send: no path has any points");
    }
    return robot.command(Messages.file(FOLDER + name, Asset.ofBytes(name, content).text()));
  }

  private static Path onePath(Context call) throws IOException {
    Path path = read(RequestBody.bytes(call, LIMIT)).path();
    if (path.length().inches() > LONGEST_INCHES) {
      throw new IllegalArgumentException(
          "the path is over "
              + LONGEST_INCHES
              + " in long, which is the most that the planner shows; split it");
    }
    return path;
  }

  /** The page writes the body, so a name and a line would mean nothing to its user. */
  private static PathFile read(byte[] body) {
    try {
      return PathFiles.read(Asset.ofBytes("path", body));
    } catch (BadFileException e) {
      throw new IllegalArgumentException(e.reason(), e);
    }
  }

  private static JsonNode nativeOf(List<PathEntry> entries) {
    return Json.parse(PathFiles.toNative(entries)).path("paths");
  }

  private static Pose poseOf(RequestBody body, String name) {
    JsonNode json = body.object(name);
    if (json.size() != 3
        || !Stream.of("x", "y", "heading").allMatch(key -> json.path(key).isNumber())) {
      throw new IllegalArgumentException("'" + name + "' must have the numbers x, y and heading");
    }
    return Pose.ofSi(
        json.path("x").asDouble(), json.path("y").asDouble(), json.path("heading").asDouble());
  }

  private static <E extends Enum<E>> E choice(Context call, String name, E[] constants) {
    return Stream.of(constants)
        .filter(constant -> Json.label(constant).equals(call.queryParam(name)))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "'"
                        + name
                        + "' must be one of "
                        + Stream.of(constants).map(Json::label).toList()));
  }
}
