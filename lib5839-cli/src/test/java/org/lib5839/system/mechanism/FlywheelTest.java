package org.lib5839.system.mechanism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.core.units.Units.degrees;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.kilograms;
import static org.lib5839.core.units.Units.rpm;
import static org.lib5839.core.units.Units.seconds;
import static org.lib5839.core.units.Units.volts;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lib5839.core.action.Status;
import org.lib5839.core.description.Cartridge;
import org.lib5839.core.io.MotorMode;
import org.lib5839.core.io.Port;
import org.lib5839.core.mechanism.FlywheelSpec;
import org.lib5839.core.mechanism.Gearbox;
import org.lib5839.core.mechanism.RollerSpec;
import org.lib5839.robot.mechanism.Flywheel;
import org.lib5839.robot.mechanism.Roller;

class FlywheelTest {
  private static final Gearbox GEARS = Gearbox.of(Cartridge.BLUE, 15).gears(60, 12);
  private static final FlywheelSpec WHEEL =
      FlywheelSpec.of("flywheel", GEARS, inches(4), kilograms(0.12));

  @ParameterizedTest(name = "described {0} kg, built {1} kg, {2} rpm")
  @CsvSource({
    "0.12, 0.12, 2400",
    "0.12, 0.12, 900",
    "0.12, 0.12, 3000",
    "0.12, 0.24, 2400",
    "0.12, 0.06, 2400",
    "0.01, 0.01, 2000",
    "0.6, 0.6, 2400"
  })
  void spinsUpAndHoldsOnDefaultGains(double described, double built, double target) {
    FlywheelSpec spec = FlywheelSpec.of("flywheel", GEARS, inches(4), kilograms(described));
    FlywheelSpec real = FlywheelSpec.of("flywheel", GEARS, inches(4), kilograms(built));
    double flatOut = secondsFlatOut(real, target);
    try (var shop =
        new Workshop<>(
            r -> new Flywheel(r, spec), Workshop.describe(spec), Workshop.describe(real))) {
      double began = shop.now();
      assertThat(shop.run(shop.mechanism.spinUp(rpm(target)))).isEqualTo(Status.ARRIVED);
      double time = shop.now() - began;
      double worst = 0;
      for (int i = 0; i < 100; i++) {
        shop.pass(0.03);
        worst = Math.max(worst, Math.abs(shop.truth.speed(real).rpm() / target - 1));
      }
      System.out.printf(
          "flywheel %s kg to %s rpm: %.2f s (%.2f flat out), then within %.1f %%%n",
          built, target, time, flatOut, 100 * worst);
      assertThat(time).isLessThan(flatOut + 0.7);
      assertThat(worst).isLessThan(0.03);
      assertThat(shop.mechanism.shots()).isZero();
    }
  }

  /** Returns how soon 12 V brings it within 3 % of a speed, which no controller can beat. */
  private static double secondsFlatOut(FlywheelSpec spec, double target) {
    try (var shop = new Workshop<>(r -> r.devices().motor("flywheel motor"), spec)) {
      double began = shop.now();
      shop.mechanism.setVoltage(volts(12));
      shop.sim.runUntil(() -> shop.truth.speed(spec).rpm() > 0.97 * target, seconds(10));
      return shop.now() - began;
    }
  }

  @Test
  void feelsEachShotAndRecovers() {
    try (var shop = new Workshop<>(r -> new Flywheel(r, WHEEL), WHEEL)) {
      shop.run(shop.mechanism.spinUp(rpm(2400)));
      double slowest = 0;
      for (int shot = 1; shot <= 5; shot++) {
        double began = shop.now();
        shop.truth.feed(WHEEL);
        shop.pass(0.04);
        assertThat(shop.truth.speed(WHEEL).rpm()).isLessThan(2150);
        assertThat(shop.mechanism.isAtSpeed()).isFalse();
        assertThat(shop.run(shop.mechanism.recover())).isEqualTo(Status.ARRIVED);
        slowest = Math.max(slowest, shop.now() - began);
        assertThat(shop.truth.speed(WHEEL).rpm()).isCloseTo(2400, within(72.0));
        assertThat(shop.mechanism.shots()).isEqualTo(shot);
      }
      System.out.printf("flywheel recovery: %.2f s at worst%n", slowest);
      assertThat(slowest).isLessThan(0.6);
    }
  }

  @Test
  void aFeederShootsOnlyWhileTheWheelSpins() {
    RollerSpec indexer = RollerSpec.of("indexer", Gearbox.of(Cartridge.GREEN, 16));
    FlywheelSpec fed = WHEEL.fedBy(indexer, degrees(720));
    record Shooter(Flywheel wheel, Roller indexer) {}
    try (var shop =
        new Workshop<>(
            r -> new Shooter(new Flywheel(r, fed), new Roller(r, indexer)), fed, indexer)) {
      shop.run(shop.mechanism.indexer.spin().timeout(seconds(1)));
      shop.run(shop.mechanism.wheel.spinUp(rpm(2400)));
      assertThat(shop.truth.shots(fed)).isZero();
      shop.run(shop.mechanism.indexer.spin().until(() -> shop.mechanism.wheel.shots() == 3));
      assertThat(shop.truth.shots(fed)).isEqualTo(3);
    }
  }

  @Test
  void aSpeedOutOfReachFailsAndSaysSo() {
    try (var shop = new Workshop<>(r -> new Flywheel(r, WHEEL), WHEEL)) {
      assertThat(shop.run(shop.mechanism.recover())).isEqualTo(Status.FAILED);
      assertThat(shop.run(shop.mechanism.spinUp(rpm(4000)))).isEqualTo(Status.FAILED);
      assertThat(shop.alerts().get("flywheel/limit")).contains("4000", "3000");
      assertThat(shop.truth.speed(WHEEL).rpm()).isGreaterThan(2900);
      assertThatThrownBy(() -> shop.mechanism.spinUp(rpm(Double.NaN)))
          .hasMessageContaining("flywheel");
    }
  }

  @Test
  void coastsWhenStopped() {
    try (var shop = new Workshop<>(r -> new Flywheel(r, WHEEL), WHEEL)) {
      shop.run(shop.mechanism.spinUp(rpm(2400)));
      shop.run(shop.mechanism.stop());
      shop.pass(0.5);
      assertThat(shop.sim.outputs().motorMode(Port.smart(15))).isEqualTo(MotorMode.COAST);
      assertThat(shop.truth.speed(WHEEL).rpm()).isBetween(1800.0, 2350.0);
    }
  }
}
