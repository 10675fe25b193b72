package org.lib5839.system.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lib5839.core.units.Units.inches;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lib5839.chassis.DriveModel;
import org.lib5839.cli.Project;
import org.lib5839.cli.sim.LiveSimulation;
import org.lib5839.cli.sim.Simulation;
import org.lib5839.core.action.Actions;
import org.lib5839.core.asset.Asset;
import org.lib5839.core.asset.AtomicFiles;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.field.FieldMap;
import org.lib5839.core.field.Obstacle;
import org.lib5839.core.geometry.Mirror;
import org.lib5839.core.io.Mode;
import org.lib5839.dashboard.Dashboard;
import org.lib5839.pursuit.Trajectory;
import org.lib5839.pursuit.file.PathFiles;
import org.lib5839.robot.Alliance;
import org.lib5839.robot.Messages;
import org.lib5839.robot.Robot;
import org.lib5839.robot.RobotProgram;
import org.lib5839.robot.RobotStatus;
import org.lib5839.sim.ReferenceRobots;

@Timeout(120)
class PlannerRoutesTest {
  private static final HttpClient CLIENT = HttpClient.newHttpClient();
  private static final String TOKEN = "a-token-for-this-test";

  @TempDir private static Path folder;
  private static LiveSimulation live;
  private static Thread loop;
  private static Dashboard dashboard;

  private static final class Program implements RobotProgram {
    @Override
    public RobotDescription describe() {
      return ReferenceRobots.tank();
    }

    @Override
    public FieldMap field() {
      return FieldMap.standard().with(new Obstacle.Circle("post", inches(-24, 0), inches(6)));
    }

    @Override
    public void initialize(Robot robot) {
      robot.autos().mirrorFor(Alliance.BLUE, Mirror.FLIP_X);
      robot.autos().add("rush", auto -> {}).showing(robot.path("rush.txt"));
      robot.drive().onEvent("grab", Actions.instant(() -> {}));
    }
  }

  @BeforeAll
  static void start() throws Exception {
    AtomicFiles.write(folder.resolve("paths/rush.txt"), line(12));
    live = Simulation.of(Project.of(Program::new, folder)).live();
    dashboard =
        Dashboard.builder(live.remote(), folder)
            .simulation(live)
            .token(TOKEN)
            .port(0)
            .networkTablesPort(0)
            .start();
    loop = new Thread(() -> live.run(Optional.empty()));
    loop.start();
    await(() -> live.remote().status().isPresent());
  }

  @AfterAll
  static void stop() throws Exception {
    live.stop();
    loop.join();
    dashboard.close();
  }

  @Test
  void thePreviewIsTheLibrarysPlanForTheRobotAsItIsTuned() throws Exception {
    double before = answer("preview", line(48)).path("duration").asDouble();
    assertThat(before)
        .isEqualTo(
            Trajectory.plan(
                    PathFiles.read(Asset.ofText("line", line(48))).path(),
                    DriveModel.of(ReferenceRobots.tank()))
                .duration()
                .seconds());

    DriveModel untuned = status().paths().model();
    live.remote().post(Messages.tune("drive/model/grip", 0.2));
    await(() -> !status().paths().model().equals(untuned));
    double after = answer("preview", line(48)).path("duration").asDouble();
    live.remote().post(Messages.untune("drive/model/grip"));
    await(() -> status().paths().model().equals(untuned));

    assertThat(after).isGreaterThan(1.2 * before);
  }

  @Test
  void thePreviewChecksTheOtherAllianceToo() throws Exception {
    JsonNode plan = answer("preview?mirror=flip%20x", line(48));

    assertThat(plan.path("collisions")).isEmpty();
    assertThat(plan.path("mirroredCollisions").path(0).path("obstacle").asText()).isEqualTo("post");
    assertThat(status().paths().otherAlliance()).isEqualTo(Mirror.FLIP_X);
    assertThat(status().paths().events()).containsExactly("grab");
  }

  @Test
  void aSentPathWaitsForTheRobotToBeDisabledAndIsNotSaved() throws Exception {
    live.setMode(Mode.DRIVER);
    await(() -> status().mode() == Mode.DRIVER);

    assertThat(post("send/rush.txt", line(36), TOKEN).statusCode()).isEqualTo(200);
    assertThat(rushInches()).isEqualTo(12);
    live.setMode(Mode.DISABLED);
    await(() -> rushInches() == 36);

    assertThat(folder.resolve("paths/rush.txt")).hasContent(line(12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          send/lap.txt              | 0,0,99;9,0,99      | 404 | does not use paths/lap.txt
          send/rush.txt             | {}                 | 400 | not a path file
          simulate                  | 0,0,99;9,0,99      | 404 | no simulator
          open?name=a.txt           | 0,0,99;9,oops,99   | 400 | a.txt, line 2
          preview                   | 0,0,9;3900,0,9;0,0,9;3900,0,9 | 400 | over 10000 in
          preview?mirror=up         | 0,0,99;9,0,99      | 400 | 'mirror' must be one of
          export?format=pathplanner | 0,0,99;9,0,99      | 400 | not written
          route                     | {"from": {"x": 1}} | 400 | x, y and heading
          """)
  void refusesInWords(String route, String body, int status, String words) throws Exception {
    HttpResponse<String> response =
        post(route, body.contains(";") ? body.replace(';', '\n') + "\nendData" : body, TOKEN);

    assertThat(response.body()).contains(words);
    assertThat(response.statusCode()).isEqualTo(status);
  }

  @ParameterizedTest
  @ValueSource(strings = {"send/rush.txt", "simulate"})
  void whatReachesTheRobotNeedsTheToken(String route) throws Exception {
    assertThat(post(route, line(1), "none").statusCode()).isEqualTo(401);
  }

  private static String line(int inches) {
    return "0, 0, 127\n" + inches + ", 0, 127\nendData\n";
  }

  private static RobotStatus status() {
    return live.remote().status().orElseThrow();
  }

  private static long rushInches() {
    return Math.round(status().routines().get(0).paths().get(0).length().inches());
  }

  private static void await(BooleanSupplier condition) throws InterruptedException {
    while (!condition.getAsBoolean()) {
      Thread.sleep(10);
    }
  }

  private static JsonNode answer(String route, String body) throws Exception {
    HttpResponse<String> response = post(route, body, "none");
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    return new ObjectMapper().readTree(response.body());
  }

  private static HttpResponse<String> post(String route, String body, String token)
      throws Exception {
    return CLIENT.send(
        HttpRequest.newBuilder(dashboard.uri().resolve("api/planner/" + route))
            .header("Authorization", "Bearer " + token)
            .POST(HttpRequest.BodyPublishers.ofString(body))
            .build(),
        HttpResponse.BodyHandlers.ofString());
  }
}
