package org.lib5839.system.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Scanner;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lib5839.dashboard.Dashboard;
import org.lib5839.dashboard.DashboardBuilder;
import org.lib5839.robot.Remote;
import org.lib5839.robot.log.RobotLog;
import org.msgpack.value.ValueFactory;

/** Every request here goes to this test's own server on loopback, whatever its headers claim. */
class GuardsTest {
  private static final String TOKEN = "0123456789abcdef";
  private static final String[] WITH_TOKEN = {"Authorization", "Bearer " + TOKEN};
  private static final String THROTTLE = "/Tunables/" + BrowserRobot.THROTTLE;
  private static final String NT_PROTOCOL = "Sec-WebSocket-Protocol: " + TestSocket.NT;
  private static final String PATH = "0, 0, 100\n0, 24, 0\nendData\n";
  private static final List<String> CHANGES =
      List.of(
          "PUT mode",
          "PUT selection",
          "POST screen/tap",
          "PUT simulation",
          "POST simulation/reset",
          "POST simulation/faults",
          "PUT override",
          "DELETE override",
          "PUT tunables/driver/throttle",
          "DELETE tunables/driver/throttle",
          "POST tuning/save",
          "POST tuning/test",
          "PUT paths/a.txt",
          "DELETE paths/a.txt",
          "PUT blocks/a.till",
          "DELETE blocks/a.till",
          "POST planner/simulate",
          "POST planner/send/a.txt",
          "PUT logs/a.wpilog",
          "POST team/note");

  @TempDir static Path folder;
  private static Served served;

  @BeforeAll
  static void start() throws Exception {
    served =
        new Served(
            folder, new BrowserRobot(), builder -> builder.token(TOKEN).hostName("Robot.test"));
  }

  @AfterAll
  static void stop() {
    served.close();
  }

  @Test
  void listensOnLoopbackAndNeedsATokenElsewhere() throws Exception {
    assertThat(InetAddress.getByName(served.dashboard.uri().getHost()).isLoopbackAddress())
        .isTrue();
    // This is refused before any socket is opened.
    DashboardBuilder everywhere =
        Dashboard.builder(new Remote(), folder).listenOn(InetAddress.getByAddress(new byte[4]));
    assertThatThrownBy(everywhere::start).hasMessageContaining("token");
  }

  @Test
  void refusesAHostNameThatCouldNeverMatch() {
    DashboardBuilder builder = Dashboard.builder(new Remote(), folder).hostName("fe80::1");
    for (String name : List.of("robot.lan:5839", "http://robot.lan", "")) {
      assertThatThrownBy(() -> builder.hostName(name)).hasMessageContaining("a name alone");
    }
  }

  @Test
  void namesAPortThatIsTaken() {
    DashboardBuilder second =
        Dashboard.builder(new Remote(), folder).port(0).networkTablesPort(served.port());
    assertThatThrownBy(second::start)
        .isInstanceOf(IOException.class)
        .hasMessageContaining("port " + served.port());
  }

  @ParameterizedTest
  @CsvSource({
    "localhost:9, , true",
    "127.0.0.1:9, http://127.0.0.1:9, true",
    "[::1]:9, http://[::1]:9, true",
    "robot.test, http://robot.test, true",
    "other.test, , false",
    "other.test, http://other.test, false",
    "localhost.other.test, , false",
    "192.0.2.1, , false",
    "localhost:9, http://other.test, false",
    "localhost:9, http://localhost:8, false",
    "localhost:9, null, false"
  })
  void refusesAForeignHostOrOrigin(String host, String origin, boolean allowed) throws IOException {
    String[] headers = {
      "Host: " + host, origin == null ? "Accept: */*" : "Origin: " + origin, NT_PROTOCOL
    };
    int tables = served.dashboard.networkTablesPort();
    assertThat(
            List.of(
                Served.rawStatus(served.port(), "GET /api/status", List.of(headers)),
                Served.rawStatus(tables, "GET /", List.of(headers)),
                Served.rawStatus(served.port(), "GET /api/live", Served.upgrade(headers)),
                Served.rawStatus(tables, "GET /nt/test", Served.upgrade(headers))))
        .isEqualTo(allowed ? List.of(200, 200, 101, 101) : List.of(403, 403, 403, 403));
  }

  @Test
  void letsDesktopToolsReachNetworkTablesAlone() throws IOException {
    List<String> headers = Served.upgrade("Host: localhost", "Origin: file://", NT_PROTOCOL);
    assertThat(Served.rawStatus(served.dashboard.networkTablesPort(), "GET /nt/tool", headers))
        .isEqualTo(101);
    assertThat(Served.rawStatus(served.port(), "GET /api/live", headers)).isEqualTo(403);
  }

  @Test
  void everyChangeNeedsTheToken() throws Exception {
    for (String change : CHANGES) {
      assertThat(statusOf(served, change)).as(change).isEqualTo(401);
      assertThat(statusOf(served, change, "Authorization", "Bearer " + TOKEN + "0"))
          .as(change)
          .isEqualTo(401);
    }
    assertThat(served.status("PUT", "selection", "{'alliance': 'blue'}", WITH_TOKEN))
        .isEqualTo(200);
  }

  @Test
  void sticksNeedTheToken() throws Exception {
    try (TestSocket stranger = TestSocket.page(served, "?token=wrong");
        TestSocket owner = TestSocket.page(served, "?token=" + TOKEN)) {
      assertThat(stranger.texts.peek().path("trusted").asBoolean(true)).isFalse();
      // If the stranger were heard it would hold the sticks, and the owner would never get them.
      Served.await(
          () -> {
            stranger.pushForward(-0.125);
            owner.pushForward(0.125);
            assertThat(served.value("/Inputs/Controller/left_y")).isNotEqualTo(-0.125);
            return served.value("/Inputs/Controller/left_y").equals(0.125);
          });
    }
  }

  @Test
  void networkTablesNeedsTheToken() throws Exception {
    try (TestSocket client = TestSocket.tables(served, "");
        TestSocket withToken = TestSocket.tables(served, "?token=" + TOKEN)) {
      tune(client, 0.125);
      served.settle();
      assertThat(served.value(THROTTLE)).isEqualTo(0.5);

      client.call("publish", "'name':'/Dashboard/Token','pubuid':2,'type':'string'");
      client.send(2, 1, 4, ValueFactory.newString(TOKEN));
      tune(client, 0.25);
      Served.await(() -> served.value(THROTTLE).equals(0.25));
      tune(withToken, 0.75);
      Served.await(() -> served.value(THROTTLE).equals(0.75));
    }
  }

  @Test
  void isReadOnlyUnderCompetitionControl(@TempDir Path elsewhere) throws Exception {
    try (Served match = new Served(elsewhere);
        TestSocket page = TestSocket.page(match, "");
        TestSocket client = TestSocket.tables(match, "")) {
      match.change("PUT", "override", "{'device': 'imu', 'readings': {'IMU_ROTATION': 1}}");
      match.backend.simulator.setCompetitionConnected(true);
      Served.await(() -> match.get("status").path("override").isNull());

      for (String change : CHANGES) {
        assertThat(statusOf(match, change)).as(change).isEqualTo(409);
      }
      tune(client, 0.125);
      page.pushForward(1);
      match.settle();
      assertThat(match.value(THROTTLE)).isEqualTo(0.5);
      assertThat(match.value("/Log/Overrides")).isEqualTo("");
    }
    assertThat(
            RobotLog.open(elsewhere.resolve("logs/log-00001.wpilog"))
                .series("/Inputs/Controller/left_y"))
        .extracting(RobotLog.Sample::value)
        .containsOnly(0.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../secret.txt",
        "..%2Fsecret.txt",
        "%2e%2e%2fsecret.txt",
        "..%5Csecret.txt",
        "%2Fsecret.txt",
        "a/b.txt",
        "C:secret.txt",
        ".hidden",
        "nul.txt",
        "a%00.txt",
        "a%0A.txt",
        "link.txt"
      })
  void fileNamesCannotLeaveTheirFolder(String name) throws Exception {
    Path secret = Files.writeString(folder.resolve("secret.txt"), "secret");
    Path link = Files.createDirectories(folder.resolve("paths")).resolve("link.txt");
    Files.deleteIfExists(link);
    Files.createSymbolicLink(link, secret);

    for (String method : List.of("GET", "PUT", "DELETE")) {
      List<String> headers =
          List.of("Host: localhost", "Authorization: Bearer " + TOKEN, "Content-Length: 0");
      assertThat(Served.rawStatus(served.port(), method + " /api/paths/" + name, headers))
          .isIn(400, 404);
    }
    assertThat(served.status("PUT", "paths/" + name, PATH, WITH_TOKEN)).isIn(400, 404);
    assertThat(served.status("GET", "logs/" + name + ".wpilog", "")).isIn(400, 404);
    assertThat(Served.rawStatus(served.port(), "GET /assets/" + name, List.of("Host: localhost")))
        .isIn(400, 404);
    assertThat(secret).content().isEqualTo("secret");
  }

  @ParameterizedTest
  @CsvSource({"mode, 64001", "paths/big.txt, 2000001", "logs/big.wpilog, 200000001"})
  void refusesALargeBodyUnread(String path, long size) throws IOException {
    List<String> headers =
        List.of("Host: localhost", "Authorization: Bearer " + TOKEN, "Content-Length: " + size);
    assertThat(Served.rawStatus(served.port(), "PUT /api/" + path, headers)).isEqualTo(413);
  }

  @Test
  void refusesALargeBodyOfUnstatedSize() throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(served.dashboard.uri().resolve("/api/mode"))
            .headers(WITH_TOKEN)
            .PUT(
                HttpRequest.BodyPublishers.ofInputStream(
                    () -> new ByteArrayInputStream(new byte[64_001])))
            .build();
    assertThat(Served.HTTP.send(request, HttpResponse.BodyHandlers.discarding()).statusCode())
        .isEqualTo(413);
  }

  @Test
  void closesASocketThatSendsNonsense() throws Exception {
    for (String message : List.of("{", "{'axes':[0,2,0,0],'buttons':0}", " ".repeat(64_001))) {
      try (TestSocket page = TestSocket.page(served, "?token=" + TOKEN)) {
        page.send(message);
        Served.await(() -> page.closeCode != 0);
      }
    }
  }

  @Test
  void limitsTheRateOfRequests(@TempDir Path elsewhere) throws Exception {
    String again = "GET /api/loops HTTP/1.1\r\nHost: localhost\r\n\r\n";
    try (Dashboard idle =
            Dashboard.builder(new Remote(), elsewhere).port(0).networkTablesPort(0).start();
        Socket socket =
            Served.open(idle.uri().getPort(), "GET /api/loops", List.of("Host: localhost"))) {
      Scanner answers = new Scanner(socket.getInputStream(), StandardCharsets.UTF_8);
      int answered = 0;
      while (answered < 20_000 && !answers.findWithinHorizon("HTTP/1.1 \\d+", 0).endsWith("429")) {
        socket.getOutputStream().write(again.getBytes(StandardCharsets.UTF_8));
        answered++;
      }
      assertThat(answered).isBetween(200, 19_999);
    }
  }

  private static int statusOf(Served server, String change, String... headers) throws Exception {
    int space = change.indexOf(' ');
    return server.status(change.substring(0, space), change.substring(space + 1), "", headers);
  }

  /** Returns once the server has acted on it, as its answer to a later clock request shows. */
  private static void tune(TestSocket client, double value) throws Exception {
    int answers = client.updatesOf(-1, 0).size();
    client.call("publish", "'name':'" + THROTTLE + "','pubuid':1,'type':'double'");
    client.send(1, 1, 1, ValueFactory.newFloat(value));
    client.send(-1, 0, 2, ValueFactory.newInteger(0));
    client.updatesOf(-1, answers + 1);
  }
}
