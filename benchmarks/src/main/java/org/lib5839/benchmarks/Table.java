package org.lib5839.benchmarks;

import com.google.common.collect.ImmutableMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.lib5839.core.io.Backend;

/** Costs as the Markdown table of docs/performance.md. */
final class Table {
  private static final String SIMULATION = "Simulation.skills";
  private static final ImmutableMap<String, String> LABELS =
      ImmutableMap.<String, String>builder()
          .put("Odometry.update", "Odometry update, three pods")
          .put("Odometry.updateAndRead", "The same, and `pose()`")
          .put("Fusion.update", "Fused update, a fix every 10th")
          .put("Fusion.updateAndRead", "The same, and `pose()`")
          .put("Kinematics.mecanum", "Mecanum inverse kinematics and desaturation")
          .put("Follower.step PURSUIT 1", "Follower step, pure pursuit")
          .put("Follower.step PURSUIT 10", "The same, on a path 10 times longer")
          .put("Follower.step TRAJECTORY 1", "Follower step, trajectory")
          .put("Follower.step TRAJECTORY 10", "The same, on a path 10 times longer")
          .put("Trajectory.generate 1", "Generating the test trajectory")
          .put("Trajectory.generate 10", "The same, 10 times longer")
          .put("Tick.skills SELECTOR", "A whole tick of the example")
          .put("Tick.skills ODOMETRY", "The same, with the Brain on its odometry page")
          .put(SIMULATION, "A tick of `skills` with the simulator")
          .buildOrThrow();

  private Table() {}

  static String of(Map<String, Cost> costs) {
    StringBuilder table =
        new StringBuilder("| Operation | Time | Processor time | Allocated |\n|---|---|---|---|\n");
    // "The same" means nothing in a table that lacks some rows.
    boolean whole = costs.keySet().equals(LABELS.keySet());
    for (String name : whole ? LABELS.keySet() : costs.keySet()) {
      Cost cost = Objects.requireNonNull(costs.get(name));
      table.append(
          String.format(
              Locale.ROOT,
              "| %s | %s | %s | %,.0f B |\n",
              whole ? LABELS.get(name) : name,
              time(cost.nanos()),
              time(cost.cpuNanos()),
              cost.bytes()));
    }
    Cost simulation = costs.get(SIMULATION);
    if (simulation != null) {
      double tickNanos = 1e9 * Backend.TICK.seconds();
      table.append(
          String.format(
              Locale.ROOT,
              "\nThe simulation runs at %.0f times real time (%.0f by processor time).\n",
              tickNanos / simulation.nanos(),
              tickNanos / simulation.cpuNanos()));
    }
    return table.toString();
  }

  private static String time(double nanos) {
    return nanos < 1000
        ? String.format(Locale.ROOT, "%.0f ns", nanos)
        : String.format(Locale.ROOT, "%.1f µs", nanos / 1000);
  }
}
