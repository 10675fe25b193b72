package org.lib5839.core;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Quantity;

/**
 * Checks on configuration. Each returns its value, or throws an {@link IllegalArgumentException}
 * that names it.
 */
public final class Require {
  private Require() {}

  /** Refuses NaN and the infinities. */
  @CanIgnoreReturnValue
  public static double finite(String name, double value) {
    if (!Double.isFinite(value)) {
      throw refusal(name, "a finite number", value);
    }
    return value;
  }

  /** Refuses NaN and the infinities. */
  @CanIgnoreReturnValue
  public static <Q extends Quantity<Q>> Q finite(String name, Q value) {
    finite(name, value.si());
    return value;
  }

  /** Refuses a point with a coordinate that is not finite. */
  @CanIgnoreReturnValue
  public static Vector2 finite(String name, Vector2 point) {
    if (!point.isFinite()) {
      throw refusal(name, "a finite point", point);
    }
    return point;
  }

  /** Refuses anything but a finite number above zero. */
  @CanIgnoreReturnValue
  public static double positive(String name, double value) {
    if (!(Double.isFinite(value) && value > 0)) {
      throw refusal(name, "above zero and finite", value);
    }
    return value;
  }

  /** Refuses anything but a finite value above zero. */
  @CanIgnoreReturnValue
  public static <Q extends Quantity<Q>> Q positive(String name, Q value) {
    if (!(Double.isFinite(value.si()) && value.si() > 0)) {
      throw refusal(name, "above zero and finite", value);
    }
    return value;
  }

  /** Refuses anything but a finite number of zero or more. */
  @CanIgnoreReturnValue
  public static double notNegative(String name, double value) {
    if (!(Double.isFinite(value) && value >= 0)) {
      throw refusal(name, "zero or more, and finite", value);
    }
    return value;
  }

  /** Refuses anything but a finite value of zero or more. */
  @CanIgnoreReturnValue
  public static <Q extends Quantity<Q>> Q notNegative(String name, Q value) {
    if (!(Double.isFinite(value.si()) && value.si() >= 0)) {
      throw refusal(name, "zero or more, and finite", value);
    }
    return value;
  }

  /** Refuses a number outside {@code [min, max]}. */
  @CanIgnoreReturnValue
  public static double between(String name, double value, double min, double max) {
    if (!(value >= min && value <= max)) {
      throw refusal(name, "from " + min + " to " + max, value);
    }
    return value;
  }

  private static IllegalArgumentException refusal(String name, String wanted, Object value) {
    return new IllegalArgumentException(name + " must be " + wanted + ", but is " + value);
  }
}
