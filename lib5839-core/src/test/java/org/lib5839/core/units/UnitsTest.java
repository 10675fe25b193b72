package org.lib5839.core.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.core.units.Units.amps;
import static org.lib5839.core.units.Units.degrees;
import static org.lib5839.core.units.Units.degreesPerSecond;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.inchesPerSecond;
import static org.lib5839.core.units.Units.kilograms;
import static org.lib5839.core.units.Units.meters;
import static org.lib5839.core.units.Units.metersPerSecond;
import static org.lib5839.core.units.Units.metersPerSecondSquared;
import static org.lib5839.core.units.Units.milliseconds;
import static org.lib5839.core.units.Units.radians;
import static org.lib5839.core.units.Units.radiansPerSecond;
import static org.lib5839.core.units.Units.rpm;
import static org.lib5839.core.units.Units.seconds;
import static org.lib5839.core.units.Units.volts;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsTest {
  @Test
  void convertsToSi() {
    assertThat(inches(24).meters()).isCloseTo(0.6096, within(1e-15));
    assertThat(Units.millimeters(25.4).inches()).isCloseTo(1, within(1e-15));
    assertThat(degrees(180).radians()).isEqualTo(Math.PI);
    assertThat(rpm(60).degreesPerSecond()).isCloseTo(360, within(1e-12));
    assertThat(degreesPerSecond(360).rpm()).isCloseTo(60, within(1e-12));
    assertThat(milliseconds(20).seconds()).isEqualTo(0.02);
    assertThat(inchesPerSecond(100).metersPerSecond()).isCloseTo(2.54, within(1e-15));
    assertThat(metersPerSecondSquared(2.54).inchesPerSecondSquared()).isCloseTo(100, within(1e-12));
    assertThat(Units.pounds(10).kilograms()).isCloseTo(4.5359237, within(1e-15));
  }

  @ParameterizedTest
  @CsvSource({"1, 359, 361", "359, 1, -1", "10, 725, 730", "90, -700, -630", "0, 0, 0"})
  void findsTheNearestCoterminalAngle(double target, double current, double nearest) {
    assertThat(degrees(target).nearestTo(degrees(current)).degrees())
        .isCloseTo(nearest, within(1e-9));
  }

  @Property(seed = "5839")
  void everyKindHasTheSameArithmetic(
      @ForAll @DoubleRange(min = -100, max = 100) double a,
      @ForAll @DoubleRange(min = -100, max = 100) double b) {
    checkArithmetic(meters(a), meters(b), a, b);
    checkArithmetic(radians(a), radians(b), a, b);
    checkArithmetic(seconds(a), seconds(b), a, b);
    checkArithmetic(volts(a), volts(b), a, b);
    checkArithmetic(amps(a), amps(b), a, b);
    checkArithmetic(kilograms(a), kilograms(b), a, b);
    checkArithmetic(metersPerSecond(a), metersPerSecond(b), a, b);
    checkArithmetic(radiansPerSecond(a), radiansPerSecond(b), a, b);
    checkArithmetic(metersPerSecondSquared(a), metersPerSecondSquared(b), a, b);
  }

  @Test
  void notANumberIsNeitherLessNorGreater() {
    assertThat(inches(Double.NaN).isLessThan(inches(1))).isFalse();
    assertThat(inches(Double.NaN).isGreaterThan(inches(1))).isFalse();
  }

  @Test
  void printsInTheUnitsThatTeamsThinkIn() {
    assertThat(meters(0.0381)).hasToString("1.50 in");
    assertThat(degrees(-270).wrapped()).hasToString("90.00 deg");
    assertThat(metersPerSecond(0.254)).hasToString("10.00 in/s");
    assertThat(inches(1, -2)).hasToString("(1.00, -2.00) in");
  }

  private static <Q extends Quantity<Q>> void checkArithmetic(
      Q first, Q second, double a, double b) {
    assertThat(first.plus(second).si()).isEqualTo(a + b);
    assertThat(first.minus(second).si()).isEqualTo(a - b);
    assertThat(first.times(b).si()).isEqualTo(a * b);
    assertThat(first.negated().abs().si()).isEqualTo(Math.abs(a));
    assertThat(first.isLessThan(second)).isEqualTo(a < b);
    assertThat(first.compareTo(second)).isEqualTo(Double.compare(a, b));
  }
}
