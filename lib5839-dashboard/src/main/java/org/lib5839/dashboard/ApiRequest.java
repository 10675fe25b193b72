package org.lib5839.dashboard;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.io.Message;
import org.lib5839.dashboard.internal.LiveRobot;
import org.lib5839.dashboard.internal.http.RequestBody;
import org.lib5839.robot.Robot;
import org.lib5839.robot.RobotStatus;
import org.lib5839.robot.log.LogTick;

/** One call of a {@link ApiRoute}, and its safe ways to reach the program. */
public final class ApiRequest {
  private final Context call;
  private final LiveRobot robot;
  private @Nullable String body;

  ApiRequest(Context call, LiveRobot robot) {
    this.call = call;
    this.robot = robot;
  }

  /** Returns a parameter of the query string. */
  public Optional<String> query(String name) {
    return Optional.ofNullable(call.queryParam(name));
  }

  /** Returns the body as text. One over 64 kB is refused with status 413. */
  public String body() throws IOException {
    if (body == null) {
      body = RequestBody.text(call);
    }
    return body;
  }

  /** Returns the program's state. */
  public RobotStatus status() {
    return robot.status();
  }

  /**
   * Returns the latest of a logged value such as {@code "/Robot/Pose"}; numbers are in SI units.
   */
  public Optional<Object> value(String name) {
    return Optional.ofNullable(robot.remote().values().get(name)).map(LogTick.Change::value);
  }

  /**
   * Gives the program a message for {@link Robot#onMessage}. It enters as an input, so it replays.
   *
   * @throws IllegalStateException in a GET route, which must change nothing
   */
  public void post(Message message) {
    if (!call.method().equals(HandlerType.POST)) {
      throw new IllegalStateException("a GET route cannot post a message; make it a POST route");
    }
    robot.post(message);
  }
}
