package org.lib5839.system.mechanism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.inchesPerSecond;
import static org.lib5839.core.units.Units.kilograms;
import static org.lib5839.core.units.Units.seconds;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.lib5839.chassis.Drive;
import org.lib5839.core.action.Action;
import org.lib5839.core.action.Actions;
import org.lib5839.core.action.Status;
import org.lib5839.core.description.Cartridge;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.io.Mode;
import org.lib5839.core.mechanism.Gearbox;
import org.lib5839.core.mechanism.LiftSpec;
import org.lib5839.core.mechanism.PtoSpec;
import org.lib5839.core.mechanism.RollerSpec;
import org.lib5839.core.units.Length;
import org.lib5839.robot.Job;
import org.lib5839.robot.Robot;
import org.lib5839.robot.mechanism.Lift;
import org.lib5839.robot.mechanism.Pto;
import org.lib5839.robot.mechanism.Roller;

class PtoTest {
  private static final List<MotorSpec> BOOST =
      Workshop.DRIVETRAIN.wheels().stream().skip(4).map(wheel -> wheel.motors().get(0)).toList();
  private static final int LEFT = BOOST.get(0).port().number();
  private static final int RIGHT = BOOST.get(1).port().number();

  // Signed unlike the drivetrain, as gears on the other side of a motor would need.
  private static final Gearbox GEARS = Gearbox.of(Cartridge.BLUE, -LEFT, -RIGHT).gears(12, 60);
  private static final RollerSpec WINCH = RollerSpec.of("winch", GEARS);
  private static final PtoSpec PTO = PtoSpec.of("pto", 'E', Workshop.DRIVETRAIN, WINCH);

  private record Climber(Roller winch, Pto pto) {
    static Climber of(Robot robot) {
      Roller winch = new Roller(robot, WINCH);
      return new Climber(winch, new Pto(robot, PTO, winch));
    }
  }

  @Test
  void onlyTheOwnerCommandsTheMotors() {
    try (var shop = new Workshop<>(Climber::of, PTO)) {
      Drive drive = shop.sim.robot().drive();
      assertThat(shop.run(shop.mechanism.winch.start())).isEqualTo(Status.FAILED);
      assertThat(shop.alerts()).containsOnlyKeys("winch/disengaged");

      shop.start(
          Actions.continuous(
              () -> drive.setPower(drive.kinematics().mix(0.5, 0, 0)), drive::stop, drive));
      shop.pass(0.3);
      assertThat(shop.isPowered(LEFT)).isTrue();
      double began = shop.now();
      Job shift = shop.start(shop.mechanism.pto.engage());
      assertThat(shop.run(shop.mechanism.pto.engage())).isEqualTo(Status.ARRIVED);
      assertThat(shift.status()).isEqualTo(Status.CANCELLED);
      assertThat(shop.now() - began).isBetween(0.25, 0.3);
      assertThat(shop.truth.isEngaged(PTO)).isTrue();
      assertThat(shop.isPowered(LEFT)).isFalse();
      assertThat(shop.alerts()).isEmpty();

      Job winding = shop.start(shop.mechanism.winch.spin());
      shop.pass(0.5);
      assertThat(shop.truth.speed(WINCH).rpm()).isGreaterThan(110);
      assertThat(shop.sim.simulator().trueVelocity().speed().inchesPerSecond()).isGreaterThan(20);

      Job back = shop.start(shop.mechanism.pto.disengage());
      assertThat(winding.status()).isEqualTo(Status.CANCELLED);
      shop.finish(
          back,
          () -> assertThat(shop.isPowered(LEFT) && shop.mechanism.pto.isShifting()).isFalse());
      shop.pass(0.5);
      assertThat(shop.isPowered(LEFT)).isTrue();
      assertThat(shop.truth.speed(WINCH).rpm()).isZero();
    }
  }

  @Test
  void odometryOnTheDriveMotorsIsNotDisturbed() {
    try (var shop = new Workshop<>(Climber::of, PTO)) {
      Drive drive = shop.sim.robot().drive();
      Climber climber = shop.mechanism;
      shop.run(Actions.sequence(climber.pto.engage(), climber.winch.spin().timeout(seconds(2))));
      shop.run(climber.pto.disengage());
      shop.pass(0.3);
      assertThat(drive.pose().position().distanceTo(Vector2.ZERO).inches()).isLessThan(0.05);

      Action shifts =
          Actions.sequence(
              climber.pto.engage(),
              climber.winch.start(),
              Actions.waitFor(seconds(0.5)),
              climber.pto.disengage());
      assertThat(
              shop.run(
                  Actions.parallel(
                      drive.forward(inches(48)).maxSpeed(inchesPerSecond(30)), shifts)))
          .isEqualTo(Status.ARRIVED);
      double shifted =
          drive.pose().position().distanceTo(shop.sim.simulator().truePose().position()).inches();
      System.out.printf("PTO: pose error %.2f in after 48 in with two shifts%n", shifted);
      assertThat(shifted).isLessThan(0.5);
    }
  }

  @Test
  void aShiftCutByDisablingGivesNobodyTheMotorsUntilItIsDone() {
    try (var shop = new Workshop<>(Climber::of, PTO)) {
      shop.start(shop.mechanism.pto.engage());
      shop.sim.setMode(Mode.DISABLED);
      shop.pass(1);
      assertThat(shop.truth.isEngaged(PTO)).isFalse();
      assertThat(shop.mechanism.pto.isShifting()).isTrue();
      shop.sim.setMode(Mode.DRIVER);
      shop.pass(0.3);
      assertThat(shop.mechanism.pto.isEngaged()).isTrue();
      assertThat(shop.truth.isEngaged(PTO)).isTrue();
      assertThat(shop.isPowered(LEFT)).isFalse();
    }
  }

  @Test
  void drivesALiftToo() {
    LiftSpec<Length> hook = LiftSpec.linear("hook", GEARS, inches(1.5), kilograms(2), inches(12));
    PtoSpec spec = PtoSpec.of("pto", 'E', Workshop.DRIVETRAIN, hook);
    Function<Robot, Action> climb =
        robot -> {
          Lift<Length> lift = new Lift<>(robot, hook);
          return Actions.sequence(new Pto(robot, spec, lift).engage(), lift.moveTo(inches(9)));
        };
    try (var shop = new Workshop<>(climb, spec)) {
      assertThat(shop.run(shop.mechanism)).isEqualTo(Status.ARRIVED);
      assertThat(shop.truth.position(hook).inches()).isCloseTo(9, within(0.17));
    }
  }

  @Test
  void refusesMotorsThatTheDriveCannotSpareOrDoesNotHave() {
    RollerSpec corners = RollerSpec.of("winch", Gearbox.of(Cartridge.BLUE, 1, 2, 3, 4));
    PtoSpec greedy = PtoSpec.of("pto", 'E', Workshop.DRIVETRAIN, corners);
    assertThatThrownBy(
            () -> new Workshop<>(r -> new Pto(r, greedy, new Roller(r, corners)), greedy))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(
            () ->
                PtoSpec.of(
                    "pto",
                    'E',
                    Workshop.DRIVETRAIN,
                    RollerSpec.of("winch", Gearbox.of(Cartridge.BLUE, 20))))
        .hasMessageContaining("no BLUE drive motor on port 20");
  }
}
