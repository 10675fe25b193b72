package org.lib5839.robot.till;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lib5839.chassis.Drive;
import org.lib5839.chassis.DriverControl;
import org.lib5839.core.action.Action;
import org.lib5839.core.action.Status;
import org.lib5839.core.units.Time;
import org.lib5839.robot.Scheduler;
import org.lib5839.robot.till.internal.Form;

/**
 * Keeps the drive at the power that a script last gave, until another drive command or the end of
 * that script.
 */
final class DrivePower implements Action {
  // A driver loop that is held up must not leave the robot running on old stick positions.
  private static final int LOOP_LEASE_TICKS = 5;

  /** How three efforts from -1 to 1 drive the robot. */
  interface Style {
    void apply(DriverControl control, double first, double second, double third);
  }

  static final Style STILL = (control, first, second, third) -> control.arcade(0, 0);

  private final Drive drive;
  private final Scheduler scheduler;
  private final DriverControl control;
  private final Set<Object> requirements;
  private Style style = STILL;
  private double first;
  private double second;
  private double third;
  private @Nullable Script owner;
  private @Nullable Script mover;
  private int age;

  DrivePower(Drive drive, Scheduler scheduler) {
    this.drive = drive;
    this.scheduler = scheduler;
    control = new DriverControl(drive);
    requirements = Set.of(drive);
  }

  /** Notes that a script's motion is about to take the drive. */
  void moving(Script script) {
    mover = script;
  }

  /** Notes that a script's motion has ended. */
  void moved(Script script) {
    mover = script.equals(mover) ? null : mover;
  }

  /**
   * Returns whether a script must leave the drive alone: the driver loop gives way to any other.
   */
  boolean isTakenFrom(Script script) {
    boolean powered = owner != null && !owner.equals(script) && owner.isRunning();
    return isDriverLoop(script) && (powered || (mover != null && mover.isRunning()));
  }

  void set(Script script, Style newStyle, double a, double b, double c) {
    owner = script;
    style = newStyle;
    first = a;
    second = b;
    third = c;
    age = 0;
    if (!scheduler.isRunning(this)) {
      scheduler.start(this);
    }
  }

  void release() {
    mover = null;
    scheduler.cancel(this);
  }

  @Override
  public Status step(Time dt) {
    if (owner == null || !owner.isRunning() || (isDriverLoop(owner) && ++age > LOOP_LEASE_TICKS)) {
      cancel();
      return Status.ARRIVED;
    }
    style.apply(control, first, second, third);
    return Status.RUNNING;
  }

  @Override
  public void cancel() {
    owner = null;
    drive.stop();
  }

  @Override
  public Set<Object> requirements() {
    return requirements;
  }

  private static boolean isDriverLoop(Script script) {
    return script.head().form() == Form.DRIVER_LOOP;
  }
}
