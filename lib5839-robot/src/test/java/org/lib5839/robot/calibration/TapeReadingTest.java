package org.lib5839.robot.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lib5839.core.units.Length;

class TapeReadingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "47|47",
        "47.5|47.5",
        "47,5|47.5",
        "47 3/16|47.1875",
        "47-1/2 in|47.5",
        "47\"|47",
        "' 47  1 / 4 Inches '|47.25",
        "127 cm|50",
        "1270mm|50",
        "1.27 m|50"
      })
  void readsALengthAsPeopleTypeIt(String text, double inches) {
    assertThat(TapeReading.parse(text).orElseThrow().inches()).isCloseTo(inches, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-47", "47 1/0", "47 0/0", "47 5/4", "47 ft", "NaN", "4e1", "47 48"})
  void refusesAnythingElse(String text) {
    assertThat(TapeReading.parse(text)).isEmpty();
  }

  @Property(seed = "5839")
  void neverThrows(@ForAll String text) {
    assertThat(TapeReading.parse(text).map(Length::si).orElse(0.0)).isFinite().isNotNegative();
  }
}
