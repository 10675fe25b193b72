package org.lib5839.core.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

/** Checks exp and log against power series in 50 digits, and against WPILib's values. */
class PoseAccuracyTest {
  private static final MathContext DIGITS = new MathContext(50);
  private static final double EXACT = 1e-12;

  @Test
  void expAndLogAreExactAtEverySmallAngle() {
    checkAgainstSeries(1.3, -0.7, 0);
    checkAgainstSeries(1.3, -0.7, Double.MIN_VALUE);
    for (double exponent = -20; exponent < 0.49; exponent += 0.02) {
      checkAgainstSeries(1.3, -0.7, Math.pow(10, exponent));
      checkAgainstSeries(-2.9, 3.1, -Math.pow(10, exponent));
    }
  }

  @Property(seed = "5839")
  void expAndLogAreExactOnAnyArc(
      @ForAll @DoubleRange(min = -4, max = 4) double dx,
      @ForAll @DoubleRange(min = -4, max = 4) double dy,
      @ForAll @DoubleRange(min = -3.14, max = 3.14) double turn) {
    checkAgainstSeries(dx, dy, turn);
  }

  @Test
  void aTinySidewaysDriftKeepsItsRelativeAccuracy() {
    assertThat(Pose.ORIGIN.exp(new Twist(1, 0, 1e-9)).y()).isCloseTo(5e-10, within(5e-22));
  }

  @Test
  void expMatchesTheReferenceTable() throws IOException {
    for (double[] row : table("pose_exp.csv")) {
      Pose end = Pose.ofSi(row[0], row[1], row[2]).exp(new Twist(row[3], row[4], row[5]));

      assertThat(new double[] {end.x(), end.y()})
          .containsExactly(new double[] {row[6], row[7]}, within(1e-9));
      assertThat(Math.IEEEremainder(end.heading().radians() - row[8], 2 * Math.PI))
          .isCloseTo(0, within(1e-9));
    }
  }

  @Test
  void logMatchesTheReferenceTable() throws IOException {
    for (double[] row : table("pose_log.csv")) {
      Twist twist = Pose.ofSi(row[0], row[1], row[2]).log(Pose.ofSi(row[3], row[4], row[5]));
      // A half turn can go either way round, which negates the whole twist.
      boolean otherWay = Math.abs(row[8]) > Math.PI - 1e-12 && twist.dtheta() * row[8] < 0;

      assertThat(parts(twist.times(otherWay ? -1 : 1)))
          .containsExactly(Arrays.copyOfRange(row, 6, 9), within(1e-9));
    }
  }

  private static void checkAgainstSeries(double dx, double dy, double turn) {
    double along = series(turn, 0).doubleValue();
    double across = series(turn, 1).doubleValue();
    Vector2 local = new Vector2(dx * along - dy * across, dx * across + dy * along);
    Twist twist = new Twist(dx, dy, turn);
    for (double heading : new double[] {0, 2.5, -Math.PI}) {
      Pose start = Pose.ofSi(0.4, -1.1, heading);
      double x = 0.4 + local.x() * Math.cos(heading) - local.y() * Math.sin(heading);
      double y = -1.1 + local.x() * Math.sin(heading) + local.y() * Math.cos(heading);
      Pose end = start.exp(twist);

      assertThat(new double[] {end.x(), end.y(), end.heading().cos(), end.heading().sin()})
          .as("exp of %s", twist)
          .containsExactly(
              new double[] {x, y, Math.cos(heading + turn), Math.sin(heading + turn)},
              within(EXACT));
      assertThat(parts(start.log(Pose.ofSi(x, y, heading + turn))))
          .as("log of %s", twist)
          .containsExactly(parts(twist), within(EXACT));
    }
  }

  /** Sums sin(t) / t from power 0, or (1 - cos(t)) / t from power 1. */
  private static BigDecimal series(double turn, int firstPower) {
    BigDecimal t = new BigDecimal(turn, DIGITS);
    BigDecimal term = firstPower == 0 ? BigDecimal.ONE : t.divide(BigDecimal.valueOf(2), DIGITS);
    BigDecimal sum = BigDecimal.ZERO;
    for (long power = firstPower; power < 50; power += 2) {
      sum = sum.add(term, DIGITS);
      term =
          term.multiply(t)
              .multiply(t)
              .divide(BigDecimal.valueOf(-(power + 2) * (power + 3)), DIGITS);
    }
    return sum;
  }

  private static double[] parts(Twist twist) {
    return new double[] {twist.dx(), twist.dy(), twist.dtheta()};
  }

  private static List<double[]> table(String name) throws IOException {
    Path file = Path.of("../../shared/reference", name);
    assumeTrue(Files.exists(file), "the reference tables are absent");
    List<double[]> rows =
        Files.readAllLines(file).stream()
            .skip(1)
            .map(
                line ->
                    Splitter.on(',').splitToStream(line).mapToDouble(Double::parseDouble).toArray())
            .toList();
    assertThat(rows).isNotEmpty();
    return rows;
  }
}
