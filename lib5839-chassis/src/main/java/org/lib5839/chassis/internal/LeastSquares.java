package org.lib5839.chassis.internal;

import java.util.ArrayList;
import java.util.List;

/** The weighted pseudo-inverse of a drivetrain's rows. */
public final class LeastSquares {
  private static final double SINGULAR = 1e-9;

  private LeastSquares() {}

  /**
   * Returns one column of the pseudo-inverse for each row. Summed with the wheels' speeds they give
   * the best-fit velocity; dotted with a wanted force and torque, each gives its wheel's share of
   * the least total effort.
   *
   * @param holonomic false to leave sideways motion out, which a tank's wheels neither make nor
   *     measure
   */
  public static List<WheelRow> invert(List<WheelRow> rows, double[] weights, boolean holonomic) {
    double xx = 0;
    double xy = 0;
    double xw = 0;
    double yy = holonomic ? 0 : 1;
    double yw = 0;
    double ww = 0;
    for (int i = 0; i < rows.size(); i++) {
      WheelRow row = rows.get(i);
      xx += weights[i] * row.perVx() * row.perVx();
      xy += weights[i] * row.perVx() * row.perVy();
      xw += weights[i] * row.perVx() * row.perOmega();
      yy += weights[i] * row.perVy() * row.perVy();
      yw += weights[i] * row.perVy() * row.perOmega();
      ww += weights[i] * row.perOmega() * row.perOmega();
    }
    WheelRow x = new WheelRow(yy * ww - yw * yw, xw * yw - xy * ww, xy * yw - xw * yy);
    WheelRow y = new WheelRow(x.perVy(), xx * ww - xw * xw, xy * xw - xx * yw);
    WheelRow w = new WheelRow(x.perOmega(), y.perOmega(), xx * yy - xy * xy);
    double determinant = x.dot(xx, xy, xw);
    if (!(determinant > SINGULAR * xx * yy * ww)) {
      throw new IllegalArgumentException(
          "the powered wheels cannot both move and turn the robot; check their positions and motors");
    }
    List<WheelRow> columns = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      double scale = weights[i] / determinant;
      double a = rows.get(i).perVx() * scale;
      double b = rows.get(i).perVy() * scale;
      double c = rows.get(i).perOmega() * scale;
      columns.add(new WheelRow(x.dot(a, b, c), y.dot(a, b, c), w.dot(a, b, c)));
    }
    return columns;
  }
}
