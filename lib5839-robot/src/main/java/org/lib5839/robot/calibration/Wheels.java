package org.lib5839.robot.calibration;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import org.lib5839.core.description.Cartridge;
import org.lib5839.core.description.WheelSpec;
import org.lib5839.core.geometry.Twist;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.io.Outputs;

/** Turns a wanted motion into voltages, and steers any modules for it. */
final class Wheels {
  // Below this rim speed, the voltage for friction fades rather than flipping.
  private static final double CREEP = 0.04;

  private final Rig rig;
  private final Layout layout;
  private final Tracker tracker;
  private Sample latest;

  Wheels(Rig rig, Layout layout, Tracker tracker) {
    this.rig = rig;
    this.layout = layout;
    this.tracker = tracker;
    latest = rig.tick();
  }

  /** Lets a tick pass, and tracks it. */
  @CanIgnoreReturnValue
  Sample tick() {
    latest = rig.tick();
    tracker.update(latest);
    return latest;
  }

  /** Lets a tick pass at rest. One in which nothing rolls is not tracked, so no drift builds up. */
  Sample idle() {
    latest = rig.tick();
    if (!latest.isStill()) {
      tracker.update(latest);
    }
    return latest;
  }

  /** Points any modules for a motion. */
  void steer(Twist motion) {
    for (int i = 0; i < rig.modules().specs().size(); i++) {
      Vector2 at = layout.wheels().get(i).position();
      double y = at.y() * tracker.unknowns()[layout.trackScale(i)];
      rig.modules()
          .steerAlong(i, motion.dx() - motion.dtheta() * y, motion.dy() + motion.dtheta() * at.x());
    }
  }

  /**
   * Applies the voltage at which a free robot would keep a velocity, and some more for friction.
   */
  void drive(Twist velocity, double frictionVolts) {
    for (int i = 0; i < layout.wheels().size(); i++) {
      double speed = rimSpeed(i, velocity);
      setVolts(i, speed * voltsPerSpeed(i) + frictionVolts * Numbers.clamp(speed / CREEP, 1));
    }
  }

  /**
   * Applies one voltage to every wheel, the way that a motion turns it, with a small correction.
   */
  void driveAlike(Twist motion, double volts, Twist correction) {
    for (int i = 0; i < layout.wheels().size(); i++) {
      setVolts(
          i, volts * Math.signum(rimSpeed(i, motion)) + rimSpeed(i, correction) * voltsPerSpeed(i));
    }
  }

  private double rimSpeed(int wheel, Twist velocity) {
    Roller roller = layout.wheel(wheel, latest);
    double[] unknowns = tracker.unknowns();
    return (roller.axis().dot(new Vector2(velocity.dx(), velocity.dy()))
            + roller.leverAt(unknowns) * velocity.dtheta())
        / unknowns[roller.scale()];
  }

  /** Voltages here are an 11 W motor's; a 5.5 W motor gets the same share of its own. */
  private double voltsPerSpeed(int wheel) {
    WheelSpec spec = layout.wheels().get(wheel);
    Cartridge cartridge = spec.motors().get(0).cartridge();
    return cartridge.voltsPerSpeed()
        / spec.metersPerMotorRadian()
        * (Outputs.MAX_VOLTS / cartridge.fullVoltage().volts());
  }

  private void setVolts(int wheel, double volts) {
    rig.setThrottle(wheel, volts / Outputs.MAX_VOLTS);
  }
}
