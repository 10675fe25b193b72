package org.lib5839.system.mechanism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lib5839.core.units.Units.degrees;
import static org.lib5839.core.units.Units.seconds;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lib5839.core.action.Status;
import org.lib5839.core.description.Cartridge;
import org.lib5839.core.io.Port;
import org.lib5839.core.mechanism.CatapultSpec;
import org.lib5839.core.mechanism.Gearbox;
import org.lib5839.robot.Job;
import org.lib5839.robot.mechanism.Catapult;
import org.lib5839.sim.Fault;

class CatapultTest {
  private static final Gearbox GEARS = Gearbox.of(Cartridge.RED, -16).gears(24, 36);
  private static final CatapultSpec SWITCHED = CatapultSpec.withSwitch("catapult", GEARS, 'A');

  static Stream<CatapultSpec> catapults() {
    return Stream.of(
        SWITCHED,
        SWITCHED.withoutRatchet(),
        CatapultSpec.withSwitch("catapult", Gearbox.of(Cartridge.RED, 16), 'A'),
        CatapultSpec.withRotationSensor("catapult", GEARS, -17, degrees(20)));
  }

  @ParameterizedTest
  @MethodSource("catapults")
  void firesOnceForEachCommandAndStaysLoadedBetween(CatapultSpec spec) {
    try (var shop = new Workshop<>(r -> new Catapult(r, spec), spec)) {
      assertThat(shop.run(shop.mechanism.reload())).isEqualTo(Status.ARRIVED);
      for (int shot = 1; shot <= 3; shot++) {
        shop.pass(2);
        assertThat(shop.mechanism.isLoaded()).isTrue();
        assertThat(shop.truth.shots(spec)).isEqualTo(shot - 1);
        double began = shop.now();
        assertThat(shop.run(shop.mechanism.fire())).isEqualTo(Status.ARRIVED);
        assertThat(shop.now() - began).isLessThan(0.25);
        assertThat(shop.truth.shots(spec)).isEqualTo(shot);
      }
      assertThat(shop.alerts()).isEmpty();
    }
  }

  @Test
  void firesAVolleyFromUnloaded() {
    try (var shop = new Workshop<>(r -> new Catapult(r, SWITCHED), SWITCHED)) {
      assertThat(shop.run(shop.mechanism.fire(4))).isEqualTo(Status.ARRIVED);
      shop.pass(2);
      assertThat(shop.truth.shots(SWITCHED)).isEqualTo(4).isEqualTo(shop.mechanism.shots());
      shop.run(shop.mechanism.fireRepeatedly().timeout(seconds(2.5)));
      shop.pass(2);
      assertThat(shop.truth.shots(SWITCHED)).isEqualTo(7);
      assertThat(shop.mechanism.isLoaded()).isTrue();
      assertThat(shop.isPowered(16)).isFalse();
    }
  }

  @Test
  void aVolleyKeepsItsCountWheneverTheLinkDrops() {
    // Ungeared, it passes its switch in less time than the motors run on after a drop.
    CatapultSpec spec = CatapultSpec.withSwitch("catapult", Gearbox.of(Cartridge.RED, 16), 'A');
    for (int tick = 0; tick < 100; tick += 4) {
      try (var shop = new Workshop<>(r -> new Catapult(r, spec), spec)) {
        Job volley = shop.start(shop.mechanism.fire(3));
        shop.pass(0.01 + tick * 0.01);
        shop.sim.simulator().inject(Fault.LINK_DROP);
        assertThat(shop.finish(volley, () -> {})).as("tick %d", tick).isEqualTo(Status.ARRIVED);
        assertThat(shop.truth.shots(spec)).as("tick %d", tick).isEqualTo(3);
        assertThat(shop.alerts()).isEmpty();
      }
    }
  }

  @Test
  void stopsAtAJamAndWorksOnceFreed() {
    try (var shop = new Workshop<>(r -> new Catapult(r, SWITCHED), SWITCHED)) {
      Job firing = shop.start(shop.mechanism.fire());
      shop.pass(0.3);
      shop.sim.simulator().inject(Fault.JAM);
      double jammed = shop.now();
      assertThat(shop.finish(firing, () -> {})).isEqualTo(Status.STALLED);
      assertThat(shop.now() - jammed).isBetween(0.25, 0.35);
      assertThat(shop.mechanism.isJammed()).isTrue();
      assertThat(shop.alerts()).containsOnlyKeys("catapult/jam");

      shop.truth.clearJam(SWITCHED);
      shop.pass(1);
      assertThat(shop.isPowered(16)).isFalse();
      assertThat(shop.run(shop.mechanism.fire())).isEqualTo(Status.ARRIVED);
      assertThat(shop.alerts()).isEmpty();
    }
  }

  @Test
  void bandsThatAreTooStrongStallIt() {
    CatapultSpec strong = SWITCHED.withDrawTorque(GEARS.maxTorque() * 1.5);
    try (var shop = new Workshop<>(r -> new Catapult(r, strong), strong)) {
      assertThat(shop.run(shop.mechanism.reload())).isEqualTo(Status.STALLED);
    }
  }

  @Test
  void anUnpluggedSwitchDoesNotMakeItCycleForEver() {
    try (var shop = new Workshop<>(r -> new Catapult(r, SWITCHED), SWITCHED)) {
      shop.sim.simulator().unplug(Port.threeWire('A'));
      assertThat(shop.run(shop.mechanism.reload())).isEqualTo(Status.FAILED);
      shop.pass(1);
      assertThat(shop.truth.shots(SWITCHED)).isEqualTo(1);
      assertThat(shop.alerts().get("catapult/sensor")).contains("port A");
    }
  }

  @Test
  void anUnpluggedRotationSensorStopsItAtOnce() {
    CatapultSpec spec = CatapultSpec.withRotationSensor("catapult", GEARS, 17, degrees(20));
    try (var shop = new Workshop<>(r -> new Catapult(r, spec), spec)) {
      Job firing = shop.start(shop.mechanism.fire());
      shop.pass(0.2);
      shop.sim.simulator().unplug(Port.smart(17));
      shop.pass(0.01);
      assertThat(firing.status()).isEqualTo(Status.FAILED);
      assertThat(shop.isPowered(16)).isFalse();
      assertThat(shop.alerts().get("catapult/unplugged")).contains("port 17");
    }
  }
}
