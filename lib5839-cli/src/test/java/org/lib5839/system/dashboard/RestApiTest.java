package org.lib5839.system.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.core.units.Units.inches;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lib5839.cli.Project;
import org.lib5839.cli.sim.Simulation;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.description.MountedSensorSpec;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.units.Length;
import org.lib5839.robot.log.RobotLog;

class RestApiTest {
  private static final String LEMLIB = "0, 0, 100\r\n0, 12, 100\r\n0, 24, 0\r\nendData\r\n";
  private static final String THROTTLE = "tunables/" + BrowserRobot.THROTTLE;

  @TempDir static Path folder;
  private static Served served;

  @BeforeAll
  static void start() throws Exception {
    served =
        new Served(
            folder,
            new BrowserRobot(),
            dashboard ->
                dashboard
                    .get(
                        "aim",
                        request ->
                            new Aim(
                                Pose.ofSi(1, 2, 0),
                                Double.NaN,
                                inches(1),
                                Rotation.ZERO,
                                Optional.empty()))
                    .get("pose", request -> request.value("/Robot/Pose"))
                    .get("odd", request -> new Object()));
  }

  @AfterAll
  static void stop() {
    served.close();
  }

  @Test
  void describesTheRobot() throws Exception {
    JsonNode status = served.get("status");
    assertThat(status.path("robot").asText()).isEqualTo(BrowserRobot.HTML);
    assertThat(status.path("simulation").isNull()).isTrue();
    assertThat(served.get("routines").findValuesAsText("name"))
        .containsExactly("straight", "curve", BrowserRobot.HTML);
    assertThat(served.get("values?prefix=/Robot/").path("/Robot/Pose")).hasSize(3);
    assertThat(served.get("values/Inputs/Brain/battery_voltage").path("value").asDouble())
        .isBetween(11.0, 14.0);
  }

  @Test
  void tunesAndSaves() throws Exception {
    served.change("PUT", THROTTLE, "{'value': 0.25}");
    Served.await(() -> served.get(THROTTLE).path("value").asDouble() == 0.25);
    served.change("POST", "tuning/save", "");
    Served.await(() -> Files.exists(folder.resolve("tuning.txt")));
    assertThat(folder.resolve("tuning.txt")).content().contains(BrowserRobot.THROTTLE, "0.25");

    served.change("DELETE", THROTTLE, "");
    Served.await(() -> served.get(THROTTLE).path("value").asDouble() == 0.5);
  }

  @Test
  void passesOnTheLoopsRefusal() throws Exception {
    Served.await(
        () -> served.status("PUT", "tunables/drive/gains/position", "{'value': -1}") == 400);
    assertThat(served.get("tunables/drive/gains/position").path("value").asDouble()).isPositive();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          PUT  | mode                     | {'mode': 'fast'}    | 400 | disabled, autonomous, driver
          PUT  | mode                     | {'mood': 'driver'}  | 400 | no member 'mood'
          PUT  | mode                     | [1]                 | 400 | JSON object
          PUT  | mode                     | {'mode':            | 400 | not JSON
          PUT  | selection                | {'routine': 'nope'} | 404 | straight, curve
          PUT  | tunables/driver/throttle | {'value': 1e999}    | 400 | finite
          PUT  | tunables/driver/throttle | {'value': '1'}      | 400 | finite
          PUT  | tunables/nope            | {'value': 1}        | 404 | no tunable
          POST | screen/tap               | {'x': 480, 'y': 0}  | 400 | x must be
          POST | simulation/reset         | {}                  | 409 | real robot
          GET  | values/nope              | {}                  | 404 | nothing is logged
          GET  | nope                     | {}                  | 404 | not found
          PUT  | override | {'device': 'Controller', 'readings': {'CONTROLLER_LEFT_Y': 1}} | 404 | no motor
          PUT  | override | {'device': 'imu', 'readings': {'GPS_X': 1}} | 400 | IMU_ROTATION
          PUT  | paths/bad.txt            | no path here        | 400 | bad.txt
          PUT  | logs/bad.wpilog          | no log here         | 400 | bad.wpilog
          """)
  void explainsBadRequests(String method, String path, String body, int status, String words)
      throws Exception {
    HttpResponse<String> response = served.call(method, path, body);
    assertThat(response.statusCode()).isEqualTo(status);
    assertThat(Served.JSON.readTree(response.body()).path("error").asText()).contains(words);
  }

  @Test
  void keepsAnUploadedPathAsItCameAndGuardsItsVersion() throws Exception {
    assertThat(served.status("PUT", "paths/my%20path.txt", LEMLIB, "If-None-Match", "*"))
        .isEqualTo(200);
    HttpResponse<String> download = served.call("GET", "paths/my%20path.txt", "");
    String version = download.headers().firstValue("ETag").orElseThrow();
    assertThat(download.body()).isEqualTo(LEMLIB);
    assertThat(served.get("paths").findValuesAsText("name")).contains("my path.txt");

    String newer = LEMLIB.replace("24", "36");
    assertThat(served.status("PUT", "paths/my%20path.txt", newer, "If-None-Match", "*"))
        .isEqualTo(412);
    assertThat(served.call("HEAD", "paths/my%20path.txt", "").headers().firstValue("ETag"))
        .contains(version);
    assertThat(served.status("HEAD", "paths/other.txt", "")).isEqualTo(404);
    assertThat(
            served.status(
                "PUT", "paths/my%20path.txt", LEMLIB, "If-Match", version.replace("\"", "")))
        .isEqualTo(200);
    assertThat(served.status("PUT", "paths/my%20path.txt", newer, "If-Match", version))
        .isEqualTo(200);
    assertThat(served.status("PUT", "paths/my%20path.txt", LEMLIB, "If-Match", version))
        .isEqualTo(412);
    assertThat(served.status("PUT", "paths/my%20path.txt", "broken")).isEqualTo(400);
    assertThat(folder.resolve("paths/my path.txt")).content().isEqualTo(newer);

    served.change("DELETE", "paths/my%20path.txt", "");
    assertThat(served.status("GET", "paths/my%20path.txt", "")).isEqualTo(404);
  }

  @Test
  void typedValuesReachOneDeviceAtATime() throws Exception {
    List<DeviceSpec> rangers =
        List.copyOf(served.loop.description().devices(MountedSensorSpec.class));
    for (DeviceSpec ranger : rangers.subList(0, 2)) {
      served.change(
          "PUT",
          "override",
          "{'device': '" + ranger.name() + "', 'readings': {'DISTANCE_RANGE': 0.125}}");
      Served.await(() -> served.value("/Inputs/" + ranger.name() + "/range").equals(0.125));
      Served.await(() -> served.value("/Log/Overrides").equals(ranger.port() + " DISTANCE_RANGE"));
    }
    served.change("DELETE", "override", "");
    Served.await(() -> served.value("/Log/Overrides").equals(""));
  }

  @Test
  void servesTheTeamsRoutes() throws Exception {
    served.change("POST", "team/note", "héllo");
    Served.await(() -> served.get("team/note").path("note").asText().equals("héllo"));
  }

  record Aim(Pose from, double range, Length gap, Rotation facing, Optional<String> goal) {}

  @Test
  void teamsRouteGivesValuesAsTheOthersDo() throws Exception {
    assertThat(served.get("team/aim").toString())
        .isEqualTo(
            "{'from':[1.0,2.0,0.0],'range':null,'gap':0.0254,'facing':0.0,'goal':null}"
                .replace('\'', '"'));
    assertThat(served.get("team/pose")).hasSize(3);
    assertThat(served.status("GET", "team/odd", "")).isEqualTo(500);
  }

  @Test
  void readsAnUploadedLog(@TempDir Path elsewhere) throws Exception {
    Path file = elsewhere.resolve("match.wpilog");
    Simulation.of(Project.of(BrowserRobot::new, elsewhere)).logTo(file).run("straight");
    HttpRequest upload =
        HttpRequest.newBuilder(served.dashboard.uri().resolve("/api/logs/match.wpilog"))
            .PUT(HttpRequest.BodyPublishers.ofFile(file))
            .build();
    assertThat(Served.HTTP.send(upload, HttpResponse.BodyHandlers.ofString()).statusCode())
        .isEqualTo(200);
    assertThat(served.status("PUT", "logs/match.wpilog", "")).isEqualTo(409);
    assertThat(folder.resolve("logs/match.wpilog")).hasSameBinaryContentAs(file);

    JsonNode summary = served.get("logs/match.wpilog/summary");
    assertThat(summary.path("periods").findValuesAsText("routine")).containsExactly("straight");
    assertThat(summary.path("field").path("obstacles").findValuesAsText("name"))
        .containsExactly("post");

    List<RobotLog.Sample> logged = RobotLog.open(file).series("/Robot/Velocity");
    assertThat(served.get("logs/match.wpilog/series?entry=/Robot/Velocity").path("/Robot/Velocity"))
        .hasSameSizeAs(logged);
    JsonNode part =
        served
            .get("logs/match.wpilog/series?entry=/Robot/Pose&from=0.305&to=0.5")
            .path("/Robot/Pose");
    assertThat(part.get(0).get(0).asDouble()).isEqualTo(0.3);
    assertThat(part.get(part.size() - 1).get(0).asDouble()).isEqualTo(0.5);
  }

  @Test
  void thinsALongSpanWithoutLosingItsExtremes() throws Exception {
    String current = "/Inputs/Brain/battery_voltage";
    Path file = folder.resolve("logs/thin.wpilog");
    Simulation.of(Project.of(BrowserRobot::new, folder)).logTo(file).run("straight");
    var logged =
        RobotLog.open(file).series(current).stream()
            .mapToDouble(sample -> (Double) sample.value())
            .summaryStatistics();

    JsonNode thinned =
        served.get("logs/thin.wpilog/series?entry=" + current + "&to=1000000").path(current);

    var kept =
        thinned.valueStream().mapToDouble(sample -> sample.get(1).asDouble()).summaryStatistics();
    assertThat(kept.getCount()).isLessThanOrEqualTo(3).isLessThan(logged.getCount());
    assertThat(kept.getMin()).isCloseTo(logged.getMin(), within(1e-5));
    assertThat(kept.getMax()).isCloseTo(logged.getMax(), within(1e-5));
  }
}
