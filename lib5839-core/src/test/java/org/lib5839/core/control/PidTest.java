package org.lib5839.core.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.core.units.Units.milliseconds;
import static org.lib5839.core.units.Units.seconds;

import org.junit.jupiter.api.Test;
import org.lib5839.core.units.Time;

class PidTest {
  private static final Time TICK = milliseconds(10);

  @Test
  void addsItsThreeTermsOverTheRealTimeStep() {
    Pid pid = new Pid(new PidGains(2, 10, 0.5));
    assertThat(pid.update(1, 0, seconds(0.1))).isCloseTo(2 + 1, within(1e-12));
    assertThat(pid.update(1, 0.5, seconds(0.2))).isCloseTo(1 + 2 - 1.25, within(1e-12));
    assertThat(pid.error()).isEqualTo(0.5);
  }

  @Test
  void neitherANewTargetNorAFollowedRampMovesTheDerivative() {
    Pid pid = new Pid(new PidGains(0, 0, 1));
    assertThat(pid.update(0, 5, TICK)).isZero();
    assertThat(pid.update(100, 5, TICK)).isZero();
    assertThat(pid.update(100, 2, 5.02, TICK)).isCloseTo(0, within(1e-9));
  }

  @Test
  void doesNotWindUpWhileBlocked() {
    Pid pid = new Pid(new PidGains(10, 50, 0)).limitOutput(12);
    for (int i = 0; i < 1000; i++) {
      assertThat(pid.update(1, 0, TICK)).isLessThanOrEqualTo(12);
    }
    assertThat(pid.update(1, 1, TICK)).isCloseTo(2, within(1e-9));
  }

  @Test
  void integratesOnlyInsideItsZone() {
    Pid pid = new Pid(new PidGains(0, 1, 0)).integrateWithin(1);
    assertThat(pid.update(0.5, 0, seconds(1))).isEqualTo(0.5);
    assertThat(pid.update(2, 0, seconds(1))).isZero();
  }

  @Test
  void theFilterSpreadsAStepInTheMeasurement() {
    Pid pid = new Pid(new PidGains(0, 0, 1)).filterDerivative(milliseconds(30));
    assertThat(pid.update(0, 0, TICK)).isZero();
    assertThat(pid.update(0, 1, TICK)).isCloseTo(-25, within(1e-9));
    assertThat(pid.update(0, 1, TICK)).isCloseTo(-18.75, within(1e-9));
  }

  @Test
  void wrapsBothTheErrorAndItsDerivative() {
    Pid pid = new Pid(new PidGains(1, 0, 1)).wrapAngles();
    double target = Math.toRadians(-150);
    assertThat(Math.toDegrees(pid.update(target, Math.toRadians(170), TICK)))
        .isCloseTo(40, within(1e-9));
    assertThat(Math.toDegrees(pid.update(target, Math.toRadians(-175), seconds(1))))
        .isCloseTo(25 - 15, within(1e-9));
  }

  @Test
  void newGainsKeepTheIntegralAndAResetDropsIt() {
    Pid pid = new Pid(new PidGains(0, 3, 0));
    assertThat(pid.update(1, 0, seconds(1))).isEqualTo(3);
    pid.setGains(pid.gains().withKI(30));
    assertThat(pid.update(1, 1, TICK)).isEqualTo(3);
    pid.reset();
    assertThat(pid.update(1, 1, TICK)).isZero();
  }

  @Test
  void aMissingReadingGivesZeroAndLeavesNoTrace() {
    Pid pid = new Pid(new PidGains(1, 0, 1));
    assertThat(pid.update(1, 0, TICK)).isEqualTo(1);
    assertThat(pid.update(1, Double.NaN, TICK)).isZero();
    assertThat(pid.update(1, 0.5, TICK)).isEqualTo(0.5);
    assertThat(pid.update(1, 0.75, Time.ZERO)).isEqualTo(0.25);
  }

  @Test
  void refusesAGainThatIsNotANumber() {
    assertThatThrownBy(() -> new PidGains(1, Double.NaN, 0)).hasMessageContaining("kI");
  }
}
