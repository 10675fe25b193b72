package org.lib5839.dashboard.internal.api;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.lib5839.core.Require;
import org.lib5839.core.io.Message;
import org.lib5839.core.io.Mode;
import org.lib5839.dashboard.internal.Json;
import org.lib5839.dashboard.internal.LiveRobot;
import org.lib5839.dashboard.internal.Refusal;
import org.lib5839.dashboard.internal.http.RequestBody;
import org.lib5839.dashboard.internal.http.Routes;
import org.lib5839.robot.Alliance;
import org.lib5839.robot.Messages;
import org.lib5839.robot.Routine;
import org.lib5839.robot.SimulationControl;

/** Sets the mode and the selection, touches the screen, and steers a simulation. */
final class MatchRoutes {
  private final LiveRobot robot;

  MatchRoutes(LiveRobot robot) {
    this.robot = robot;
  }

  void addTo(Routes routes) {
    routes.change(HandlerType.PUT, "mode", this::setMode);
    routes.change(HandlerType.PUT, "selection", this::select);
    routes.change(HandlerType.POST, "screen/tap", this::tap);
    routes.change(HandlerType.PUT, "simulation", this::setPace);
    routes.change(HandlerType.POST, "simulation/reset", this::reset);
    routes.change(HandlerType.POST, "simulation/faults", this::inject);
  }

  private Object setMode(Context call) throws IOException {
    Mode mode = RequestBody.of(call, "mode").choice("mode", Mode.values());
    if (robot.simulation().isEmpty()) {
      return robot.command(Messages.practice(mode));
    }
    simulation().setMode(mode);
    return Json.object();
  }

  private Object select(Context call) throws IOException {
    RequestBody body = RequestBody.of(call, "routine", "alliance");
    List<Message> messages = new ArrayList<>();
    if (body.has("routine")) {
      String name = body.text("routine");
      List<String> names = robot.status().routines().stream().map(Routine.Info::name).toList();
      if (!names.contains(name)) {
        throw new Refusal(
            HttpStatus.NOT_FOUND, "there is no routine named '" + name + "'; use one of " + names);
      }
      messages.add(Messages.select(name));
    }
    if (body.has("alliance")) {
      messages.add(Messages.select(body.choice("alliance", Alliance.values())));
    }
    if (robot.status().selectionLocked()) {
      throw new Refusal(HttpStatus.CONFLICT, "the selection is locked until the routine ends");
    }
    Object outcome = Json.object();
    for (Message message : messages) {
      outcome = robot.command(message);
    }
    return outcome;
  }

  private Object tap(Context call) throws IOException {
    RequestBody body = RequestBody.of(call, "x", "y");
    robot
        .remote()
        .tap(
            (int) Require.between("x", body.number("x"), 0, 479),
            (int) Require.between("y", body.number("y"), 0, 239));
    return Json.object();
  }

  private Object setPace(Context call) throws IOException {
    RequestBody body = RequestBody.of(call, "paused", "speed");
    boolean paused = body.has("paused") ? body.flag("paused") : simulation().isPaused();
    if (body.has("speed")) {
      simulation().setSpeed(body.number("speed"));
    }
    simulation().setPaused(paused);
    return Json.object();
  }

  private Object reset(Context call) {
    simulation().reset();
    robot.typedValues().release();
    return Json.object();
  }

  private Object inject(Context call) throws IOException {
    simulation().inject(RequestBody.of(call, "fault").text("fault"));
    return Json.object();
  }

  private SimulationControl simulation() {
    return robot
        .simulation()
        .orElseThrow(
            () -> new Refusal(HttpStatus.CONFLICT, "this is a real robot, not a simulation"));
  }
}
