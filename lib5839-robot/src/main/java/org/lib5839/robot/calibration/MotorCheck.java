package org.lib5839.robot.calibration;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.geometry.Twist;

/** Finds reversed, swapped and idle drive motors. Each wheel has its own pattern over the moves. */
final class MotorCheck {
  private static final double LEAST_SHARE = 0.4;

  private MotorCheck() {}

  /** Returns each motor's true sign. */
  static double[] run(Layout layout, HandMoves moves, Faults faults) {
    List<MotorSpec> motors = layout.motors();
    double[] signs = new double[motors.size()];
    int[] described = IntStream.range(0, signs.length).map(layout::wheelOf).toArray();
    int[] found = described.clone();
    Twist forward = new Twist(1, 0, 0);
    double pushed = HandMoves.size(layout, moves.push(), forward);
    for (int i = 0; i < signs.length; i++) {
      double share =
          moves.push().motor(i)
              / (pushed * HandMoves.expected(layout, described[i], moves.push(), forward));
      signs[i] = Math.copySign(1, share);
      if (Math.abs(share) < LEAST_SHARE) {
        faults.block(
            Words.of(motors.get(i))
                + " hardly turned with the wheels; check its port, its cartridge, its gears and any PTO");
      } else {
        found[i] = likeliestWheel(layout, moves, i, signs[i]);
      }
    }
    faults.misplaced(
        motors,
        described,
        found,
        layout.wheels().stream().map(wheel -> "the " + wheel.name() + " wheel").toList());
    for (int i = 0; i < signs.length; i++) {
      // A swapped motor has another's sign, which is likely to be right once it is put back.
      if (signs[i] < 0 && found[i] == described[i] && isCounting(moves, i, pushed)) {
        faults.reversed(motors.get(i), "robot/motors/" + motors.get(i).name() + "/reversed");
      }
    }
    return signs;
  }

  private static boolean isCounting(HandMoves moves, int motor, double pushed) {
    return Math.abs(moves.push().motor(motor)) >= LEAST_SHARE * pushed;
  }

  private static int likeliestWheel(Layout layout, HandMoves moves, int motor, double sign) {
    double[] misfit = new double[layout.wheels().size()];
    addMisfit(layout, moves.turn(), new Twist(0, 0, 1), motor, sign, misfit);
    if (layout.isHolonomic()) {
      addMisfit(layout, moves.slide().orElseThrow(), new Twist(0, 1, 0), motor, sign, misfit);
    }
    return IntStream.range(0, misfit.length)
        .boxed()
        .min(Comparator.comparingDouble(wheel -> misfit[wheel]))
        .orElseThrow();
  }

  private static void addMisfit(
      Layout layout, Sample sample, Twist motion, int motor, double sign, double[] misfit) {
    double[] expected = new double[misfit.length];
    Arrays.setAll(expected, wheel -> HandMoves.expected(layout, wheel, sample, motion));
    double largest = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
    double counted = sign * sample.motor(motor) / HandMoves.size(layout, sample, motion);
    for (int wheel = 0; wheel < misfit.length; wheel++) {
      misfit[wheel] += Numbers.square((counted - expected[wheel]) / largest);
    }
  }
}
