package org.lib5839.robot.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.meters;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.io.Mode;
import org.lib5839.core.units.Length;
import org.lib5839.robot.log.internal.EntryNames;
import org.lib5839.robot.log.internal.Recorder;
import org.lib5839.robot.log.internal.TeamValues;

class TeamValuesTest {
  private record Target(Length height, boolean held) {}

  static class Claw {
    @AutoLog boolean closed = true;
  }

  static class Base {
    @AutoLog long inherited = 9;
  }

  static class Arm extends Base {
    @AutoLog double effort = 0.5;

    @AutoLog("state/mode")
    Mode mode = Mode.DRIVER;

    @AutoLog Target target = new Target(inches(10), true);
    @AutoLog Claw claw = new Claw();
    @AutoLog Rotation facing = compass(90);
    @AutoLog double[] history = {1, 2};
    @AutoLog Pose unknown;
    double unmarked;

    @AutoLog
    Vector2 tip() {
      return meters(1, effort);
    }
  }

  private final List<String> broken = new ArrayList<>();
  private final Recorder recorder = new Recorder((name, problem) -> broken.add(name));
  private final Telemetry log = new TeamValues(recorder, "/");
  private final MemoryLog memory = new MemoryLog();

  @BeforeEach
  void writeToMemory() {
    recorder.addDirect(memory);
  }

  @Test
  void markedMembersAreLoggedByTheirTypes() {
    Arm arm = new Arm();
    log.addMarked("arm", arm);
    recorder.record(0);
    arm.effort = 0.75;
    arm.history[1] = 3;
    recorder.record(10_000);
    assertThat(memory.open().valuesAt(10_000))
        .isEqualTo(
            Map.of(
                "/arm/inherited",
                9L,
                "/arm/effort",
                0.75,
                "/arm/state/mode",
                "DRIVER",
                "/arm/target/height",
                0.254,
                "/arm/target/held",
                true,
                "/arm/claw/closed",
                true,
                "/arm/facing",
                0.0,
                "/arm/history",
                List.of(1.0, 3.0),
                "/arm/tip",
                meters(1, 0.75)));
  }

  @Test
  void aValueThatThrowsIsLeftOutAndTheRestGoOn() {
    log.addNumber("bad", () -> List.<Double>of().get(0));
    log.put("good", 1.5);
    recorder.record(0);
    log.put("good", 2);
    recorder.record(10_000);
    assertThat(broken).containsExactly("/bad");
    assertThat(memory.open().valuesAt(10_000)).isEqualTo(Map.of("/good", 2.0));
  }

  @Test
  void refusesWhatItCannotLogByName() {
    assertThatThrownBy(() -> log.add("list", List.class, List::of))
        .hasMessageContaining("cannot log 'list'");
    log.put("x", "text");
    assertThatThrownBy(() -> log.addNumber("x", () -> 1)).hasMessageContaining("two logged values");
  }

  @Test
  void aSlipInLoggingDuringAMatchIsToldOnceAndThrowsNothing() {
    log.addNumber("taken", () -> 1);
    log.addNumber(
        "asserts",
        () -> {
          throw new AssertionError();
        });
    log.put("count", 0);
    for (int tick = 0; tick < 2; tick++) {
      log.put("count", 0.5);
      log.put("list", List.of());
      log.put("taken", 2.0);
      recorder.record(tick * 10_000L);
    }
    assertThat(broken).containsExactly("/count", "/list", "/taken", "/asserts");
    assertThat(memory.open().valuesAt(10_000)).isEqualTo(Map.of("/count", 0L, "/taken", 1.0));
  }

  @Test
  void csvHasARowATickAndKeepsTextAsText() throws IOException {
    log.put("pose", new Pose(inches(24, -12), compass(45)));
    log.put("note, \"a\"", "=SUM(A1)");
    recorder.event(EntryNames.CONSOLE, "one");
    recorder.event(EntryNames.CONSOLE, "two");
    recorder.record(5_000_000);
    recorder.record(5_010_000);
    StringBuilder csv = new StringBuilder();
    new LogExport(entry -> true, /* si= */ false).writeCsv(memory.open(), csv);
    assertThat(csv.toString())
        .isEqualTo(
            """
            time (s),/pose/x (in),/pose/y (in),/pose/heading (deg),"/note, ""a\"\"\",/Console
            0.000,24,-12,45,'=SUM(A1),"one
            two"
            0.010,24,-12,45,'=SUM(A1),
            """);
  }
}
