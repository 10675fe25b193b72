package org.lib5839.robot.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TextTest {
  @Property(seed = "5839")
  void anyTextIsWrappedIntoLinesThatTheBrainCanShow(
      @ForAll String text, @ForAll @IntRange(min = 4, max = 48) int columns) {
    assertThat(Text.wrap(text, columns, 3))
        .hasSizeBetween(1, 3)
        .allMatch(line -> line.matches("[ -~]{0," + columns + "}"));
  }

  @Property(seed = "5839")
  void aStepOfAGainIsSmallAndCanBeTakenBack(
      @ForAll @DoubleRange(min = 0.01, max = 1e6) double gain) {
    double up = GainSteps.next(gain, 1, 1e-4);
    double further = GainSteps.next(up, 1, 1e-4);
    assertThat(up / gain).isGreaterThan(1).isLessThan(1.15);
    assertThat(GainSteps.next(further, -1, 1e-4)).isEqualTo(up);
    assertThat(Double.parseDouble(Text.figures(up))).isEqualTo(up);
  }

  @Test
  void numbersKeepToTheirWidth() {
    assertThat(Stream.of(0.0, 1234.5, -0.00012345, 3e-9, Double.NaN).map(Text::figures))
        .containsExactly("0", "1230", "-0.000123", "3.0e-09", "NaN");
    assertThat(Text.tenths(-0.04, 5)).isEqualTo("  0.0");
  }
}
