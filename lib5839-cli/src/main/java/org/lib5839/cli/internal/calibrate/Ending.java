package org.lib5839.cli.internal.calibrate;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.lib5839.cli.Cli;
import org.lib5839.core.asset.Asset;
import org.lib5839.core.asset.AtomicFiles;
import org.lib5839.core.tuning.TuningFile;
import org.lib5839.robot.calibration.Calibration;
import org.lib5839.robot.calibration.CalibrationResult;

/** Prints a calibration's result, saves what was accepted, and gives the exit code. */
record Ending(Session.Plan plan, boolean dryRun, PrintWriter out) {

  static TuningFile readTuning(Path file) {
    return Files.exists(file)
        ? TuningFile.read(Asset.file(file, TuningFile.LIMIT))
        : TuningFile.EMPTY;
  }

  /** The values are printed first, so that a save which fails does not lose them. */
  int report(CalibrationResult result, Path file, Supplier<TuningFile> tuning) throws IOException {
    Printout.print(result, out);
    if (plan.scope() == Calibration.Scope.SET_UP_CHECK) {
      boolean sound = result.succeeded() && result.findings().isEmpty();
      out.println(sound ? "The set-up check passed." : "Nothing was saved.");
      return sound ? Cli.SUCCESS : Cli.FAILED;
    }
    if (dryRun || result.tuning().isEmpty()) {
      out.println("Nothing was saved.");
    } else {
      AtomicFiles.write(file, tuning.get().text());
      out.println(
          "Saved "
              + result.tuning().size()
              + " values to "
              + file
              + (result.succeeded() ? "." : ", and none from a refused fit."));
    }
    return result.succeeded() ? Cli.SUCCESS : Cli.FAILED;
  }
}
