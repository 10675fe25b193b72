package org.lib5839.core.tuning;

import java.util.stream.Stream;
import org.lib5839.core.units.Angle;
import org.lib5839.core.units.AngularVelocity;
import org.lib5839.core.units.Current;
import org.lib5839.core.units.Length;
import org.lib5839.core.units.LinearAcceleration;
import org.lib5839.core.units.LinearVelocity;
import org.lib5839.core.units.Mass;
import org.lib5839.core.units.Time;
import org.lib5839.core.units.Units;
import org.lib5839.core.units.Voltage;

/** The unit in which people read and type each kind of typed value. */
public enum DisplayUnit {
  INCHES(Length.class, "m", "in", Units.METERS_PER_INCH),
  INCHES_PER_SECOND(LinearVelocity.class, "m/s", "in/s", Units.METERS_PER_INCH),
  INCHES_PER_SECOND_SQUARED(LinearAcceleration.class, "m/s^2", "in/s^2", Units.METERS_PER_INCH),
  DEGREES(Angle.class, "rad", "deg", Math.PI / 180),
  RPM(AngularVelocity.class, "rad/s", "rpm", Math.PI / 30),
  SECONDS(Time.class, "s", "s", 1),
  VOLTS(Voltage.class, "V", "V", 1),
  AMPS(Current.class, "A", "A", 1),
  KILOGRAMS(Mass.class, "kg", "kg", 1),
  /** For a plain number, which is shown as it is. */
  NONE(Void.class, "", "", 1);

  private final Class<?> type;
  private final String siSymbol;
  private final String symbol;
  private final double inSi;

  DisplayUnit(Class<?> type, String siSymbol, String symbol, double inSi) {
    this.type = type;
    this.siSymbol = siSymbol;
    this.symbol = symbol;
    this.inSi = inSi;
  }

  /** Returns the unit for a class such as {@link Length}, or {@link #NONE}. */
  public static DisplayUnit of(Class<?> type) {
    return Stream.of(values()).filter(unit -> unit.type == type).findFirst().orElse(NONE);
  }

  /** Returns the unit for values stored in an SI unit such as {@code "m/s"}, or {@link #NONE}. */
  public static DisplayUnit ofSiSymbol(String symbol) {
    return Stream.of(values()).filter(u -> u.siSymbol.equals(symbol)).findFirst().orElse(NONE);
  }

  /** Returns this unit's symbol, such as {@code "in"}. */
  public String symbol() {
    return symbol;
  }

  /** Returns the symbol of the SI unit that it stands for, such as {@code "m"}. */
  public String siSymbol() {
    return siSymbol;
  }

  /** Converts an SI value to this unit. */
  public double fromSi(double value) {
    return value / inSi;
  }

  /** Converts a value in this unit to SI. */
  public double toSi(double value) {
    return value * inSi;
  }
}
