package org.lib5839.core.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lib5839.core.units.Units.milliseconds;

import org.junit.jupiter.api.Test;
import org.lib5839.core.control.TrapezoidProfile.State;
import org.lib5839.core.filter.Filter;
import org.lib5839.core.units.Time;

/** The code shown in docs/controllers.md. */
class ControllerDocExamplesTest {
  @Test
  void aProfiledLiftArrives() {
    Time dt = milliseconds(10);
    double height = 0;
    double speed = 0;

    TrapezoidProfile profile = new TrapezoidProfile(0.8, 3);
    Feedforward model = new Feedforward(0, 10, 0.5, 1.2);
    Pid pid = new Pid(new PidGains(60, 100, 2)).limitOutput(4).filterDerivative(milliseconds(20));
    SettleCondition settled = new SettleCondition(0.002, milliseconds(100));
    State planned = State.at(height);

    for (int i = 0; i < 300 && !settled.isSettled(); i++) {
      State next = profile.sample(planned, State.at(0.5), dt);
      double acceleration = (next.velocity() - planned.velocity()) / dt.seconds();
      double volts =
          model.volts(next.velocity(), acceleration)
              + pid.update(planned.position(), planned.velocity(), height, dt);
      planned = next;
      settled.update(0.5 - height, dt);

      speed += (volts - 1.6 - 10 * speed) / 0.5 * dt.seconds(); // Heavier than the model says.
      height += speed * dt.seconds();
    }
    assertThat(settled.isSettled()).isTrue();
  }

  @Test
  void aChainRemovesASpike() {
    Time dt = milliseconds(10);
    Filter filter = Filter.chain(Filter.median(3), Filter.exponential(milliseconds(50)));
    for (double reading : new double[] {2, 2, 900, 2}) {
      double smooth = filter.update(reading, dt);
      assertThat(smooth).isEqualTo(2);
    }
  }
}
