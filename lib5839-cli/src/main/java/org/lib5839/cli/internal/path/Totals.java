package org.lib5839.cli.internal.path;

import java.util.List;
import org.lib5839.cli.internal.Numbers;

/** The sum of several runs, with the worst of their errors in metres. */
record Totals(long arrived, int paths, double seconds, double stray, double endError) {
  static Totals of(List<Run> runs) {
    return new Totals(
        runs.stream().filter(run -> run.status().arrived()).count(),
        runs.size(),
        runs.stream().mapToDouble(Run::seconds).sum(),
        runs.stream().mapToDouble(run -> run.stray().worst()).max().orElse(0),
        runs.stream().mapToDouble(Run::endError).max().orElse(0));
  }

  boolean allArrived() {
    return arrived == paths;
  }

  @Override
  public String toString() {
    return arrived
        + " of "
        + paths
        + " arrived in "
        + Numbers.inSeconds(seconds)
        + "; worst stray "
        + Numbers.inInches(stray)
        + ", worst end "
        + Numbers.inInches(endError);
  }
}
