package org.lib5839.dashboard.internal.http;

import io.javalin.config.RoutesConfig;
import io.javalin.http.ContentType;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.lib5839.dashboard.internal.Json;
import org.lib5839.dashboard.internal.LiveRobot;
import org.lib5839.dashboard.internal.Refusal;

/**
 * Adds routes under {@code /api/}, each with the guard that its kind needs. In a path, {@code
 * {name}} stands for one part and {@code <name>} for several.
 */
public final class Routes {
  /** Answers one request. */
  @FunctionalInterface
  public interface Answer {
    /** Returns what to send as JSON, or an {@link InputStream} to send as a file. */
    Object to(Context call) throws IOException;
  }

  private final RoutesConfig routes;
  private final Access access;
  private final LiveRobot robot;

  /** Makes the routes of one server. */
  public Routes(RoutesConfig routes, Access access, LiveRobot robot) {
    this.routes = routes;
    this.access = access;
    this.robot = robot;
  }

  /** Adds a GET route, which must change nothing. */
  public void read(String path, Answer answer) {
    add(HandlerType.GET, path, answer);
    // Javalin's own answer to HEAD is 200, whether or not there is such a thing.
    add(HandlerType.HEAD, path, answer);
  }

  /** Adds a POST route that only works something out from its body, and so needs no token. */
  public void query(String path, Answer answer) {
    add(HandlerType.POST, path, answer);
  }

  /** Adds a route that needs the token, and is refused under competition control. */
  public void change(HandlerType method, String path, Answer answer) {
    add(
        method,
        path,
        call -> {
          if (!access.acceptsHeader(call.header(Header.AUTHORIZATION))) {
            call.header(Header.WWW_AUTHENTICATE, "Bearer");
            throw new Refusal(
                HttpStatus.UNAUTHORIZED,
                "changes need the token, as 'Authorization: Bearer TOKEN'");
          }
          robot.requireSteerable();
          return answer.to(call);
        });
  }

  private void add(HandlerType method, String path, Answer answer) {
    routes.addHttpHandler(
        method,
        "/api/" + path,
        call -> {
          Object result = answer.to(call);
          if (result instanceof InputStream file) {
            call.contentType(ContentType.APPLICATION_OCTET_STREAM).result(file);
          } else {
            call.contentType(ContentType.APPLICATION_JSON)
                .result(Json.write(result).getBytes(StandardCharsets.UTF_8));
          }
        });
  }
}
