package org.lib5839.odometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.degrees;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.meters;
import static org.lib5839.core.units.Units.milliseconds;
import static org.lib5839.core.units.Units.radians;
import static org.lib5839.core.units.Units.seconds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lib5839.core.geometry.Angles;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Twist;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Length;
import org.lib5839.core.units.Time;

class OdometryTest {
  private static final Time TICK = milliseconds(20);

  private final TrackingPod left = forward("left", 7.25);
  private final TrackingPod right = forward("right", -7.25);
  private final Gyro gyro = Gyro.named("imu");

  @Test
  void followsTheKnownArc() {
    Odometry odometry = Odometry.of(left, right);
    roll(odometry, 0, 0, TICK);
    roll(odometry, 17.606, 13.810, seconds(1));
    Pose pose = odometry.pose();
    assertThat(Math.toDegrees(pose.heading().radians())).isCloseTo(-15.00, within(0.005));
    assertThat(odometry.velocity().vx() / odometry.velocity().omega() / 0.0254)
        .isCloseTo(-60.0, within(0.05));
    assertThat(pose.position().xLength().inches()).isCloseTo(15.529, within(0.0005));
    assertThat(pose.position().yLength().inches()).isCloseTo(-2.044, within(0.0005));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void matchesTheReferenceTable(boolean withGyro) throws IOException {
    Path table = Path.of("../../shared/reference/differential_odometry.csv");
    assumeTrue(Files.exists(table), "the reference tables are absent");
    List<double[]> rows =
        Files.readAllLines(table).stream()
            .skip(1)
            .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
            .toList();
    TrackingPod a = forward("left", rows.get(0)[0] / 2 / 0.0254).driven();
    TrackingPod b = forward("right", -rows.get(0)[0] / 2 / 0.0254).driven();
    Odometry odometry = withGyro ? Odometry.of(a, b, gyro) : Odometry.of(a, b);
    for (double[] row : rows) {
      a.record(meters(row[1]));
      b.record(meters(row[2]));
      gyro.record(radians(row[3]));
      odometry.update();
      assertThat(odometry.pose().x()).isCloseTo(row[4], within(1e-9));
      assertThat(odometry.pose().y()).isCloseTo(row[5], within(1e-9));
      assertThat(Angles.wrap(odometry.pose().heading().radians() - row[6]))
          .isCloseTo(0, within(1e-9));
    }
  }

  @Property(seed = "5839")
  void recoversAnyMotionFromPodsPlacedAnywhere(
      @ForAll @IntRange(max = 4) int layout,
      @ForAll @DoubleRange(min = -1, max = 1) double forward,
      @ForAll @DoubleRange(min = -1, max = 1) double sideways,
      @ForAll @DoubleRange(min = -3, max = 3) double turn) {
    TrackingPod across = TrackingPod.sideways("across", inches(2), inches(-2, 4));
    List<TrackingPod> pods =
        switch (layout) {
          case 0 -> List.of(forward("a", 3), forward("b", -1.5), across);
          case 1 -> List.of(forward("a", 6), forward("b", 2), across);
          case 2 ->
              List.of(angled("a", 5, 1, 80), angled("b", -3, 4, 200), angled("c", 0, -5, -20));
          case 3 -> List.of(angled("a", 1, 2, 45), angled("b", 0, -3, -45));
          default -> List.of(forward("a", 4));
        };
    Twist twist = new Twist(forward, pods.size() == 1 ? 0 : sideways, turn);
    List<MotionSensor> sensors = new ArrayList<>(pods);
    Gyro imu = Gyro.named("imu");
    if (pods.size() < 3) {
      sensors.add(imu);
    }
    Odometry odometry = Odometry.of(sensors.toArray(MotionSensor[]::new));
    for (int i = 0; i <= 100; i++) {
      Twist soFar = twist.times(i / 100.0);
      for (TrackingPod pod : pods) {
        Vector2 swing = pod.position().rotatedBy(Rotation.QUARTER_TURN).times(soFar.dtheta());
        Vector2 slid = new Vector2(soFar.dx(), soFar.dy()).plus(swing);
        pod.record(radians(slid.rotatedBy(pod.direction().inverse()).x() / 0.0254));
      }
      imu.record(radians(soFar.dtheta()));
      odometry.update(TICK);
    }
    Pose error = odometry.pose().relativeTo(Pose.ORIGIN.exp(twist));
    assertThat(error.position().norm() + Math.abs(error.heading().radians())).isLessThan(1e-12);
  }

  @Test
  void headingFromPodsGathersNoRounding() {
    Odometry odometry = Odometry.of(left, right);
    roll(odometry, 0, 0, TICK);
    Random random = new Random(1);
    for (int i = 0; i < 100_000; i++) {
      roll(odometry, random.nextDouble(), random.nextDouble(), TICK);
    }
    roll(odometry, 0, 0, TICK);
    assertThat(odometry.pose().heading().radians()).isZero();
  }

  @Test
  void waitsAMomentForAPodThatItCannotDoWithout() {
    Odometry odometry = Odometry.of(left, right);
    roll(odometry, 0, 0, TICK);
    roll(odometry, Double.POSITIVE_INFINITY, 1, TICK);
    roll(odometry, -2, 2, TICK);
    assertThat(odometry.pose().heading().radians()).isCloseTo(4 / 14.5, within(1e-12));
    for (int i = 1; i <= 20; i++) {
      roll(odometry, Double.NaN, 2 + i * 0.5, TICK);
    }
    assertThat(odometry.pose().position().norm()).isCloseTo(0.254, within(1e-12));
  }

  @Test
  void aGyroMayGiveAHeadingThatWraps() {
    TrackingPod center = forward("center", 0);
    Gyro scaled = gyro.scaled(1.02);
    Odometry odometry = Odometry.of(center, scaled);
    for (int heading = 0; heading <= 1000; heading += 10) {
      center.record(inches(0));
      scaled.record(compass(heading % 360));
      odometry.update(TICK);
    }
    assertThat(odometry.pose().heading().compassDegrees()).isCloseTo(30, within(1e-9));
  }

  @Test
  void aPodGivesItsDistanceSinceReset() {
    TrackingPod pod = TrackingPod.forward("pod", inches(2), inches(0, 0)).geared(0.5).reversed();
    pod.record(degrees(1000));
    pod.record(degrees(1000 - 720));
    pod.recordMissing();
    assertThat(pod.distance().inches()).isCloseTo(2 * Math.PI, within(1e-12));
    pod.reset();
    pod.record(degrees(0));
    pod.record(degrees(360));
    assertThat(pod.distance().inches()).isCloseTo(-Math.PI, within(1e-12));
  }

  @Test
  void refusesALayoutThatCannotObserveTheMotion() {
    TrackingPod across = TrackingPod.sideways("across", inches(2), inches(-4, 0));
    TrackingPod inLine = TrackingPod.forward("in line", inches(2), inches(5, 7.25));
    assertThatThrownBy(() -> Odometry.of(left, across)).hasMessageContaining("tell turning");
    assertThatThrownBy(() -> Odometry.of(left, inLine, across)).hasMessageContaining("in line");
    assertThatThrownBy(() -> Odometry.of(left, forward("near", 7.2))).hasMessageContaining("apart");
    assertThatThrownBy(() -> Odometry.of(across, gyro)).hasMessageContaining("forward travel");
    assertThatThrownBy(() -> Odometry.of(gyro)).hasMessageContaining("forward travel");
    assertThatThrownBy(Odometry::of).hasMessageContaining("add a gyro");
    assertThatThrownBy(() -> Odometry.of(left, left, gyro)).hasMessageContaining("once");
    assertThatThrownBy(() -> left.geared(0)).hasMessageContaining("gear ratio of pod 'left'");
  }

  @ParameterizedTest
  @CsvSource({"ARC, 2", "RUNGE_KUTTA, 4"})
  void convergesAtItsOrderWhenTheWheelSpeedsVary(Integrator integrator, int order) {
    double coarse = errorOnWindingPath(integrator, 100);
    double fine = errorOnWindingPath(integrator, 200);
    assertThat(Math.log(coarse / fine) / Math.log(2)).isCloseTo(order, within(0.15));
  }

  // Over 2 s the robot has covered t + 0.2 sin 3t metres and turned sin 2t radians.
  private double errorOnWindingPath(Integrator integrator, int steps) {
    Odometry odometry = Odometry.of(left, right).using(integrator);
    double dt = 2.0 / steps;
    for (int i = -3; i <= steps; i++) {
      double travel = (i * dt + 0.2 * Math.sin(3 * i * dt)) / 0.0254;
      double swing = 7.25 * Math.sin(2 * i * dt);
      roll(odometry, travel - swing, travel + swing, seconds(dt));
      if (i == -3 || i == 0) {
        odometry.setPose(Pose.ORIGIN);
      }
    }
    Vector2 truth = Vector2.ZERO;
    int slices = 20_000;
    for (int i = 0; i <= slices; i++) {
      double t = 2.0 * i / slices;
      double simpson = (i == 0 || i == slices ? 1 : 2 + 2 * (i % 2)) * 2.0 / slices / 3;
      Length slice = meters(simpson * (1 + 0.6 * Math.cos(3 * t)));
      truth = truth.plus(Rotation.ofRadians(Math.sin(2 * t)).times(slice));
    }
    return odometry.pose().position().minus(truth).norm();
  }

  private void roll(Odometry odometry, double leftInches, double rightInches, Time dt) {
    left.record(inches(leftInches));
    right.record(inches(rightInches));
    odometry.update(dt);
  }

  private static TrackingPod forward(String name, double leftOfCenter) {
    return TrackingPod.forward(name, inches(2), inches(-2, leftOfCenter));
  }

  private static TrackingPod angled(String name, double x, double y, double direction) {
    return TrackingPod.angled(name, inches(2), inches(x, y), Rotation.of(degrees(direction)));
  }
}
