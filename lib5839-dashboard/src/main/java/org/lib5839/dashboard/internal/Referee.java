package org.lib5839.dashboard.internal;

import static org.lib5839.core.units.Units.seconds;

import org.lib5839.core.io.Mode;
import org.lib5839.core.units.Time;
import org.lib5839.robot.Remote;
import org.lib5839.robot.RobotStatus;
import org.lib5839.robot.Routine;
import org.lib5839.robot.SimulationControl;
import org.lib5839.robot.log.LogTick;

/** Ends a simulated autonomous period once its routine is over or its time is up. */
final class Referee {
  private static final long SETTLE_MICROS = 500_000;
  private static final long NEVER = Long.MAX_VALUE;

  private final Remote remote;
  private final SimulationControl simulation;
  private long endMicros = NEVER;

  Referee(Remote remote, SimulationControl simulation) {
    this.remote = remote;
    this.simulation = simulation;
  }

  void watch(Batch batch) {
    remote.status().ifPresent(status -> batch.ticks().forEach(tick -> watch(tick, status)));
  }

  private void watch(LogTick tick, RobotStatus status) {
    long now = tick.timeMicros();
    for (LogTick.Change change : tick.changes()) {
      String name = change.entry().name();
      if (name.equals(Entries.MODE)) {
        endMicros = change.value().equals(Mode.AUTONOMOUS.name()) ? now + period(status) : NEVER;
      } else if (name.equals(Entries.RESULT) && endMicros != NEVER && !change.value().equals("")) {
        endMicros = Math.min(endMicros, now + SETTLE_MICROS);
      }
    }
    if (now >= endMicros) {
      endMicros = NEVER;
      if (status.mode() == Mode.AUTONOMOUS) {
        simulation.setMode(Mode.DISABLED);
      }
    }
  }

  private static long period(RobotStatus status) {
    Time period =
        status.routines().stream()
            .filter(routine -> routine.name().equals(status.selected()))
            .findFirst()
            .map(Routine.Info::period)
            .orElse(seconds(60));
    return Math.round(period.seconds() * 1e6);
  }
}
