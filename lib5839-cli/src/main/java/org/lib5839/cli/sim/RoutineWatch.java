package org.lib5839.cli.sim;

import static org.lib5839.core.units.Units.seconds;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lib5839.core.io.Mode;
import org.lib5839.core.units.Time;
import org.lib5839.robot.Robot;

/** Follows one autonomous period as a field would: it ends the period when the time is up. */
final class RoutineWatch {
  private static final double TAIL_SECONDS = 0.5;
  private static final double SLACK_SECONDS = 1e-6;

  private final Bench bench;
  private final Robot robot;
  private final List<RoutineRun.Moment> trace = new ArrayList<>();
  private final Map<String, String> alerts = new LinkedHashMap<>();
  private Map<String, String> lastAlerts = Map.of();
  private double period = Double.NaN;
  private double now;
  private double endedAt = Double.NaN;

  RoutineWatch(Bench bench) {
    this.bench = bench;
    robot = bench.loop().robot();
  }

  boolean goesOn() {
    if (now + SLACK_SECONDS >= period) {
      bench.simulator().setMode(Mode.DISABLED);
    }
    return Double.isNaN(endedAt) || now + SLACK_SECONDS < endedAt + TAIL_SECONDS;
  }

  void tickEnded() {
    if (Double.isNaN(period)) {
      period = robot.autos().selected().map(r -> r.info().period()).orElse(seconds(15)).seconds();
    }
    Time time = bench.simulator().time();
    now = time.seconds();
    boolean done = robot.autos().lastResult().isPresent();
    endedAt = done && Double.isNaN(endedAt) ? now : endedAt;
    trace.add(
        new RoutineRun.Moment(time, done, bench.simulator().truePose(), robot.drive().pose()));
    if (!lastAlerts.equals(robot.alerts().active())) {
      lastAlerts = robot.alerts().active();
      alerts.putAll(lastAlerts);
    }
  }

  RoutineRun finish() {
    bench.loop().logFailure().ifPresent(why -> alerts.put("log/failed", why));
    return new RoutineRun(
        robot.autos().lastResult().orElseThrow(),
        trace,
        alerts,
        robot.field(),
        robot.devices().description().body());
  }
}
