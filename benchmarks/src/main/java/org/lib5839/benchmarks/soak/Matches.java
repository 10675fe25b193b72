package org.lib5839.benchmarks.soak;

import org.lib5839.core.geometry.Pose;
import org.lib5839.core.io.Backend;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.Outputs;
import org.lib5839.robot.Robot;
import org.lib5839.robot.RobotLoop;
import org.lib5839.sim.Simulator;

/** The simulator on a field that runs skills, then driver control, then a pause, for ever. */
final class Matches implements Backend {
  private static final int PAUSE_TICKS = 300;
  private static final int AUTONOMOUS_TICKS = 4500;
  private static final int DRIVER_TICKS = 1200;

  private final Simulator simulator;
  private final Pose start;
  private volatile boolean begun;
  private int tick;

  Matches(RobotLoop example) {
    Robot robot = example.robot();
    start = robot.autos().named(Host.ROUTINE).info().start().orElseThrow();
    simulator =
        Simulator.builder(example.description()).field(robot.field()).startAt(start).build();
    simulator.setMode(Mode.DISABLED);
    simulator.setCompetitionConnected(true);
  }

  /** Starts the first pause. Any thread may call it. */
  void begin() {
    begun = true;
  }

  @Override
  public boolean read(Inputs inputs) {
    if (begun) {
      referee();
      tick = (tick + 1) % (PAUSE_TICKS + AUTONOMOUS_TICKS + DRIVER_TICKS);
    }
    return simulator.read(inputs);
  }

  @Override
  public void write(Outputs outputs) {
    simulator.write(outputs);
  }

  private void referee() {
    if (tick < PAUSE_TICKS) {
      simulator.setMode(Mode.DISABLED);
      if (tick == PAUSE_TICKS / 2) {
        simulator.teleport(start);
      }
    } else if (tick < PAUSE_TICKS + AUTONOMOUS_TICKS) {
      simulator.setMode(Mode.AUTONOMOUS);
    } else {
      simulator.setMode(Mode.DRIVER);
      simulator.controller().setLeftStick(0.3 * Math.cos(tick / 30.0), 0.3 * Math.sin(tick / 30.0));
      simulator.controller().setRightStick(0.3 * Math.sin(tick / 70.0), 0);
    }
  }
}
