package org.lib5839.cli.internal.path;

import java.util.List;
import org.lib5839.core.action.Status;
import org.lib5839.core.geometry.Pose;
import org.lib5839.pursuit.Path;

/**
 * What happened on one path. Lengths are metres.
 *
 * @param number the path's position in its file, from 1
 * @param seconds until the motion ended
 * @param samples one a tick, until half a second after that
 */
record Run(
    int number,
    Path path,
    Status status,
    double seconds,
    List<Sample> samples,
    Stray stray,
    List<String> alerts) {
  record Sample(double seconds, boolean done, Pose truth, double speed, Pose estimate) {
    double odometryError() {
      return truth.position().minus(estimate.position()).norm();
    }
  }

  Sample last() {
    return samples.get(samples.size() - 1);
  }

  double endError() {
    return last().truth().position().minus(path.end()).norm();
  }
}
