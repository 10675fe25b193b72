package org.lib5839.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.inchesPerSecond;
import static org.lib5839.core.units.Units.kilograms;
import static org.lib5839.core.units.Units.meters;
import static org.lib5839.core.units.Units.volts;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lib5839.core.device.Motor;
import org.lib5839.core.field.FieldMap;
import org.lib5839.core.field.GamePiece;
import org.lib5839.core.field.Obstacle;
import org.lib5839.core.field.OtherRobot;
import org.lib5839.core.geometry.Angles;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.io.Reading;

class FieldTest {
  private static Bench on(FieldMap map) {
    return new Bench(ReferenceRobots.tank(), builder -> builder.field(map).perfectSensors());
  }

  private static double pieceX(Bench bench, int index) {
    return bench.sim.piecePoses().get(index).position().xLength().inches();
  }

  private static OtherRobot opponent(Vector2... route) {
    return new OtherRobot("opponent", inches(18), inchesPerSecond(30), List.of(route));
  }

  @Test
  void anObstacleStopsTheRobot() {
    Bench bench =
        on(
            FieldMap.standard()
                .with(
                    Obstacle.box(
                        "thin bar", inches(50, 0), inches(0.25), inches(40), Rotation.ZERO)));
    assertThat(bench.drive(12).run(2).x()).isCloseTo(50 - 0.125 - 7.5, within(0.05));
  }

  @Test
  void piecesBlockASensorAndArePushedToTheWall() {
    Bench bench =
        on(
            FieldMap.standard()
                .with(
                    GamePiece.of("ring", inches(20, 0), inches(6)),
                    GamePiece.of("ring", inches(40, 0), inches(6))));
    assertThat(meters(bench.read("front distance", Reading.DISTANCE_RANGE)).inches())
        .isCloseTo(10.5, within(1e-6));
    bench.drive(12).run(3);
    assertThat(pieceX(bench, 1)).isCloseTo(70.2 - 3, within(0.1));
    assertThat(pieceX(bench, 0)).isCloseTo(70.2 - 9, within(0.1));
    assertThat(bench.x()).isCloseTo(70.2 - 12 - 7.5, within(0.1));
  }

  @Test
  void aBallBouncesOffTheRobotAndTheWall() {
    Bench bench =
        on(
            FieldMap.standard()
                .with(new GamePiece("ball", inches(30, 0), inches(4), kilograms(0.01), 0.5, 0)));
    bench.sim.teleport(new Pose(inches(-10, 0), compass(90)));
    double robotSpeed = bench.drive(4).run(1.5).speed();
    double before = pieceX(bench.eachMotor(Motor::hold), 0);
    assertThat(pieceX(bench.run(0.5), 0) - before)
        .isCloseTo(0.5 * 1.5 * robotSpeed, withinPercentage(2));
    double returning = pieceX(bench.run(1), 0);
    assertThat(pieceX(bench.run(0.5), 0) - returning)
        .isCloseTo(-0.5 * 0.75 * robotSpeed, withinPercentage(2));
  }

  @Test
  void anotherRobotPatrolsAndCrossesASensorsView() {
    Bench bench = on(FieldMap.standard().with(opponent(inches(40, 40), inches(40, -40))));
    List<Long> ranges = new ArrayList<>();
    for (int i = 0; i < 120; i++) {
      long range =
          Math.round(
              meters(bench.run(0.1).read("front distance", Reading.DISTANCE_RANGE)).inches() + 6.5);
      if (ranges.isEmpty() || ranges.get(ranges.size() - 1) != range) {
        ranges.add(range);
      }
    }
    assertThat(ranges).startsWith(70L, 31L, 70L, 31L, 70L, 31L);
  }

  @Test
  void anotherRobotWaitsForOursAndCanBePushed() {
    Bench bench = on(FieldMap.standard().with(opponent(inches(55, 0), inches(-55, 0))));
    assertThat(bench.run(6).sim.truePose()).isEqualTo(Pose.ORIGIN);
    assertThat(bench.sim.otherRobotPoses().get(0).position().xLength().inches())
        .isBetween(17.0, 30.0);
    assertThat(bench.drive(12).run(4).x()).isCloseTo(70.2 - 18 - 7.5, within(0.2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tank", "mecanum", "boosted", "x", "swerve"})
  void wildDrivingPushesNothingThroughAnything(String drive) {
    FieldMap map = crowded();
    Bench bench = new Bench(ReferenceRobots.named(drive), builder -> builder.field(map));
    Random random = new Random(7);
    for (int move = 0; move < 60; move++) {
      double forward = random.nextBoolean() ? 12 : -12;
      bench.eachMotor(motor -> motor.setVoltage(volts(forward + 8 * random.nextGaussian())));
      if (move % 7 == 0) {
        bench.sim.inject(Fault.SHOVE);
      }
      for (int tick = 0; tick < 80; tick++) {
        Pose pose = bench.run(0.01).sim.truePose();
        assertThat(meters(map.clearance(pose.x(), pose.y())).inches()).isGreaterThan(7.5 - 0.5);
        assertThat(bench.sim.trueVelocity().speed().inchesPerSecond()).isLessThan(150);
      }
      assertThat(bench.sim.piecePoses()).allMatch(piece -> map.clearance(piece.x(), piece.y()) > 0);
    }
  }

  static FieldMap crowded() {
    FieldMap map =
        FieldMap.standard()
            .with(
                Obstacle.box("goal", inches(0, 48), inches(48), inches(6), compass(80)),
                new Obstacle.Circle("post", inches(-24, -24), inches(4)))
            .with(opponent(inches(48, 24), inches(48, -48), inches(-48, -48)));
    for (int i = 0; i < 30; i++) {
      map =
          map.with(
              GamePiece.of(
                  "ring",
                  Rotation.ofRadians(i * Angles.TURN / 30).times(inches(i % 2 == 0 ? 20 : 62)),
                  inches(i % 3 == 0 ? 7 : 3.25)));
    }
    return map;
  }
}
