package team;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.math.Quantiles;
import com.google.common.math.Stats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How well the robot knows where it is during skills. Add -Druns=100 for the full survey. */
class LocalizationTest {
  private static final int RUNS = Integer.getInteger("runs", 2);
  private static final String DRIVE = System.getProperty("drive", "");
  private static final double ROUTINE_SECONDS = trial(0, "").run.result().time().seconds();

  @Test
  void theEstimateIsCloseAndItsUncertaintyIsHonest() {
    double[] squares = new double[RUNS];
    double[] ends = new double[RUNS];
    double[] honesty = new double[RUNS];
    double[] reckoningSquares = new double[RUNS];
    double[] reckoningEnds = new double[RUNS];
    for (int seed = 0; seed < RUNS; seed++) {
      LocalizationTrial trial = trial(seed, "");
      squares[seed] = trial.meanSquareInches();
      ends[seed] = trial.endInches();
      honesty[seed] = trial.shareInRegion();
      reckoningSquares[seed] = trial.reckoningMeanSquareInches();
      reckoningEnds[seed] = trial.reckoningEndInches();
    }
    double rms = Math.sqrt(mean(squares));
    System.out.printf(
        "dead reckoning: RMS %.2f in; at the end %s in%n",
        Math.sqrt(mean(reckoningSquares)), spread(reckoningEnds));
    System.out.printf(
        "fusion: RMS %.2f in; at the end %s in; in the 95%% region %.1f%%%n",
        rms, spread(ends), 100 * mean(honesty));
    assertAll(
        () -> assertTrue(rms <= 0.75, "RMS"),
        () -> assertTrue(percentile(ends, 95) <= 1.5, "error at the end"),
        () -> assertTrue(mean(honesty) >= 0.9, "honesty"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "imu-unplug",
        "imu-recalibrate",
        "imu-freeze",
        "pod-unplug",
        "pod-stuck",
        "pod-reverse",
        "link-drop",
        "shove"
      })
  void theRoutineFinishesWithAFaultAtAnyTime(String fault) {
    double[] ends = new double[RUNS];
    double[] honesty = new double[RUNS];
    double[] reckoningEnds = new double[RUNS];
    double[] sinceShove = new double[RUNS];
    double[] sinceView = new double[RUNS];
    int finished = 0;
    int flawless = 0;
    for (int seed = 0; seed < RUNS; seed++) {
      double at = Math.round(100 * ROUTINE_SECONDS * (seed + 0.5) / RUNS) / 100.0;
      LocalizationTrial trial = trial(seed, fault + "@" + at);
      finished += trial.finished() ? 1 : 0;
      flawless += trial.run.succeeded() ? 1 : 0;
      ends[seed] = trial.endInches();
      honesty[seed] = trial.shareInRegion();
      reckoningEnds[seed] = trial.reckoningEndInches();
      if (fault.equals("shove")) {
        sinceShove[seed] = Math.max(0, trial.lastLostSeconds() - at);
        sinceView[seed] = Math.max(0, trial.lastLostSeconds() - trial.wallsInViewSeconds(at));
      }
      if (!trial.run.succeeded() || ends[seed] > 2 || sinceView[seed] > 2) {
        System.out.printf("look at --seed %d --fault %s@%s: %s%n", seed, fault, at, trial.run);
      }
    }
    System.out.printf(
        "%s: %d of %d finished, %d with every action arriving; at the end %s in (dead reckoning %s); in the 95%% region %.1f%%%n",
        fault, finished, RUNS, flawless, spread(ends), spread(reckoningEnds), 100 * mean(honesty));
    if (fault.equals("shove")) {
      System.out.printf(
          "back within 2 in: %s s from the shove's start, %s s from walls in view%n",
          spread(sinceShove), spread(sinceView));
    }
    assertTrue(finished == RUNS, "every run finishes");
    assertTrue(percentile(ends, 100) <= 2, "error at the end");
    assertTrue(percentile(sinceView, 100) <= 2, "time to recover");
  }

  private static LocalizationTrial trial(int seed, String fault) {
    return new LocalizationTrial(
        simulation -> {
          simulation.seed(seed);
          if (!DRIVE.isEmpty()) {
            simulation.drive(DRIVE);
          }
          if (!fault.isEmpty()) {
            simulation.fault(fault);
          }
        });
  }

  private static String spread(double[] values) {
    return "median %.2f, 95%% %.2f, worst %.2f"
        .formatted(percentile(values, 50), percentile(values, 95), percentile(values, 100));
  }

  private static double mean(double[] values) {
    return Stats.meanOf(values);
  }

  private static double percentile(double[] values, int index) {
    return Quantiles.percentiles().index(index).compute(values);
  }
}
