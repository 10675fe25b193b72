package org.lib5839.cli.internal.sim;

import com.google.common.math.StatsAccumulator;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lib5839.cli.sim.RoutineRun;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Rotation;

/** Sums up runs of one routine over several seeds. */
final class RunStatistics {
  private static final int FAILURES_SHOWN = 10;

  private final StatsAccumulator time = new StatsAccumulator();
  private final StatsAccumulator x = new StatsAccumulator();
  private final StatsAccumulator y = new StatsAccumulator();
  private final StatsAccumulator heading = new StatsAccumulator();
  private final StatsAccumulator error = new StatsAccumulator();
  private final List<String> failures = new ArrayList<>();
  private String name = "";
  private @Nullable Rotation firstHeading;

  static void describe(RoutineRun run, PrintWriter out) {
    out.println(run);
    out.printf(
        Locale.ROOT,
        "  drove %.0f in; closest to a wall or obstacle %.1f in; its estimate ended %.2f in out%n",
        run.distanceDriven().inches(),
        run.closestApproach().inches(),
        run.estimateError().inches());
  }

  void add(long seed, RoutineRun run) {
    name = run.result().name();
    Pose end = run.endPose();
    if (firstHeading == null) {
      firstHeading = end.heading();
    }
    time.add(run.result().time().seconds());
    x.add(end.position().xLength().inches());
    y.add(end.position().yLength().inches());
    // Measured from the first, so that 359° and 1° are 2° apart.
    heading.add(firstHeading.compassDegrees() - end.heading().minus(firstHeading).degrees());
    error.add(run.estimateError().inches());
    if (!run.succeeded()) {
      failures.add("seed " + seed + ", " + run.result());
    }
  }

  boolean allSucceeded() {
    return failures.isEmpty();
  }

  void print(PrintWriter out) {
    long successes = time.count() - failures.size();
    out.printf(
        Locale.ROOT,
        "%s: %d of %d runs succeeded (%.1f%%)%n",
        name,
        successes,
        time.count(),
        100.0 * successes / time.count());
    out.printf("%-22s%9s%9s%9s%9s%n", "", "mean", "sd", "min", "max");
    row(out, "time (s)", time);
    row(out, "final x (in)", x);
    row(out, "final y (in)", y);
    row(out, "final heading (deg)", heading);
    row(out, "estimate's error (in)", error);
    failures.stream().limit(FAILURES_SHOWN).forEach(out::println);
    if (failures.size() > FAILURES_SHOWN) {
      out.printf("and %d more%n", failures.size() - FAILURES_SHOWN);
    }
  }

  private static void row(PrintWriter out, String label, StatsAccumulator values) {
    out.printf(
        Locale.ROOT,
        "%-22s%9.2f%9.2f%9.2f%9.2f%n",
        label,
        values.mean(),
        values.count() > 1 ? values.sampleStandardDeviation() : 0,
        values.min(),
        values.max());
  }
}
