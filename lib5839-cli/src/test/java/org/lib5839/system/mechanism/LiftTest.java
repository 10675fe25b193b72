package org.lib5839.system.mechanism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.core.units.Units.degrees;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.kilograms;
import static org.lib5839.core.units.Units.seconds;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lib5839.core.action.Status;
import org.lib5839.core.description.Cartridge;
import org.lib5839.core.io.Port;
import org.lib5839.core.mechanism.Gearbox;
import org.lib5839.core.mechanism.LiftSpec;
import org.lib5839.core.tuning.DisplayUnit;
import org.lib5839.core.units.Angle;
import org.lib5839.core.units.Length;
import org.lib5839.core.units.Quantity;
import org.lib5839.robot.Job;
import org.lib5839.robot.mechanism.Lift;
import org.lib5839.sim.Fault;

class LiftTest {
  private static final LiftSpec<Length> LIFT =
      linear(1.5).preset("low", inches(0)).preset("middle", inches(10)).preset("high", inches(20));

  private static LiftSpec<Length> linear(double mass) {
    return LiftSpec.linear(
        "lift", Gearbox.of(Cartridge.GREEN, 17), inches(2), kilograms(mass), inches(24));
  }

  private static LiftSpec<Angle> arm(Gearbox gears, double mass) {
    return LiftSpec.arm("arm", gears, inches(12), kilograms(mass), degrees(-40), degrees(130));
  }

  static Stream<Object[]> lifts() {
    Gearbox slow = Gearbox.of(Cartridge.RED, 17).gears(12, 60);
    Gearbox fast = Gearbox.of(Cartridge.GREEN, 17, -18).gears(12, 36);
    Gearbox small = Gearbox.of(Cartridge.SMALL_MOTOR, -17).gears(12, 60);
    return Stream.of(
        new Object[] {"linear", linear(1.5), linear(1.5)},
        new Object[] {"linear, 60 % heavier", linear(1.5), linear(2.4)},
        new Object[] {"linear, a third of the mass", linear(1.5), linear(0.5)},
        new Object[] {"linear, banded", linear(5).assisted(0.8), linear(5).assisted(0.8)},
        new Object[] {"slow arm", arm(slow, 1.5), arm(slow, 1.5)},
        new Object[] {"fast arm", arm(fast, 0.8), arm(fast, 0.8)},
        new Object[] {"fast arm, 50 % heavier", arm(fast, 0.8), arm(fast, 1.2)},
        new Object[] {"fast arm, half the mass", arm(fast, 0.8), arm(fast, 0.4)},
        new Object[] {"5.5 W arm", arm(small, 0.3), arm(small, 0.3)},
        new Object[] {
          "sensed arm",
          arm(fast, 0.8).withRotationSensor(-19, degrees(300)),
          arm(fast, 0.8).withRotationSensor(-19, degrees(300))
        });
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("lifts")
  <Q extends Quantity<Q>> void movesAndHoldsOnDefaultGains(
      String name, LiftSpec<Q> spec, LiftSpec<Q> built) {
    try (var shop =
        new Workshop<>(
            r -> new Lift<>(r, spec), Workshop.describe(spec), Workshop.describe(built))) {
      DisplayUnit unit = DisplayUnit.of(spec.top().getClass());
      shop.run(shop.mechanism.home());
      double[] overshoot = {0};
      double error = 0;
      double slowest = 0;
      for (double share : new double[] {0.85, 0.3, 0.33, 1, 0, 0.5}) {
        Q target = spec.bottom().plus(spec.top().minus(spec.bottom()).times(share));
        double way = Math.signum(target.minus(shop.truth.position(built)).si());
        double began = shop.now();
        Status status =
            shop.finish(
                shop.start(shop.mechanism.moveTo(target)),
                () ->
                    overshoot[0] =
                        Math.max(
                            overshoot[0], way * shop.truth.position(built).minus(target).si()));
        assertThat(status).as("to %s", target).isEqualTo(Status.ARRIVED);
        slowest = Math.max(slowest, shop.now() - began);
        for (int i = 0; i < 10; i++) {
          error = Math.max(error, shop.truth.position(built).minus(target).abs().si());
          shop.pass(0.1);
        }
      }
      System.out.printf(
          "%s: longest move %.2f s, overshoot %.2f, holds within %.2f %s%n",
          name, slowest, unit.fromSi(overshoot[0]), unit.fromSi(error), unit.symbol());
      assertThat(unit.fromSi(error)).isLessThan(spec.isArm() ? 1.2 : 0.17);
      // Only the integral can find a load that the description lacks, and that takes time.
      double allowed = spec.isArm() ? (spec.equals(built) ? 1 : 7) : 0.17;
      assertThat(unit.fromSi(overshoot[0])).isLessThan(allowed);
      assertThat(shop.alerts()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLiftThatStartsRaisedHomesBeforeItsFirstMove(boolean withSwitch) {
    LiftSpec<Length> spec =
        withSwitch ? LIFT.assisted(0.9).withBottomSwitch('B') : LIFT.assisted(0.9);
    try (var shop = new Workshop<>(r -> new Lift<>(r, spec), spec)) {
      assertThat(shop.mechanism.isHomed()).isEqualTo(withSwitch);
      shop.truth.place(spec, inches(15));
      shop.pass(0.05);
      if (withSwitch) {
        assertThat(shop.run(shop.mechanism.home())).isEqualTo(Status.ARRIVED);
      }
      assertThat(shop.run(shop.mechanism.moveTo("middle"))).isEqualTo(Status.ARRIVED);
      assertThat(shop.truth.position(spec).inches()).isCloseTo(10, within(0.17));
    }
  }

  @Test
  void aDescribedStartNeedsNoHoming() {
    LiftSpec<Length> spec = LIFT.assisted(0.9).startingAt(inches(12));
    try (var shop = new Workshop<>(r -> new Lift<>(r, spec), spec)) {
      shop.finish(
          shop.start(shop.mechanism.moveTo("high")),
          () -> assertThat(shop.truth.position(spec).inches()).isGreaterThan(11.9));
      assertThat(shop.truth.position(spec).inches()).isCloseTo(20, within(0.17));
    }
  }

  @Test
  void neitherAMoveNorAStickPassesTheSoftLimits() {
    LiftSpec<Length> spec = linear(1.5).limitedTo(inches(2), inches(18));
    try (var shop = new Workshop<>(r -> new Lift<>(r, spec), spec)) {
      assertThat(shop.run(shop.mechanism.moveTo(inches(30)))).isEqualTo(Status.FAILED);
      assertThat(shop.alerts().get("lift/limit")).contains("30", "18");
      for (double stick : new double[] {-1, 5, -0.5}) {
        shop.finish(
            shop.start(shop.mechanism.jog(() -> stick).timeout(seconds(3))),
            () -> assertThat(shop.truth.position(spec).inches()).isBetween(1.8, 18.2));
        assertThat(shop.truth.position(spec).inches()).isCloseTo(stick > 0 ? 18 : 2, within(0.17));
      }
    }
  }

  @Test
  void aStickAtRestMovesNothingAndHoldsWhereItWasLetGo() {
    try (var shop = new Workshop<>(r -> new Lift<>(r, LIFT), LIFT)) {
      double[] stick = {0};
      shop.start(shop.mechanism.jog(() -> stick[0]));
      shop.pass(0.3);
      assertThat(shop.isPowered(17)).isFalse();
      stick[0] = 0.5;
      shop.pass(1.2);
      stick[0] = Double.NaN;
      shop.pass(0.4);
      double held = shop.truth.position(LIFT).inches();
      shop.pass(2);
      assertThat(held).isBetween(6.0, 10.0);
      assertThat(shop.truth.position(LIFT).inches()).isCloseTo(held, within(0.1));
    }
  }

  @Test
  void stepsThroughPresetsAsTheyAreTuned() {
    try (var shop = new Workshop<>(r -> new Lift<>(r, LIFT), LIFT)) {
      shop.sim.robot().tunables().number("lift/presets/high").set(22);
      shop.start(shop.mechanism.stepUp());
      shop.pass(0.3);
      shop.run(shop.mechanism.stepUp());
      shop.run(shop.mechanism.stepUp());
      assertThat(shop.truth.position(LIFT).inches()).isCloseTo(22, within(0.17));
      shop.run(shop.mechanism.stepDown());
      assertThat(shop.truth.position(LIFT).inches()).isCloseTo(10, within(0.17));
      shop.run(shop.mechanism.stepDown());
      shop.pass(0.1);
      assertThat(shop.isPowered(17)).as("resting on its stop").isFalse();
      assertThatThrownBy(() -> shop.mechanism.moveTo("top"))
          .hasMessageContaining("[low, middle, high]");
    }
  }

  @Test
  void aBlockedMoveStallsAndHoldsThere() {
    try (var shop = new Workshop<>(r -> new Lift<>(r, LIFT), LIFT)) {
      Job move = shop.start(shop.mechanism.moveTo("high"));
      shop.pass(0.7);
      shop.truth.jam(LIFT);
      assertThat(shop.finish(move, () -> {})).isEqualTo(Status.STALLED);
      double blockedAt = shop.truth.position(LIFT).inches();
      shop.truth.clearJam(LIFT);
      shop.pass(1);
      assertThat(shop.truth.position(LIFT).inches()).isCloseTo(blockedAt, within(0.2));
      assertThat(shop.alerts()).containsOnlyKeys("lift/jam");
    }
  }

  @Test
  void withADeadSwitchTheDriverCanStillCreep() {
    LiftSpec<Length> spec = LIFT.withBottomSwitch('B');
    try (var shop = new Workshop<>(r -> new Lift<>(r, spec), spec)) {
      shop.sim.simulator().unplug(Port.threeWire('B'));
      shop.pass(0.02);
      assertThat(shop.run(shop.mechanism.home())).isEqualTo(Status.STALLED);
      assertThat(shop.alerts().get("lift/homing")).contains("switch");
      shop.run(shop.mechanism.jog(() -> 1).timeout(seconds(1)));
      assertThat(shop.truth.position(spec).inches()).isBetween(3.0, 7.0);
    }
  }

  @Test
  void afterFallingWhileUnpluggedItHomesAgain() {
    try (var shop = new Workshop<>(r -> new Lift<>(r, LIFT), LIFT)) {
      shop.run(shop.mechanism.moveTo("high"));
      shop.sim.simulator().unplug(Port.smart(17));
      shop.pass(1);
      shop.sim.simulator().replug(Port.smart(17));
      shop.pass(0.05);
      assertThat(shop.mechanism.isHomed()).isFalse();
      shop.run(shop.mechanism.moveTo("middle"));
      assertThat(shop.truth.position(LIFT).inches()).isCloseTo(10, within(0.17));
    }
  }

  @Test
  void aLinkDropOnlyPausesAMove() {
    try (var shop = new Workshop<>(r -> new Lift<>(r, LIFT), LIFT)) {
      Job move = shop.start(shop.mechanism.moveTo("high"));
      shop.pass(0.7);
      shop.sim.simulator().inject(Fault.LINK_DROP);
      assertThat(shop.finish(move, () -> {})).isEqualTo(Status.ARRIVED);
      assertThat(shop.truth.position(LIFT).inches()).isCloseTo(20, within(0.17));
      assertThat(shop.alerts()).isEmpty();
    }
  }

  @Test
  void goesOnWithOneOfTwoMotors() {
    LiftSpec<Length> spec =
        LiftSpec.linear(
            "lift", Gearbox.of(Cartridge.GREEN, 17, -18), inches(2), kilograms(1.5), inches(24));
    try (var shop = new Workshop<>(r -> new Lift<>(r, spec), spec)) {
      Job move = shop.start(shop.mechanism.moveTo(inches(20)));
      shop.pass(0.6);
      shop.sim.simulator().unplug(Port.smart(18));
      assertThat(shop.finish(move, () -> {})).isEqualTo(Status.ARRIVED);
      assertThat(shop.truth.position(spec).inches()).isCloseTo(20, within(0.17));
      assertThat(shop.alerts().get("lift/unplugged")).contains("port 18", "weaker");
    }
  }

  @Test
  void aLoadThatIsTooHeavyIsRefusedAtStartUp() {
    LiftSpec<Length> spec = linear(4);
    assertThatThrownBy(() -> new Workshop<>(r -> new Lift<>(r, spec), spec))
        .hasMessageContainingAll("too heavy", "17", "gear it down");
  }
}
