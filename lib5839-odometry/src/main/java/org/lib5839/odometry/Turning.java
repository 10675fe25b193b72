package org.lib5839.odometry;

import java.util.ArrayList;
import java.util.List;
import org.lib5839.core.Alerts;
import org.lib5839.odometry.MotionSensor.Role;

/**
 * Measures each turn by the best sources at hand, and twice a second compares all the sources. The
 * comparison teaches the filter their errors, so the pods are ready calibrated when a gyro fails.
 */
final class Turning {
  private static final double WINDOW_SECONDS = 0.5;
  private static final double GATE = 3.5;
  // How far apart in time two sensors may have been sampled.
  private static final double SKEW_SECONDS = 0.004;
  // Square radians per second squared, for each second.
  private static final double DRIFT_WANDER = 2e-11;
  private static final double DISAGREEMENT = Math.toRadians(10);
  private static final double UNSEEN_TURN_VARIANCE_PER_METER = 0.3;

  final GyroCalibration[] calibrations;

  /** The variance of the turn that {@link #measure} returned last. */
  double variance;

  private final PoseFilter filter;
  private final TurnSource[] sources;
  private final Alarm disagreement;
  private double windowSeconds;

  private double rate;
  private double rateAtWindowStart;

  Turning(Layout layout, PoseFilter filter, Alerts alerts) {
    this.filter = filter;
    List<TurnSource> found = new ArrayList<>();
    List<GyroCalibration> gyros = new ArrayList<>();
    List<String> podNames = new ArrayList<>();
    for (int i = 0; i < layout.sensors.length; i++) {
      if (Layout.has(layout.gyros, i)) {
        TurnSource source = new TurnSource(layout, 1L << i, Role.GYRO, filter);
        found.add(source);
        gyros.add(new GyroCalibration(i, layout.sensors[i], source, filter));
      } else if (Layout.has(layout.pods, i)) {
        podNames.add(layout.sensors[i].name());
      }
    }
    if (layout.weights(layout.pods).seesTurn) {
      found.add(new TurnSource(layout, layout.pods, Role.POD, filter));
    }
    if (layout.weights(layout.wheels).seesTurn) {
      found.add(new TurnSource(layout, layout.wheels, Role.WHEEL, filter));
    }
    sources = found.toArray(new TurnSource[0]);
    calibrations = gyros.toArray(new GyroCalibration[0]);
    disagreement =
        new Alarm(
            alerts,
            "pods/disagree",
            "the IMU and the pods "
                + podNames
                + " disagree about turning; check each pod's direction and position");
  }

  /** Takes the gyros' known errors out of their steps, and returns those that are not yet fit. */
  long correctGyros(double[] steps, long usable, double seconds) {
    long learning = 0;
    for (GyroCalibration gyro : calibrations) {
      if (Layout.has(usable, gyro.index)) {
        steps[gyro.index] = gyro.source.corrected(steps[gyro.index], seconds);
      }
      learning |= gyro.isLearning() ? 1L << gyro.index : 0;
    }
    return learning;
  }

  /**
   * Returns this tick's turn, and lists its terms in the filter.
   *
   * @param trusted the sensors that may give the turn
   * @param learning gyros that are only to be compared with the rest
   * @param fallback the turn to use if no one source sees it
   */
  double measure(Steps steps, long trusted, long learning, double forward, double fallback) {
    int gyros = 0;
    for (TurnSource source : sources) {
      source.measure(trusted | learning, steps.step, forward, steps.seconds);
      gyros += source.role == Role.GYRO && (source.members & trusted) != 0 ? 1 : 0;
    }
    filter.clearTerms();
    int wanted = Math.max(1, gyros);
    double share = 1.0 / wanted;
    int used = 0;
    double turn = 0;
    variance = 0;
    for (int i = 0; i < sources.length && used < wanted; i++) {
      TurnSource source = sources[i];
      if (source.available && (source.members & trusted) != 0) {
        turn += share * source.corrected(source.raw, source.exposure);
        variance += share * share * source.variance;
        source.addTerms(share, source.raw, source.exposure);
        used++;
      }
    }
    if (used == 0) {
      variance = UNSEEN_TURN_VARIANCE_PER_METER * Math.abs(forward);
      return fallback;
    }
    return turn;
  }

  /** Takes the motion that was settled on. */
  void learn(long trusted, double travel, double turn, double seconds) {
    for (GyroCalibration gyro : calibrations) {
      gyro.update(seconds, travel, Math.abs(turn));
    }
    rate = seconds > 0 ? turn / seconds : rate;
    windowSeconds += seconds;

    if (windowSeconds < WINDOW_SECONDS) {
      return;
    }
    for (TurnSource best : sources) {
      if (best.wholeWindow && (best.members & trusted) != 0) {
        for (TurnSource other : sources) {
          if (other != best && other.wholeWindow) {
            compare(best, other);
          }
        }
        break;
      }
    }
    for (GyroCalibration gyro : calibrations) {
      filter.addVariance(gyro.source.drift, DRIFT_WANDER * windowSeconds);
    }
    startWindow();
  }

  void startWindow() {
    for (TurnSource source : sources) {
      source.startWindow();
    }
    windowSeconds = 0;

    rateAtWindowStart = rate;
  }

  private void compare(TurnSource best, TurnSource other) {
    double bestTurn = best.corrected(best.windowRaw, best.windowExposure);
    double surprise = bestTurn - other.corrected(other.windowRaw, other.windowExposure);
    if (best.role == Role.GYRO && other.role == Role.POD && other.windowVariance > 0) {
      disagreement.set(Math.abs(surprise) > DISAGREEMENT + 0.2 * Math.abs(bestTurn));
    }
    filter.clearTerms();
    other.addTerms(1, other.windowRaw, other.windowExposure);
    best.addTerms(-1, best.windowRaw, best.windowExposure);
    double skew = SKEW_SECONDS * (rate - rateAtWindowStart);
    double noise = best.windowNoise() + other.windowNoise() + skew * skew + 1e-9;
    if (surprise * surprise <= GATE * GATE * (noise + filter.termVariance())) {
      filter.correct(surprise, noise);
    }
  }
}
