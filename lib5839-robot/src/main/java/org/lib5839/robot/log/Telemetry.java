package org.lib5839.robot.log;

import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.geometry.ChassisVelocity;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.tuning.DisplayUnit;

/**
 * Adds a team's own values to the log, under {@code /Values/}. Each is read at the end of every
 * tick and written when it has changed. Names have slashes between their parts.
 */
public interface Telemetry {
  /** Logs a plain number. */
  void addNumber(String name, DoubleSupplier value);

  /**
   * Logs a number that has a unit.
   *
   * @param si gives the value in the SI unit that {@code unit} stands for
   */
  void addNumber(String name, DisplayUnit unit, DoubleSupplier si);

  /**
   * Logs a number, boolean, string, enum, typed value, {@link Pose}, {@link Vector2}, {@code
   * Rotation}, {@link ChassisVelocity}, {@code double[]}, {@code Pose[]}, or record of those. While
   * the value is null, the log keeps the last one.
   *
   * @throws IllegalArgumentException if the name is taken, or the type is none of those
   */
  <T> void add(String name, Class<T> type, Supplier<? extends @Nullable T> value);

  /** Logs every member of an object that is marked {@link AutoLog}, under a prefix if not empty. */
  void addMarked(String prefix, Object owner);

  /**
   * Logs a value from this tick on, until the same name is put again with one of the same type. One
   * that cannot be logged raises an alert, and later values of that name are ignored.
   */
  void put(String name, Object value);
}
