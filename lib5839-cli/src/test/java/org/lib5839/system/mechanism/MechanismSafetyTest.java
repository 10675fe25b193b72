package org.lib5839.system.mechanism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.kilograms;
import static org.lib5839.core.units.Units.rpm;
import static org.lib5839.core.units.Units.seconds;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lib5839.core.action.Action;
import org.lib5839.core.action.Actions;
import org.lib5839.core.action.Status;
import org.lib5839.core.description.Cartridge;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.Port;
import org.lib5839.core.mechanism.CatapultSpec;
import org.lib5839.core.mechanism.FlywheelSpec;
import org.lib5839.core.mechanism.Gearbox;
import org.lib5839.core.mechanism.LiftSpec;
import org.lib5839.core.mechanism.MotorizedSpec;
import org.lib5839.core.mechanism.RollerSpec;
import org.lib5839.core.units.Length;
import org.lib5839.robot.Job;
import org.lib5839.robot.Robot;
import org.lib5839.robot.mechanism.Catapult;
import org.lib5839.robot.mechanism.Flywheel;
import org.lib5839.robot.mechanism.Lift;
import org.lib5839.robot.mechanism.Roller;
import org.lib5839.sim.Fault;

/** What every mechanism with motors must do, whatever its kind. */
class MechanismSafetyTest {
  private static final int PORT = 15;
  private static final Gearbox GEARS = Gearbox.of(Cartridge.GREEN, PORT);

  /** Each command runs for more than a second. */
  record Kind(MotorizedSpec spec, Function<Robot, Action> command) {
    Workshop<Action> workshop() {
      return new Workshop<>(command, spec);
    }

    @Override
    public String toString() {
      return spec.name();
    }
  }

  static Stream<Kind> kinds() {
    RollerSpec roller = RollerSpec.of("intake", GEARS);
    FlywheelSpec wheel =
        FlywheelSpec.of("flywheel", GEARS.gears(84, 12), inches(4), kilograms(0.2));
    CatapultSpec catapult = CatapultSpec.withSwitch("catapult", GEARS.gears(12, 60), 'A');
    LiftSpec<Length> lift = LiftSpec.linear("lift", GEARS, inches(1), kilograms(1), inches(24));
    return Stream.of(
        new Kind(roller, robot -> new Roller(robot, roller).spin()),
        new Kind(wheel, robot -> new Flywheel(robot, wheel).spin(rpm(1200))),
        new Kind(catapult, robot -> new Catapult(robot, catapult).fireRepeatedly()),
        new Kind(lift, robot -> new Lift<>(robot, lift).moveTo(inches(22))));
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void aChangeOfModeStopsItAndNothingResumes(Kind kind) {
    for (Mode next : List.of(Mode.DISABLED, Mode.AUTONOMOUS)) {
      try (var shop = kind.workshop()) {
        Job job = running(shop);
        shop.sim.setMode(next);
        shop.pass(0.01);
        assertThat(job.status()).isEqualTo(Status.CANCELLED);
        assertThat(shop.isPowered(PORT)).isFalse();
        shop.sim.setMode(Mode.DRIVER);
        assertThat(shop.sim.runUntil(() -> shop.isPowered(PORT), seconds(1))).isFalse();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void aMissingReadingStopsItUntilTheNextCommand(Kind kind) {
    try (var shop = kind.workshop()) {
      Job job = running(shop);
      shop.sim.simulator().unplug(Port.smart(PORT));
      shop.pass(0.01);
      assertThat(job.status()).isEqualTo(Status.FAILED);
      assertThat(shop.isPowered(PORT)).isFalse();
      assertThat(shop.alerts().get(kind + "/unplugged")).contains("port 15", "stopped");
      assertThat(shop.run(shop.mechanism)).isEqualTo(Status.FAILED);

      shop.sim.simulator().replug(Port.smart(PORT));
      assertThat(shop.sim.runUntil(() -> shop.isPowered(PORT), seconds(1))).isFalse();
      assertThat(shop.alerts()).isEmpty();
      assertThat(running(shop).status()).isEqualTo(Status.RUNNING);
    }
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void aJamStallsIt(Kind kind) {
    try (var shop = kind.workshop()) {
      Job job = running(shop);
      shop.truth.jam(kind.spec);
      shop.pass(1.2);
      assertThat(job.status()).isEqualTo(Status.STALLED);
      assertThat(shop.alerts()).containsOnlyKeys(kind + "/jam");
      assertThat(shop.sim.robot().devices().motor(kind + " motor").current().amps()).isLessThan(1);
    }
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void aLinkDropIsNoFaultOfItsOwn(Kind kind) {
    try (var shop = kind.workshop()) {
      Job job = running(shop);
      shop.sim.simulator().inject(Fault.LINK_DROP);
      shop.pass(0.3);
      assertThat(shop.isPowered(PORT)).isFalse();
      shop.pass(0.4);
      assertThat(job.status()).isEqualTo(Status.RUNNING);
      assertThat(shop.isPowered(PORT)).isTrue();
      assertThat(shop.alerts()).isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void itMustBeInTheDescription(Kind kind) {
    assertThatThrownBy(() -> new Workshop<>(kind.command))
        .hasMessageContainingAll(kind.toString(), "with(");
  }

  @Test
  void aRollerKeepsRunningUntilItIsToldOtherwise() {
    RollerSpec spec = RollerSpec.of("intake", Gearbox.of(Cartridge.BLUE, -PORT));
    try (var shop = new Workshop<>(robot -> new Roller(robot, spec), spec)) {
      Roller intake = shop.mechanism;
      List<Double> speeds = new ArrayList<>();
      for (Action action :
          List.of(intake.start(), intake.reverse(), intake.start(0.5), intake.stop())) {
        assertThat(shop.start(action).status()).isEqualTo(Status.ARRIVED);
        shop.pass(0.5);
        speeds.add(shop.truth.speed(spec).rpm());
      }
      assertThat(speeds.get(0)).isCloseTo(600, within(5.0));
      assertThat(speeds.get(1)).isCloseTo(-600, within(5.0));
      assertThat(speeds.get(2)).isBetween(280.0, 400.0);
      assertThat(speeds.get(3)).isZero();
      assertThatThrownBy(() -> Actions.parallel(intake.start(), intake.stop()))
          .hasMessageContaining("the intake");
    }
  }

  private static Job running(Workshop<Action> shop) {
    Job job = shop.start(shop.mechanism);
    shop.pass(0.6);
    assertThat(shop.isPowered(PORT)).isTrue();
    return job;
  }
}
