package org.lib5839.robot.till;

import java.util.Collection;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.action.Action;
import org.lib5839.core.action.Status;
import org.lib5839.core.io.Mode;
import org.lib5839.core.units.Time;
import org.lib5839.robot.Auto;
import org.lib5839.robot.Robot;
import org.lib5839.robot.Subsystem;

/** Runs a block program for one period of a match, and logs where it is. */
final class Runner implements Subsystem {
  private final Supplier<Optional<Machine>> selected;
  private @Nullable Machine latest;

  Runner(Robot robot, Supplier<Optional<Machine>> selected) {
    this.selected = selected;
    robot.add(this);
    robot.actions().byDefault(new DriverPeriod());
    robot.log().add("blocks/program", String.class, () -> latest == null ? "" : latest.name());
    robot.log().add("blocks/lines", String.class, () -> latest == null ? "" : latest.lines());
    robot.log().add("blocks/problem", String.class, () -> latest == null ? "" : latest.problem());
  }

  void runAutonomous(Machine machine, Auto auto) {
    latest = machine;
    machine.begin(Mode.AUTONOMOUS, auto::report);
    // Stepping from here, after the tick's actions, lets one motion follow another with no gap.
    Action tick = new NextTick();
    machine.step();
    try {
      while (machine.isBusy()) {
        auto.run(tick);
        machine.step();
      }
    } finally {
      machine.noteIfCutOff();
    }
    machine.stop();
  }

  /** Drops a program that has been replaced, since its lines no longer mean anything. */
  void forgetUnless(Collection<Machine> current) {
    latest = current.contains(latest) ? latest : null;
  }

  @Override
  public void act(Time dt) {
    if (latest != null) {
      latest.display().update(dt);
    }
  }

  @Override
  public void stop() {
    if (latest != null) {
      latest.stop();
    }
  }

  /** Runs the program that is selected as driver control begins, until that period ends. */
  private final class DriverPeriod implements Action {
    private @Nullable Machine machine;

    @Override
    public void start() {
      machine = selected.get().filter(Machine::hasDriverScripts).orElse(null);
      if (machine != null) {
        latest = machine;
        machine.begin(Mode.DRIVER, problem -> {});
      }
    }

    @Override
    public Status step(Time dt) {
      if (machine != null) {
        machine.step();
      }
      return Status.RUNNING;
    }
  }

  private static final class NextTick implements Action {
    private int steps;

    @Override
    public void start() {
      steps = 0;
    }

    @Override
    public Status step(Time dt) {
      return ++steps > 1 ? Status.ARRIVED : Status.RUNNING;
    }
  }
}
