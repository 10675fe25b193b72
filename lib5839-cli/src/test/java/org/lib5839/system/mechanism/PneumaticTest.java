package org.lib5839.system.mechanism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lib5839.core.action.Status;
import org.lib5839.core.io.Mode;
import org.lib5839.core.mechanism.PneumaticSpec;
import org.lib5839.robot.Job;
import org.lib5839.robot.mechanism.Pneumatic;

class PneumaticTest {
  private static final PneumaticSpec WINGS = PneumaticSpec.of("wings", 'C', 'D');

  @Test
  void arrivesOnlyOnceThePistonsHaveMoved() {
    try (var shop = new Workshop<>(r -> new Pneumatic(r, WINGS), WINGS)) {
      Job opening = shop.start(shop.mechanism.open());
      shop.pass(0.08);
      assertThat(shop.truth.opening(WINGS)).isBetween(0.1, 0.9);
      assertThat(shop.finish(opening, () -> {})).isEqualTo(Status.ARRIVED);
      assertThat(shop.truth.opening(WINGS)).isEqualTo(1);
      assertThat(shop.start(shop.mechanism.open()).status()).isEqualTo(Status.ARRIVED);
      shop.run(shop.mechanism.toggle());
      assertThat(shop.truth.opening(WINGS)).isZero();
    }
  }

  @Test
  void keepsItsPositionThroughAChangeOfMode() {
    PneumaticSpec clamp = PneumaticSpec.of("clamp", 'C').startingOpen();
    try (var shop = new Workshop<>(r -> new Pneumatic(r, clamp), clamp)) {
      assertThat(shop.truth.opening(clamp)).isEqualTo(1);
      shop.run(shop.mechanism.close());
      for (Mode mode : List.of(Mode.DISABLED, Mode.AUTONOMOUS, Mode.DRIVER)) {
        shop.sim.setMode(mode);
        shop.pass(0.3);
        assertThat(shop.truth.opening(clamp)).isZero();
        assertThat(shop.mechanism.isOpen()).isFalse();
      }
    }
  }

  @Test
  void theAirRunsOut() {
    try (var shop = new Workshop<>(r -> new Pneumatic(r, WINGS), WINGS)) {
      for (int i = 0; i < 10; i++) {
        shop.run(shop.mechanism.toggle());
      }
      // Twenty fills of 3.9 mL from 400 mL, by Boyle's law.
      assertThat(shop.truth.airPsi())
          .isCloseTo(114.7 * Math.exp(-20 * 3.9 / 400) - 14.7, within(0.1));
      shop.truth.setAirPsi(18);
      shop.run(shop.mechanism.open());
      assertThat(shop.truth.opening(WINGS)).isZero();
    }
  }
}
