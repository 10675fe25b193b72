package org.lib5839.dashboard.panel;

import com.fasterxml.jackson.databind.JsonNode;
import org.lib5839.core.Require;

/**
 * A number that the page works out from logged values, in the units that it plots them in: inches,
 * degrees, compass headings, rpm. With no reading it is unknown, and so is all that is made of it.
 */
public final class LiveNumber {
  final JsonNode formula;

  LiveNumber(JsonNode formula) {
    this.formula = formula;
  }

  /**
   * Returns a value by the name that the Plots tab lists, such as {@code "/Robot/Pose/heading"}.
   */
  public static LiveNumber of(String name) {
    return new LiveNumber(Formula.logged("number", name));
  }

  /** Returns a constant. */
  public static LiveNumber of(double value) {
    return new LiveNumber(Formula.constant(value));
  }

  /** Returns the sum. */
  public LiveNumber plus(LiveNumber other) {
    return combine("+", other);
  }

  /** Returns the sum. */
  public LiveNumber plus(double other) {
    return plus(of(other));
  }

  /** Returns the difference. */
  public LiveNumber minus(LiveNumber other) {
    return combine("-", other);
  }

  /** Returns the difference. */
  public LiveNumber minus(double other) {
    return minus(of(other));
  }

  /** Returns the product. */
  public LiveNumber times(LiveNumber other) {
    return combine("*", other);
  }

  /** Returns the product. */
  public LiveNumber times(double other) {
    return times(of(other));
  }

  /** Returns the quotient, which is unknown for a divisor of zero. */
  public LiveNumber dividedBy(LiveNumber other) {
    return combine("/", other);
  }

  /** Returns the quotient. */
  public LiveNumber dividedBy(double other) {
    return dividedBy(of(other));
  }

  /** Returns the smaller of the two. */
  public LiveNumber min(LiveNumber other) {
    return combine("min", other);
  }

  /** Returns the larger of the two. */
  public LiveNumber max(LiveNumber other) {
    return combine("max", other);
  }

  /** Returns its size. */
  public LiveNumber abs() {
    return new LiveNumber(Formula.of("abs", formula));
  }

  /** Returns it kept within two limits. */
  public LiveNumber clamp(double least, double most) {
    return max(of(least)).min(of(most));
  }

  /** Returns whether it is greater. */
  public LiveCondition above(LiveNumber other) {
    return other.below(this);
  }

  /** Returns whether it is greater. */
  public LiveCondition above(double other) {
    return above(of(other));
  }

  /** Returns whether it is less. */
  public LiveCondition below(LiveNumber other) {
    return new LiveCondition(Formula.of("<", formula, other.formula));
  }

  /** Returns whether it is less. */
  public LiveCondition below(double other) {
    return below(of(other));
  }

  /** Returns it as text with 0 to 10 decimals, or as a dash while it is unknown. */
  public LiveText format(int decimals) {
    Require.between("the decimals of a number in a panel", decimals, 0, 10);
    return new LiveText(Formula.of("format", formula, Formula.constant(decimals)));
  }

  private LiveNumber combine(String operator, LiveNumber other) {
    return new LiveNumber(Formula.of(operator, formula, other.formula));
  }
}
