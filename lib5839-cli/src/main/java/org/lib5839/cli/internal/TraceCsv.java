package org.lib5839.cli.internal;

import org.lib5839.core.geometry.Pose;

/** The CSV of one row a tick, in seconds, inches and compass degrees. */
public final class TraceCsv {
  private static final int DECIMALS = 3;

  private final StringBuilder csv =
      new StringBuilder("path,t,done,x,y,heading,est_x,est_y,est_heading\n");

  /** Adds a tick of the path at a position in its file, from 1. */
  public void add(int path, double seconds, boolean done, Pose truth, Pose estimate) {
    csv.append(path)
        .append(',')
        .append(Numbers.fixed(seconds, DECIMALS))
        .append(done ? ",1" : ",0");
    append(truth);
    append(estimate);
    csv.append('\n');
  }

  /** Returns the header and the rows so far. */
  public String text() {
    return csv.toString();
  }

  private void append(Pose pose) {
    // Rounded first, so that a hair left of north is 0 and not 360.
    double heading = Math.rint(pose.heading().compassDegrees() * 1000) / 1000 % 360;
    for (double value :
        new double[] {
          pose.position().xLength().inches(), pose.position().yLength().inches(), heading
        }) {
      csv.append(',').append(Numbers.fixed(value, DECIMALS));
    }
  }
}
