package org.lib5839.benchmarks;

import java.util.Objects;
import org.openjdk.jmh.results.RunResult;

/**
 * What one operation costs, on average.
 *
 * @param nanos time by the clock
 * @param cpuNanos time on a processor, which other programs disturb far less
 * @param bytes memory allocated
 */
public record Cost(double nanos, double cpuNanos, double bytes) {
  static Cost of(RunResult run) {
    if (!run.getSecondaryResults().containsKey("operations")) {
      return new Cost(
          run.getPrimaryResult().getScore(),
          score(run, CpuProfiler.LABEL),
          score(run, "gc.alloc.rate.norm"));
    }
    double operations = score(run, "operations");
    return new Cost(
        score(run, "nanos") / operations,
        score(run, "cpuNanos") / operations,
        score(run, "bytes") / operations);
  }

  private static double score(RunResult run, String label) {
    return Objects.requireNonNull(run.getSecondaryResults().get(label), label).getScore();
  }
}
