package org.lib5839.core.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.lib5839.core.units.Units.milliseconds;
import static org.lib5839.core.units.Units.seconds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.lib5839.core.control.TrapezoidProfile.State;
import org.lib5839.core.units.Time;

class TrapezoidProfileTest {
  private static final Time TICK = milliseconds(10);
  private static final TrapezoidProfile PROFILE = new TrapezoidProfile(2, 3);

  @Test
  void matchesTheReferenceTable() throws IOException {
    Path table = Path.of("../../shared/reference/trapezoid_profile.csv");
    assumeTrue(Files.exists(table), "the reference tables are absent");
    List<String> lines = Files.readAllLines(table);
    assertThat(lines).hasSizeGreaterThan(1);
    for (String line : lines.subList(1, lines.size())) {
      double[] row = Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray();
      State state =
          new TrapezoidProfile(row[0], row[1])
              .sample(new State(row[2], row[3]), new State(row[4], row[5]), seconds(row[6]));
      assertThat(state.position()).as(line).isCloseTo(row[7], within(1e-9));
      assertThat(state.velocity()).as(line).isCloseTo(row[8], within(1e-9));
    }
  }

  @Test
  void overshootsAndReturnsWhenItCannotStopInTime() {
    State start = new State(0, 1.5);
    State turningPoint = PROFILE.sample(start, State.at(0.1), seconds(0.5));
    assertThat(turningPoint.position()).isCloseTo(0.375, within(1e-12));
    assertThat(turningPoint.velocity()).isCloseTo(0, within(1e-12));
    assertThat(PROFILE.duration(start, State.at(0.1)).seconds())
        .isCloseTo(0.5 + 2 * Math.sqrt(0.275 / 3), within(1e-12));
  }

  @Property(seed = "5839")
  void steppingKeepsToTheLimitsAndArrivesOnTime(
      @ForAll @DoubleRange(min = -4, max = 4) double startVelocity,
      @ForAll @DoubleRange(min = -3, max = 3) double goalPosition,
      @ForAll @DoubleRange(min = -2, max = 2) double goalVelocity) {
    State goal = new State(goalPosition, goalVelocity);
    State state = new State(0, startVelocity);
    double left = PROFILE.duration(state, goal).seconds();
    for (; left > TICK.seconds(); left -= TICK.seconds()) {
      State next = PROFILE.sample(state, goal, TICK);
      assertThat(next.velocity()).isCloseTo(state.velocity(), within(0.03 + 1e-6));
      assertThat(Math.abs(next.velocity()))
          .isLessThanOrEqualTo(Math.max(2, Math.abs(state.velocity())) + 1e-9);
      assertThat(next.position() - state.position())
          .isCloseTo((next.velocity() + state.velocity()) / 2 * 0.01, within(1e-4));
      state = next;
    }
    State end = PROFILE.sample(state, goal, TICK.times(1.01));
    assertThat(end.position()).isCloseTo(goalPosition, within(1e-9));
    assertThat(end.velocity()).isCloseTo(goalVelocity, within(1e-9));
  }
}
