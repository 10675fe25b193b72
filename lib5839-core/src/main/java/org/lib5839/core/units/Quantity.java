package org.lib5839.core.units;

/**
 * The arithmetic that all typed values share.
 *
 * @param <Q> the kind of value
 */
public interface Quantity<Q extends Quantity<Q>> extends Comparable<Q> {
  /** Returns the value in its SI unit. */
  double si();

  /** Returns a value of this kind, given in its SI unit. */
  Q withSi(double value);

  /** Returns the sum. */
  default Q plus(Q other) {
    return withSi(si() + other.si());
  }

  /** Returns the difference. */
  default Q minus(Q other) {
    return withSi(si() - other.si());
  }

  /** Returns this value scaled. */
  default Q times(double factor) {
    return withSi(si() * factor);
  }

  /** Returns this value with the opposite sign. */
  default Q negated() {
    return withSi(-si());
  }

  /** Returns this value without its sign. */
  default Q abs() {
    return withSi(Math.abs(si()));
  }

  /** Returns whether this value is below the other; false if either is not a number. */
  default boolean isLessThan(Q other) {
    return si() < other.si();
  }

  /** Returns whether this value is above the other; false if either is not a number. */
  default boolean isGreaterThan(Q other) {
    return si() > other.si();
  }

  @Override
  default int compareTo(Q other) {
    return Double.compare(si(), other.si());
  }
}
