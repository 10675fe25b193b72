package org.lib5839.system.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BlockRoutesTest {
  @TempDir static Path folder;
  private static Served served;

  @BeforeAll
  static void start() throws Exception {
    Files.createDirectory(folder.resolve("paths"));
    Files.writeString(folder.resolve("paths/bad.txt"), "junk");
    served = new Served(folder);
  }

  @AfterAll
  static void stop() {
    served.close();
  }

  private static String routine(String commands) {
    return "till 1\nwhen autonomous\n" + commands + "\nend\n";
  }

  private static JsonNode post(String route, String body) throws Exception {
    return Served.JSON.readTree(served.call("POST", route, body).body());
  }

  @Test
  void deepestProgramSurvivesTheTripThroughJson() throws Exception {
    String command = "drive forward 1 inches for at most 1" + " + 1".repeat(14) + " seconds\n";
    JsonNode parsed =
        post("till/parse", routine("if true\n".repeat(11) + command + "end\n".repeat(11)));
    JsonNode printed = post("till/print", parsed.get("scripts").toString());
    assertThat(printed.has("problem")).isFalse();
    assertThat(printed.path("text").asText()).contains(command);
    assertThat(printed.path("lines")).hasSize(13);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a.till | mvoe to 1, 2 | line 3: no command begins with
          a.till | do 'nothing' | line 3: the robot has no action
          a.till | follow 'bad.txt' | line 3: paths/bad.txt
          a.till | start at 100, 20 facing 0 | line 3: this start is outside the walls
          a.txt | stop driving | and then .till
          straight.till | stop driving | a Java routine is named
          """)
  void programThatTheRobotWouldRefuseIsNotSaved(String name, String command, String words)
      throws Exception {
    assertThat(served.call("PUT", "blocks/" + name, routine(command)).body()).contains(words);
    assertThat(folder.resolve("blocks").resolve(name)).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{}",
        "[1]",
        "[{'form':'NOPE'}]",
        "[{'form':'WAIT'}]",
        "[{'form':'TIMER'}]",
        "[{'form':'FOREVER','body':3}]",
        "[{'form':'WAIT','inputs':[{'form':'NUMBER','fields':['x']}]}]"
      })
  void treeThatFitsNoFormIsRefused(String tree) throws Exception {
    assertThat(served.status("POST", "till/print", tree)).isEqualTo(400);
  }

  @Test
  void oversizedBodiesAreRefusedUnread() throws Exception {
    List<String> headers = List.of("Host: localhost:" + served.port(), "Content-Length: 2000001");
    assertThat(Served.rawStatus(served.port(), "POST /api/till/parse", headers)).isEqualTo(413);
    assertThat(Served.rawStatus(served.port(), "POST /api/till/print", headers)).isEqualTo(413);
  }
}
