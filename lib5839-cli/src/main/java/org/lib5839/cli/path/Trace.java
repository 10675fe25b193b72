package org.lib5839.cli.path;

import java.util.List;
import org.lib5839.core.geometry.Pose;

/** The CSV of one row a tick, in seconds, inches and compass degrees. */
final class Trace {
  private Trace() {}

  static String csvOf(List<Run> runs) {
    StringBuilder csv = new StringBuilder("path,t,done,x,y,heading,est_x,est_y,est_heading\n");
    for (Run run : runs) {
      for (Run.Sample sample : run.samples()) {
        csv.append(run.number())
            .append(',')
            .append(Numbers.fixed(sample.seconds(), 3))
            .append(sample.done() ? ",1" : ",0");
        append(csv, sample.truth());
        append(csv, sample.estimate());
        csv.append('\n');
      }
    }
    return csv.toString();
  }

  private static void append(StringBuilder csv, Pose pose) {
    double heading = Math.rint(pose.heading().compassDegrees() * 1000) / 1000 % 360;
    for (double value :
        new double[] {
          pose.position().xLength().inches(), pose.position().yLength().inches(), heading
        }) {
      csv.append(',').append(Numbers.fixed(value, 3));
    }
  }
}
