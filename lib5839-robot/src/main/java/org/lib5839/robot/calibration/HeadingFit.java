package org.lib5839.robot.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.lib5839.core.description.ImuSpec;
import org.lib5839.core.geometry.Angles;
import org.lib5839.robot.calibration.CalibrationResult.Fit;

/** A heading's scale. Between two touches of the wall, the robot truly made whole turns. */
final class HeadingFit {
  // How squarely a robot can be expected to meet a wall, and the worst that is accepted.
  private static final double SQUARENESS = Math.toRadians(0.15);
  private static final double MOST_MISFIT = Math.toRadians(2);
  private static final double MOST_SCALE_ERROR = 0.05;

  private final double scale;
  private final double sigma;
  private final double worstMisfit;

  /**
   * Fits one source of heading.
   *
   * @param wholeTurns how many the robot was told to make before each touch
   */
  HeadingFit(List<Leg> legs, List<Integer> wholeTurns, ToDoubleFunction<Sample> turn) {
    List<Double> counted = new ArrayList<>();
    double sum = 0;
    for (Leg leg : legs) {
      sum += leg.turn(turn);
      if (leg.kind() == Leg.Kind.INTO_WALL) {
        counted.add(sum);
        sum = 0;
      }
    }
    Regression regression = new Regression(1);
    regression.add(new double[] {1}, 1, 1);
    for (int i = 0; i < counted.size(); i++) {
      regression.add(new double[] {counted.get(i)}, Angles.TURN * wholeTurns.get(i), SQUARENESS);
    }
    scale = regression.solve()[0];
    worstMisfit =
        IntStream.range(0, counted.size())
            .mapToDouble(i -> Math.abs(scale * counted.get(i) - Angles.TURN * wholeTurns.get(i)))
            .max()
            .orElse(0);
    sigma = regression.sigmaOf(0) * Math.max(1, worstMisfit / SQUARENESS);
  }

  /** Returns the true turn over the counted one. */
  double scale() {
    return scale;
  }

  /** Returns the fit of an IMU, or of the wheels on a robot without one. */
  Fit describe(Optional<ImuSpec> imu) {
    FitSheet sheet = new FitSheet(imu.map(it -> "IMU '" + it.name() + "'").orElse("heading"));
    sheet.require(
        worstMisfit <= MOST_MISFIT,
        "the heading did not repeat at the wall; check that the robot's back meets it flat, and that no IMU is loose");
    imu.ifPresent(
        it -> {
          sheet.show("scale", "", it.scale(), it.scale() * scale, it.scale() * sigma);
          sheet.save("robot/sensors/" + it.name() + "/scale", it.scale() * scale);
          sheet.require(
              Math.abs(it.scale() * scale - 1) <= MOST_SCALE_ERROR,
              "a sound IMU is not this far out; mount it level, or replace it");
        });
    return sheet.finish(
        Words.format(
            "whole turns repeat within %.2f deg at the wall (limit %.0f)",
            Math.toDegrees(worstMisfit), Math.toDegrees(MOST_MISFIT)));
  }
}
