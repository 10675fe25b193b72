package org.lib5839.core.geometry;

/**
 * A movement along an arc, in the robot's own frame as it goes.
 *
 * @param dx metres rolled forward
 * @param dy metres rolled to the left
 * @param dtheta radians turned counter-clockwise
 */
public record Twist(double dx, double dy, double dtheta) {
  public static final Twist ZERO = new Twist(0, 0, 0);

  /** Returns the same arc, {@code factor} times as long. */
  public Twist times(double factor) {
    return new Twist(dx * factor, dy * factor, dtheta * factor);
  }
}
