package org.lib5839.chassis.internal;

/**
 * The speed to have at each distance from a target: a cap, then steady braking, then a proportional
 * tail whose gain a delayed loop can bear. It is a motion profile indexed by distance, so a robot
 * that lags is never left behind by a clock.
 *
 * @param endSpeed the speed at which to pass the target; above zero there is no tail
 */
public record BrakingCurve(double maxSpeed, double braking, double gain, double endSpeed) {
  /** Returns the distance inside which speed is proportional to distance. */
  public double tail() {
    return endSpeed > 0 ? 0 : braking / (gain * gain);
  }

  /** Returns the speed towards the target, with the sign of the distance. */
  public double speed(double distance) {
    return Math.copySign(Math.min(maxSpeed, uncapped(Math.abs(distance))), distance);
  }

  /** Returns how fast {@link #speed} changes with distance. */
  public double slope(double distance) {
    double speed = uncapped(Math.abs(distance));
    return speed >= maxSpeed ? 0 : Math.min(gain, braking / speed);
  }

  /** Returns about how many seconds a distance takes from rest to rest. */
  public double seconds(double distance) {
    double peak = Math.min(maxSpeed, Math.sqrt(braking * Math.abs(distance)));
    return peak > 0 ? Math.abs(distance) / peak + peak / braking : 0;
  }

  private double uncapped(double distance) {
    double tail = tail();
    return distance < tail
        ? gain * distance
        : Math.sqrt(endSpeed * endSpeed + 2 * braking * (distance - tail / 2));
  }
}
