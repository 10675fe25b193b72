package org.lib5839.robot.calibration;

import java.util.Arrays;
import java.util.Optional;
import org.lib5839.core.units.Length;
import org.lib5839.robot.calibration.Prompt.Task;

/** Asks the person for the gap between the wall and the robot, until the answer can be believed. */
final class Tape {
  private static final int ATTEMPTS = 3;
  private static final double MOST_SLACK = 0.2;
  private static final double NUDGE = 0.002;
  private static final double MOST_DRIFT = Math.toRadians(10) / 60;

  /** Where on the robot's back to measure to. */
  enum Spot {
    MIDDLE(
        0,
        "the middle of its back, to 1/16 in. Step out of the lane, then type it (such as 47 3/16 or 119.9 cm), and it will drive on."),
    LEFT_CORNER(1, "its back left corner, and type it."),
    RIGHT_CORNER(
        -1, "its back right corner. Step out of the lane, then type it, and it will drive on.");

    private final int side;
    private final String request;

    Spot(int side, String request) {
      this.side = side;
      this.request = "Without moving the robot, measure from the wall to " + request;
    }
  }

  private final Layout layout;
  private final Dialog dialog;
  private final Pilot pilot;
  private final Tracker tracker;

  Tape(Layout layout, Dialog dialog, Pilot pilot) {
    this.layout = layout;
    this.dialog = dialog;
    this.pilot = pilot;
    tracker = pilot.tracker();
  }

  /**
   * Returns the metres to the middle of the back. A reading more than some share from the robot's
   * count is asked for twice.
   */
  double measure(Spot spot, double slack) {
    Length toTheLeft = layout.robot().body().width().times(spot.side / 2.0);
    String request = spot.request;
    String text = request;
    Optional<Length> previous = Optional.empty();
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      double counted = tracker.position().x();
      Length skew = toTheLeft.times(Math.sin(tracker.heading()));
      Optional<Length> reading =
          TapeReading.parse(askWhileStill(new Prompt(Task.MEASURE_GAP, toTheLeft, text)))
              .map(skew::plus);
      double error = reading.map(it -> Math.abs(it.si() / counted - 1)).orElse(Double.NaN);
      boolean repeated =
          reading.isPresent()
              && previous.isPresent()
              && Math.abs(reading.get().si() - previous.get().si()) < 2 * NUDGE;
      if (Math.abs(tracker.position().x() - counted) > NUDGE) {
        text = "The robot was moved. " + request;
      } else if (reading.isEmpty()) {
        text = "That is not a length. " + request;
      } else if (error <= slack || (repeated && error <= MOST_SLACK)) {
        return reading.get().si();
      } else if (repeated) {
        throw new Doubt(
            "the tape says %.1f in and the robot counted %.1f in; if nothing held it, check the cartridge, the gears and the wheel diameter in the description",
            reading.get().inches(), Words.toInches(counted));
      } else {
        text = "That is not what the robot counted. Measure it again, and type it.";
      }
      previous = reading;
    }
    throw new Doubt("%d tape readings in a row could not be used", ATTEMPTS);
  }

  /** The wait also shows whether an IMU drifts too much to steer by. */
  private String askWhileStill(Prompt prompt) {
    double[] drift = new double[layout.imus().size()];
    double[] seconds = {0};
    String answer =
        dialog.ask(
            prompt,
            () -> {
              Sample sample = pilot.idle();
              if (sample.isStill()) {
                seconds[0] += sample.seconds();
                Arrays.setAll(drift, i -> drift[i] + sample.imu(i));
              }
              return sample;
            });
    for (int i = 0; i < drift.length; i++) {
      if (Math.abs(drift[i]) > MOST_DRIFT * Math.max(2, seconds[0])) {
        throw new Doubt(
            "%s drifts %.0f deg a minute; start again, and keep the robot still while the IMU calibrates",
            Words.of(layout.imus().get(i)), 60 * Math.toDegrees(Math.abs(drift[i]) / seconds[0]));
      }
    }
    return answer;
  }
}
