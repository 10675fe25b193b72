package org.lib5839.robot;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.Require;
import org.lib5839.core.action.Action;
import org.lib5839.core.action.Status;
import org.lib5839.core.description.ImuSpec;
import org.lib5839.core.device.Devices;
import org.lib5839.core.units.Time;

/**
 * What must hold before a routine or the driver gets the robot. Every IMU is waited for by default.
 * No wait is endless: one that runs out raises an alert, and the program goes on without it.
 */
public final class Readiness {
  private static final class Condition {
    final String name;
    final BooleanSupplier holds;
    double secondsLeft;

    Condition(String name, BooleanSupplier holds, Time limit) {
      this.name = name;
      this.holds = holds;
      secondsLeft = limit.seconds();
    }
  }

  private record Preparation(String name, Action action) {}

  private final Devices devices;
  private final Scheduler scheduler;
  private final List<ImuStartUp> imus;
  private final List<Condition> conditions = new ArrayList<>();
  private final Deque<Preparation> preparations = new ArrayDeque<>();
  private @Nullable Job preparing;
  private boolean skipped;
  private String waitingFor = "";

  Readiness(Devices devices, Scheduler scheduler) {
    this.devices = devices;
    this.scheduler = scheduler;
    imus =
        devices.description().devices(ImuSpec.class).stream()
            .map(imu -> new ImuStartUp(imu, devices))
            .toList();
  }

  /** Waits until a condition has held once. The limit counts only time for which it is enabled. */
  public void waitFor(String name, BooleanSupplier condition, Time limit) {
    conditions.add(new Condition(name, condition, Require.positive("the limit of " + name, limit)));
  }

  /** Runs an action, such as homing, when the robot is first enabled and the conditions hold. */
  public void prepare(String name, Action action, Time limit) {
    preparations.add(new Preparation(name, action.timeout(limit)));
  }

  /** Waits for nothing, and prepares nothing, from now on. */
  public void skip() {
    skipped = true;
    waitingFor = "";
  }

  /** Returns whether the wait is over. */
  public boolean isReady() {
    return waitingFor.isEmpty();
  }

  /** Returns the name of what is being waited for, or "". */
  public String waitingFor() {
    return waitingFor;
  }

  /** Makes each IMU calibrate at start-up, even if the Brain did so while it was being carried. */
  void distrustImus() {
    imus.forEach(ImuStartUp::distrust);
  }

  /** Runs before the localizer, from which it hides any IMU that cannot be trusted. */
  void superviseImus(boolean linkUp) {
    for (int i = 0; i < imus.size(); i++) {
      imus.get(i).update(linkUp);
    }
  }

  void update(boolean enabled) {
    if (skipped) {
      return;
    }
    waitingFor = "";
    for (int i = conditions.size() - 1; i >= 0; i--) {
      if (isSettled(conditions.get(i), enabled)) {
        conditions.remove(i);
      } else {
        waitingFor = conditions.get(i).name;
      }
    }
    for (int i = 0; i < imus.size(); i++) {
      waitingFor = imus.get(i).isSettled() ? waitingFor : imus.get(i).name();
    }
    while (isReady() && enabled && !preparations.isEmpty()) {
      advance(preparations.getFirst());
    }
  }

  private boolean isSettled(Condition condition, boolean enabled) {
    condition.secondsLeft -= enabled ? devices.inputs().dt().seconds() : 0;
    // Checked first, so that a condition which throws is given up like any other.
    if (condition.secondsLeft < 0) {
      giveUp(condition.name, "timed out");
      return true;
    }
    return condition.holds.getAsBoolean();
  }

  private void advance(Preparation next) {
    if (preparing == null || preparing.status() == Status.CANCELLED) {
      preparing = scheduler.start(next.action());
    }
    Status status = preparing.status();
    if (status == Status.RUNNING || status == Status.CANCELLED) {
      waitingFor = next.name();
      return;
    }
    if (!status.arrived()) {
      giveUp(next.name(), status.label());
    }
    preparations.removeFirst();
    preparing = null;
  }

  /** Drops what was being waited for when the team's code threw, so that the next mode works. */
  void abandon() {
    if (preparing != null) {
      preparations.removeFirst();
      preparing = null;
    }
  }

  private void giveUp(String name, String why) {
    devices.alerts().raise("ready/" + name, "'" + name + "' " + why + "; going on without it");
  }
}
