package org.lib5839.odometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.degrees;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.meters;
import static org.lib5839.core.units.Units.milliseconds;
import static org.lib5839.core.units.Units.radians;
import static org.lib5839.core.units.Units.seconds;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Twist;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Time;

class FusionTest {
  private static final Time TICK = milliseconds(10);

  private final TrackingPod left = TrackingPod.forward("left", inches(2), inches(0, 5));
  private final TrackingPod right = TrackingPod.forward("right", inches(2), inches(0, -5));
  private final Gyro gyro = Gyro.named("imu");
  private final Fusion fusion = Fusion.of(left, right, gyro);
  private final List<Pose> truth = new ArrayList<>(List.of(Pose.ORIGIN));
  private double leftSign = 1;
  private double travel;
  private double turn;

  @BeforeEach
  void takeTheFirstReadings() {
    drive(1, 0, 0);
  }

  @Test
  void aLateFixCountsAsIfItHadComeOnTime() {
    FusionTest prompt = new FusionTest();
    prompt.takeTheFirstReadings();
    Pose believed = Pose.ofSi(0.02, -0.015, 0.02);
    for (FusionTest run : List.of(this, prompt)) {
      run.fusion.setPose(believed);
      run.drive(20, 1.5, 2);
    }
    Fix fix = Fix.of(truth(0), inches(0.5), degrees(1));
    assertThat(prompt.fusion.addFix(fix, Time.ZERO)).isTrue();
    prompt.drive(30, 1.5, 2);
    drive(30, 1.5, 2);
    double before = errorInches();
    assertThat(fusion.addFix(fix, seconds(0.3))).isTrue();
    assertThat(errorInches()).isLessThan(0.7 * before);
    assertThat(fusion.pose().position().distanceTo(prompt.fusion.pose().position()).inches())
        .isLessThan(0.02);
    assertThat(fusion.uncertainty().majorRadius().inches())
        .isCloseTo(prompt.fusion.uncertainty().majorRadius().inches(), within(0.05));
    assertThat(fusion.velocity().vx()).isCloseTo(1.5, within(0.01));
  }

  @Test
  void fixesOfPositionAloneRevealAWrongHeading() {
    fusion.setPose(Pose.ofSi(0, 0, Math.toRadians(2)));
    for (int i = 0; i < 20; i++) {
      drive(10, 1, 0);
      assertThat(fusion.addFix(Fix.of(truth(5).position(), inches(0.5)), seconds(0.05))).isTrue();
    }
    assertThat(Math.toDegrees(fusion.pose().heading().radians())).isCloseTo(0, within(0.2));
  }

  @Test
  void rejectsAFixThatIsWildBrokenOrOutOfTime() {
    fusion.setPose(Pose.ORIGIN);
    drive(100, 0, 0);
    Fix good = Fix.of(inches(0.1, 0), inches(1));
    assertThat(fusion.addFix(good, seconds(1.5))).as("from before the pose was set").isFalse();
    drive(200, 0, 0);
    Pose before = fusion.pose();
    assertThat(Stream.of(2.5, -0.1, Double.NaN))
        .noneMatch(age -> fusion.addFix(good, seconds(age)));
    assertThat(
            Stream.of(
                Fix.of(inches(20, 0), inches(1)),
                Fix.of(Pose.ofSi(0, 0, 1), inches(1), degrees(1)),
                Fix.of(Pose.ofSi(0, 0, Double.NaN), inches(1), degrees(1)),
                Fix.of(inches(Double.NaN, 0), inches(1)),
                Fix.of(inches(1e300, 0), inches(1)),
                Fix.of(inches(0, 0), inches(1e300)),
                Fix.of(inches(0, 0), inches(0))))
        .noneMatch(fix -> fusion.addFix(fix, Time.ZERO));
    assertThat(fusion.pose()).isEqualTo(before);
    assertThat(fusion.addFix(good, seconds(1.5))).isTrue();
  }

  @Test
  void theFirstFixGivesThePoseIfNoneWasDeclared() {
    truth.add(new Pose(inches(40, -30), compass(200)));
    drive(50, 1, 1);
    assertThat(fusion.uncertainty().majorRadius().inches()).isGreaterThan(100);
    assertThat(fusion.addFix(Fix.of(truth(20), inches(1), degrees(1)), seconds(0.2))).isTrue();
    assertThat(errorInches()).isLessThan(1e-6);
    assertThat(fusion.alerts().active()).isEmpty();
  }

  @Test
  void fixesThatGoOnAgreeingOverruleTheEstimateButScatteredOnesDoNot() {
    fusion.setPose(new Pose(inches(0, 30), Rotation.ZERO));
    for (int i = 0; i < 30; i++) {
      drive(10, 0.2, 0);
      assertThat(fusion.addFix(Fix.of(inches(i % 3 * 20, -20), inches(1)), Time.ZERO)).isFalse();
    }
    for (int i = 0; i < 10; i++) {
      drive(10, 0.2, 0);
      fusion.addFix(Fix.of(truth(0), inches(1), degrees(1)), Time.ZERO);
    }
    assertThat(errorInches()).isLessThan(0.1);
    assertThat(fusion.alerts().active()).containsOnlyKeys("pose/relocated");
  }

  @Test
  void uncertaintyGrowsAcrossTheWayOfTravelAndShrinksWithAFix() {
    fusion.setPose(Pose.ORIGIN);
    drive(300, 1, 0);
    Uncertainty spread = fusion.uncertainty();
    assertThat(Math.abs(spread.majorDirection().sin())).isCloseTo(1, within(1e-3));
    Vector2 edge = spread.majorDirection().times(spread.majorRadius());
    assertThat(spread.contains(edge.times(0.99))).isTrue();
    assertThat(spread.contains(edge.times(1.01))).isFalse();
    assertThat(spread.minorRadius()).isLessThan(spread.majorRadius().times(0.6));
    fusion.addFix(Fix.of(truth(0).position(), inches(0.2)), Time.ZERO);
    assertThat(fusion.uncertainty().majorRadius().inches()).isBetween(0.4, 0.5);
  }

  @Test
  void withNoWheelsToBreakTheTieAReversedPodRaisesAFaultAndATurnNamesIt() {
    leftSign = -1;
    drive(150, 0.3, 0);
    assertThat(fusion.alerts().active()).containsOnlyKeys("pods/disagree");
    assertThat(fusion.pose().heading().radians()).isCloseTo(0, within(1e-3));
    drive(50, 0, 2);
    assertThat(fusion.alerts().active())
        .containsKey("left/reversed")
        .doesNotContainKey("right/reversed");
  }

  private void drive(int ticks, double speed, double turnRate) {
    for (int i = 0; i < ticks; i++) {
      travel += speed * 0.01;
      turn += turnRate * 0.01;
      truth.add(truth(0).exp(new Twist(speed, 0, turnRate).times(0.01)));
      left.record(meters(leftSign * (travel - 0.127 * turn)));
      right.record(meters(travel + 0.127 * turn));
      gyro.record(radians(turn));
      fusion.update(TICK);
    }
  }

  private Pose truth(int ticksAgo) {
    return truth.get(truth.size() - 1 - ticksAgo);
  }

  private double errorInches() {
    return fusion.pose().position().distanceTo(truth(0).position()).inches();
  }
}
