package org.lib5839.robot.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ResponseFitTest {
  private static final double STEP = 1e-4;

  @Property(seed = "5839", tries = 12)
  void recoversAMotorsConstantsAndDelayFromUnevenTicks(
      @ForAll @DoubleRange(min = 3, max = 9) double kV,
      @ForAll @DoubleRange(min = 0.4, max = 1.5) double kA,
      @ForAll @IntRange(min = 0, max = 80) int delayMillis) {
    ResponseFit fit = new ResponseFit(List.of(stairs(0.7, kV, kA, delayMillis)));

    assertThat(fit.delay()).isCloseTo(delayMillis / 1000.0, within(0.0011));
    assertThat(fit.kS()).isCloseTo(0.7, within(0.02));
    assertThat(fit.kV()).isCloseTo(kV, withinPercentage(0.5));
    assertThat(fit.kA()).isCloseTo(kA, withinPercentage(1));
  }

  @Test
  void refusesADelayPastItsRange() {
    FitSheet sheet = new FitSheet("driving");

    String quality = new ResponseFit(List.of(stairs(0.7, 5, 1, 150))).judge(sheet);

    assertThat(sheet.finish(quality).refusal()).isPresent();
  }

  /** Every seventh tick is lost, as on a poor link. */
  private static Trace stairs(double kS, double kV, double kA, int delayMillis) {
    Trace trace = new Trace();
    List<Double> commands = new ArrayList<>();
    double position = 0;
    double speed = 0;
    double volts = 0;
    for (int step = 0; step < 18_000; step++) {
      if (step % 100 == 0 && step % 700 != 600) {
        volts = List.of(3.0, 5.0, 7.0, 5.0, 7.0, 3.0).get(step / 3000);
        trace.add(new Trace.Point(step * STEP, position, volts, List.of(), List.of()));
      }
      commands.add(volts);
      int sent = step - 10 * delayMillis;
      speed += sent < 0 ? 0 : STEP * (commands.get(sent) - kS - kV * speed) / kA;
      position += STEP * speed;
    }
    return trace;
  }
}
