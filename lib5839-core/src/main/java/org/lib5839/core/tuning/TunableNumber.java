package org.lib5839.core.tuning;

import java.math.BigDecimal;
import java.math.MathContext;
import org.lib5839.core.Require;

/** One number of a {@link Tunable}, in the unit that people read and type. */
public final class TunableNumber {
  // Enough for any measurement, and few enough to hide the rounding of a change of unit.
  private static final MathContext SHOWN_DIGITS = new MathContext(12);

  private final Tunable<?> owner;
  private final String name;
  private final DisplayUnit unit;
  private double value;
  private double defaultValue;
  private boolean tuned;
  private boolean unsaved;

  TunableNumber(Tunable<?> owner, String name, DisplayUnit unit) {
    this.owner = owner;
    this.name = name;
    this.unit = unit;
  }

  /** Returns its name, such as {@code "lift/gains/kP"}. */
  public String name() {
    return name;
  }

  /** Returns its unit. */
  public DisplayUnit unit() {
    return unit;
  }

  /** Returns its value now. A flag is 0 or 1. */
  public double value() {
    return value;
  }

  /** Returns the value that the code gives it. */
  public double defaultValue() {
    return defaultValue;
  }

  /** Returns whether the tuning file or a live change overrides the code's value. */
  public boolean isTuned() {
    return tuned;
  }

  /** Returns whether it has changed since the last save. */
  public boolean isUnsaved() {
    return unsaved;
  }

  /**
   * Changes it.
   *
   * @throws IllegalArgumentException if the value is refused, in which case nothing changes
   */
  public void set(double newValue) {
    owner.override(name, unit.toSi(Require.finite(name, newValue)));
    unsaved = true;
  }

  /** Goes back to the code's value. The next save removes it from the tuning file. */
  public void reset() {
    owner.removeOverride(name);
    unsaved = true;
  }

  void update(double si, double defaultSi, boolean nowTuned) {
    value = shown(si);
    defaultValue = shown(defaultSi);
    tuned = nowTuned;
  }

  void setUnsaved(boolean nowUnsaved) {
    unsaved = nowUnsaved;
  }

  private double shown(double si) {
    return Double.isFinite(si)
        ? BigDecimal.valueOf(unit.fromSi(si)).round(SHOWN_DIGITS).doubleValue()
        : si;
  }
}
