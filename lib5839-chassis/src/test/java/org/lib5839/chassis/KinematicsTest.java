package org.lib5839.chassis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.meters;
import static org.lib5839.core.units.Units.metersPerSecond;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.lib5839.core.description.Cartridge;
import org.lib5839.core.description.Drivetrain;
import org.lib5839.core.description.DrivetrainBuilder;
import org.lib5839.core.geometry.Angles;
import org.lib5839.core.geometry.ChassisVelocity;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Twist;
import org.lib5839.core.units.Length;

class KinematicsTest {
  private static final Kinematics MECANUM = Kinematics.mecanum(inches(12), inches(11));

  private static Kinematics described(DrivetrainBuilder builder) {
    return Kinematics.of(
        builder
            .cartridge(Cartridge.BLUE)
            .wheelDiameter(inches(4))
            .trackWidth(inches(12))
            .wheelbase(inches(11))
            .build());
  }

  private static double[] speeds(WheelSpeeds wheels) {
    return IntStream.range(0, wheels.size()).mapToDouble(i -> wheels.speed(i).si()).toArray();
  }

  private static double[] powers(WheelPowers wheels) {
    return IntStream.range(0, wheels.size()).mapToDouble(wheels::power).toArray();
  }

  private static List<double[]> table(String name) throws IOException {
    Path file = Path.of("../../shared/reference", name + ".csv");
    assumeTrue(Files.exists(file), "the reference tables are not beside this checkout");
    List<double[]> rows =
        Files.readAllLines(file).stream()
            .skip(1)
            .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
            .toList();
    assertThat(rows).isNotEmpty();
    return rows;
  }

  @Test
  void tankMatchesTheReferenceTable() throws IOException {
    for (double[] row : table("differential_inverse")) {
      assertThat(
              speeds(
                  Kinematics.tank(meters(row[0])).toWheels(new ChassisVelocity(row[1], 0, row[2]))))
          .containsExactly(new double[] {row[3], row[4]}, within(1e-9));
    }
  }

  @Test
  void mecanumMatchesTheReferenceTables() throws IOException {
    for (double[] row : table("mecanum_inverse")) {
      WheelSpeeds wheels =
          Kinematics.mecanum(meters(2 * row[1]), meters(2 * row[0]))
              .toWheels(new ChassisVelocity(row[2], row[3], row[4]));
      assertThat(speeds(wheels)).containsExactly(Arrays.copyOfRange(row, 5, 9), within(1e-9));
    }
    for (double[] row : table("mecanum_forward")) {
      ChassisVelocity velocity =
          Kinematics.mecanum(meters(2 * row[1]), meters(2 * row[0]))
              .toChassis(WheelSpeeds.ofSi(Arrays.copyOfRange(row, 2, 6)));
      assertThat(new double[] {velocity.vx(), velocity.vy(), velocity.omega()})
          .containsExactly(Arrays.copyOfRange(row, 6, 9), within(1e-9));
    }
  }

  @Test
  void swerveMatchesTheReferenceTable() throws IOException {
    for (double[] row : table("swerve_inverse")) {
      WheelSpeeds wheels =
          Kinematics.swerve(meters(2 * row[1]), meters(2 * row[0]))
              .toWheels(new ChassisVelocity(row[2], row[3], row[4]));
      for (int i = 0; i < 4; i++) {
        assertThat(wheels.speed(i).si()).isCloseTo(row[5 + 2 * i], within(1e-9));
        if (row[5 + 2 * i] > 1e-9) {
          assertThat(Angles.wrap(wheels.direction(i).radians() - row[6 + 2 * i]))
              .isCloseTo(0, within(1e-9));
        }
      }
    }
  }

  @Property(seed = "5839")
  void everyDrivetrainRecoversItsVelocity(
      @ForAll @DoubleRange(min = -2, max = 2) double vx,
      @ForAll @DoubleRange(min = -2, max = 2) double vy,
      @ForAll @DoubleRange(min = -9, max = 9) double omega) {
    List<Kinematics> holonomic =
        List.of(
            MECANUM,
            described(Drivetrain.mecanum(1, 2, 3, 4).boost(5, 6)),
            described(Drivetrain.xDrive(1, 2, 3, 4)),
            described(Drivetrain.swerve(1, 2, 3, 4).steering(Cartridge.SMALL_MOTOR, 5, 6, 7, 8)));
    for (Kinematics kinematics : holonomic) {
      ChassisVelocity back =
          kinematics.toChassis(kinematics.toWheels(new ChassisVelocity(vx, vy, omega)));
      assertThat(new double[] {back.vx(), back.vy(), back.omega()})
          .containsExactly(new double[] {vx, vy, omega}, within(1e-12));
    }
    Kinematics tank = described(Drivetrain.tank(List.of(1), List.of(2)));
    ChassisVelocity back = tank.toChassis(tank.toWheels(new ChassisVelocity(vx, vy, omega)));
    assertThat(new double[] {back.vx(), back.vy(), back.omega()})
        .containsExactly(new double[] {vx, 0, omega}, within(1e-12));
  }

  @Property(seed = "5839")
  void mecanumMixesBySumsScaledByTheLargest(
      @ForAll @DoubleRange(min = -1, max = 1) double f,
      @ForAll @DoubleRange(min = -1, max = 1) double s,
      @ForAll @DoubleRange(min = -1, max = 1) double t) {
    double scale = Math.max(1, Math.abs(f) + Math.abs(s) + Math.abs(t));
    double[] expected = {
      (f + s + t) / scale, (f - s - t) / scale, (f - s + t) / scale, (f + s - t) / scale
    };
    assertThat(powers(MECANUM.mix(f, s, t))).containsExactly(expected, within(1e-12));
    assertThat(powers(described(Drivetrain.mecanum(1, 2, 3, 4)).mix(f, s, t)))
        .containsExactly(expected, within(1e-12));
    assertThat(powers(described(Drivetrain.xDrive(1, 2, 3, 4)).mix(f, s, t)))
        .containsExactly(expected, within(1e-12));
  }

  @Test
  void boostWheelsPushAndTurnButIdleInAStrafe() {
    Kinematics boosted = described(Drivetrain.mecanum(1, 2, 3, 4).boost(5, 6));
    assertThat(powers(boosted.mix(0, 1, 0)))
        .containsExactly(new double[] {1, -1, -1, 1, 0, 0}, within(1e-12));
    assertThat(powers(boosted.mix(0.5, 0, 0.25)))
        .containsExactly(new double[] {0.75, 0.25, 0.75, 0.25, 0.75, 0.25}, within(1e-12));
  }

  @Test
  void givesEachWheelsTravelForAMoveAndTurn() {
    List<Length> travel =
        Kinematics.tank(inches(14.5))
            .travel(new Twist(inches(60).meters() * Math.PI / 12, 0, -Math.PI / 12));
    assertThat(travel.get(0).inches()).isCloseTo(17.606, within(0.001));
    assertThat(travel.get(1).inches()).isCloseTo(13.810, within(0.001));
  }

  @Test
  void desaturationKeepsProportions() {
    assertThat(speeds(WheelSpeeds.ofSi(1, -4).desaturated(metersPerSecond(2))))
        .containsExactly(0.5, -2);
    assertThat(speeds(WheelSpeeds.ofSi(1, -1.5).desaturated(metersPerSecond(2))))
        .containsExactly(1, -1.5);
  }

  @Test
  void desaturatedSpeedsStayScaledThroughLaterSteps() {
    WheelSpeeds once = WheelSpeeds.ofSi(1, -4).desaturated(metersPerSecond(2));
    List<Rotation> back = Collections.nCopies(2, Rotation.HALF_TURN);
    assertThat(speeds(once.desaturated(metersPerSecond(3)))).containsExactly(0.5, -2);
    assertThat(speeds(once.desaturated(metersPerSecond(1)))).containsExactly(0.25, -1);
    assertThat(speeds(once.withDirections(back))).containsExactly(0.5, -2);
    assertThat(speeds(once.nearestTo(back))).containsExactly(-0.5, 2);
    assertThat(once).hasToString("[0.5, -2.0] m/s");
  }

  @Test
  void aSwerveModuleReversesRatherThanSwivelPastAQuarterTurn() {
    WheelSpeeds wheels =
        Kinematics.swerve(inches(11), inches(11))
            .toWheels(new ChassisVelocity(-1, 1, 0))
            .nearestTo(Collections.nCopies(4, Rotation.ZERO));
    assertThat(wheels.speed(0).si()).isCloseTo(-Math.sqrt(2), within(1e-12));
    assertThat(Math.toDegrees(wheels.direction(0).radians())).isCloseTo(-45, within(1e-9));
  }

  @Test
  void refusesImpossibleSizesByName() {
    assertThatThrownBy(() -> Kinematics.tank(inches(0))).hasMessageContaining("track width");
    assertThatThrownBy(() -> Kinematics.mecanum(inches(12), inches(Double.NaN)))
        .hasMessageContaining("wheelbase");
    assertThatThrownBy(() -> MECANUM.toChassis(WheelSpeeds.ofSi(1, 2)))
        .hasMessageContaining("4 wheels");
  }
}
