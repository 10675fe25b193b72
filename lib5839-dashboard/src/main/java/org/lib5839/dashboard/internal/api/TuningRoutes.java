package org.lib5839.dashboard.internal.api;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import org.lib5839.core.io.Mode;
import org.lib5839.dashboard.internal.Documents;
import org.lib5839.dashboard.internal.LiveRobot;
import org.lib5839.dashboard.internal.Refusal;
import org.lib5839.dashboard.internal.http.RequestBody;
import org.lib5839.dashboard.internal.http.Routes;
import org.lib5839.robot.Messages;
import org.lib5839.robot.RobotStatus;

/** Changes and saves tunables, and runs a feedback loop's test move. */
final class TuningRoutes {
  private static final String TUNABLE = "tunables/<name>";

  private final LiveRobot robot;

  TuningRoutes(LiveRobot robot) {
    this.robot = robot;
  }

  void addTo(Routes routes) {
    routes.read(TUNABLE, call -> Documents.tunable(setting(call)));
    routes.change(HandlerType.PUT, TUNABLE, this::set);
    routes.change(
        HandlerType.DELETE, TUNABLE, call -> robot.command(Messages.untune(setting(call).name())));
    routes.change(HandlerType.POST, "tuning/save", call -> robot.command(Messages.saveTuning()));
    routes.change(HandlerType.POST, "tuning/test", this::test);
  }

  private Object set(Context call) throws IOException {
    return robot.command(
        Messages.tune(setting(call).name(), RequestBody.of(call, "value").number("value")));
  }

  private Object test(Context call) throws IOException {
    String name = RequestBody.of(call, "loop").text("loop");
    if (robot.status().loops().stream().noneMatch(loop -> loop.name().equals(name))) {
      throw new Refusal(
          HttpStatus.NOT_FOUND, "there is no loop named '" + name + "'; see /api/loops");
    }
    if (robot.status().mode() != Mode.DRIVER) {
      throw new Refusal(
          HttpStatus.CONFLICT, "a test move needs driver control; set that mode first");
    }
    return robot.command(Messages.testLoop(name));
  }

  private RobotStatus.Setting setting(Context call) {
    String name = call.pathParam("name");
    return robot.status().tunables().stream()
        .filter(setting -> setting.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    HttpStatus.NOT_FOUND,
                    "there is no tunable named '" + name + "'; see /api/tunables"));
  }
}
