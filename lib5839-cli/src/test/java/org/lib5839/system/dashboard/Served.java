package org.lib5839.system.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lib5839.core.units.Units.seconds;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lib5839.dashboard.Dashboard;
import org.lib5839.dashboard.DashboardBuilder;
import org.lib5839.dashboard.DashboardExtension;
import org.lib5839.robot.Remote;
import org.lib5839.robot.RobotLoop;
import org.lib5839.robot.RobotProgram;
import org.lib5839.robot.log.LogPlaces;
import org.lib5839.robot.log.LogTick;
import org.lib5839.sim.Simulator;

/** {@link BrowserRobot} with its dashboard, served as {@code run} serves a real robot. */
final class Served implements AutoCloseable {
  static final ObjectMapper JSON = new ObjectMapper();
  static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  static final String[] UPGRADE = {
    "Connection: Upgrade",
    "Upgrade: websocket",
    "Sec-WebSocket-Version: 13",
    "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA=="
  };

  final Remote remote = new Remote();
  final Dashboard dashboard;
  final RobotLoop loop;
  final PacedSimulator backend;
  private final Thread thread;

  Served(Path folder) throws Exception {
    this(folder, new BrowserRobot(), builder -> {});
  }

  Served(Path folder, RobotProgram program, Consumer<DashboardBuilder> settings) throws Exception {
    DashboardBuilder builder = Dashboard.builder(remote, folder).port(0).networkTablesPort(0);
    if (program instanceof DashboardExtension extension) {
      extension.extend(builder);
    }
    settings.accept(builder);
    dashboard = builder.start();
    loop =
        RobotLoop.builder(program).folder(folder).remote(remote).giveUpAfter(seconds(120)).build();
    backend =
        new PacedSimulator(Simulator.builder(loop.description()).field(program.field()).build());
    loop.logTo(new LogPlaces(folder.resolve("logs"), backend));
    thread = new Thread(() -> loop.run(backend));
    thread.start();
    await(() -> remote.status().isPresent() && !remote.values().isEmpty());
  }

  /** Waits for a condition, for so long that only a fault can run the time out. */
  static void await(Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + Duration.ofSeconds(90).toNanos();
    while (!condition.call()) {
      assertThat(deadline - System.nanoTime()).as("time left for the condition").isPositive();
      Thread.sleep(20);
    }
  }

  int port() {
    return dashboard.uri().getPort();
  }

  Object value(String name) {
    LogTick.Change change = remote.values().get(name);
    return change == null ? "" : change.value();
  }

  /** Waits until whatever has reached the server so far has been through the loop and the log. */
  void settle() throws Exception {
    long start = backend.ticks();
    await(() -> backend.ticks() > start + 30);
  }

  JsonNode get(String path) throws Exception {
    HttpResponse<String> response = call("GET", path, "");
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    return JSON.readTree(response.body());
  }

  /** Calls a route. Single quotes in the body stand for double ones. */
  HttpResponse<String> call(String method, String path, String body, String... headers)
      throws Exception {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(dashboard.uri().resolve("/api/" + path))
            .method(method, HttpRequest.BodyPublishers.ofString(body.replace('\'', '"')));
    if (headers.length > 0) {
      request.headers(headers);
    }
    return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  int status(String method, String path, String body, String... headers) throws Exception {
    return call(method, path, body, headers).statusCode();
  }

  void change(String method, String path, String body) throws Exception {
    HttpResponse<String> response = call(method, path, body);
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
  }

  /** Sends a request's head exactly as given, which an HTTP client would not. */
  static Socket open(int port, String request, List<String> headers) throws IOException {
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
    String head = request + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\n\r\n";
    socket.getOutputStream().write(head.getBytes(StandardCharsets.UTF_8));
    return socket;
  }

  static int rawStatus(int port, String request, List<String> headers) throws IOException {
    try (Socket socket = open(port, request, headers)) {
      String line =
          new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8))
              .readLine();
      return Integer.parseInt(line.substring(9, 12));
    }
  }

  static List<String> upgrade(String... headers) {
    return Stream.concat(Stream.of(headers), Stream.of(UPGRADE)).toList();
  }

  @Override
  public void close() {
    loop.stop();
    Uninterruptibles.joinUninterruptibly(thread);
    dashboard.close();
  }
}
