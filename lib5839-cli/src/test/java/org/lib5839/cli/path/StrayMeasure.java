package org.lib5839.cli.path;

import static org.lib5839.core.units.Units.meters;

import java.util.List;
import org.lib5839.core.geometry.Pose;
import org.lib5839.pursuit.Path;

/** Lets tests in other packages measure stray as the follow command does. */
public final class StrayMeasure {
  private StrayMeasure() {}

  public static double inches(Path path, List<Pose> driven) {
    return meters(Stray.measure(path, driven.stream().map(Pose::position).toList(), true).worst())
        .inches();
  }
}
