package org.lib5839.core.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.core.units.Units.milliseconds;
import static org.lib5839.core.units.Units.seconds;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lib5839.core.units.Time;

class SimpleControllersTest {
  private static final Time TICK = milliseconds(10);

  @Test
  void feedforwardAddsFrictionSpeedAccelerationAndGravity() {
    Feedforward model = new Feedforward(0.5, 2, 0.1, 1);
    assertThat(model.volts(-3, 10)).isEqualTo(-0.5 - 6 + 1 + 1);
    assertThat(model.volts(0, 0)).isEqualTo(1);
    assertThat(model.volts(0, 10)).isEqualTo(0.5 + 1 + 1);
    assertThat(model.armVolts(Math.PI / 3, 0, 0)).isCloseTo(0.5, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(doubles = {300, -300})
  void takeBackHalfSettlesAFlywheel(double target) {
    TakeBackHalf controller = new TakeBackHalf(0.5, 12);
    double speed = 0;
    for (int i = 0; i < 800; i++) {
      double output = controller.update(target, speed, TICK);
      assertThat(output * Math.signum(target)).isBetween(0.0, 12.0);
      speed += (output * 40 - speed) * TICK.seconds() / 1.5;
    }
    assertThat(speed).isCloseTo(target, within(1.0));
    assertThat(controller.update(target, Double.NaN, TICK)).isZero();
    assertThat(controller.update(0, speed, TICK)).isZero();
  }

  @Test
  void bangBangKeepsItsStateInsideTheBandAndNeverBrakes() {
    BangBang controller = new BangBang(12, 5);
    assertThat(Stream.of(90, 103, 106, 97, 94).map(speed -> controller.update(100, speed)))
        .containsExactly(12.0, 12.0, 0.0, 0.0, 12.0);
    assertThat(controller.update(-100, 0)).isEqualTo(-12);
    assertThat(controller.update(0, -50)).isZero();
    assertThat(controller.update(100, Double.NEGATIVE_INFINITY)).isZero();
  }

  @Test
  void theSlewLimiterChangesRateAsItPassesZero() {
    SlewLimiter limiter = new SlewLimiter(1, 4);
    assertThat(limiter.update(10, seconds(2))).isEqualTo(2);
    assertThat(limiter.update(-10, seconds(1))).isEqualTo(-0.5);
    assertThat(limiter.update(-0.25, seconds(1))).isEqualTo(-0.25);
    assertThat(limiter.update(Double.NaN, seconds(1))).isZero();
  }

  @Test
  void settlingNeedsAnUnbrokenSpellInsideTheTolerance() {
    SettleCondition settle = new SettleCondition(1, milliseconds(20));
    assertThat(Stream.of(0.5, 0.5, Double.NaN, 0.5, -0.5, 0.0).map(e -> settle.update(e, TICK)))
        .containsExactly(false, false, false, false, false, true);
    settle.reset();
    assertThat(settle.update(0, TICK)).isFalse();
  }

  @Test
  void anErrorThatIsPassingThroughZeroIsNotSettled() {
    SettleCondition settle = new SettleCondition(1, 10, Time.ZERO);
    assertThat(Stream.of(0.5, 0.0, -0.5, -0.55).map(e -> settle.update(e, TICK)))
        .containsExactly(false, false, false, true);
  }
}
