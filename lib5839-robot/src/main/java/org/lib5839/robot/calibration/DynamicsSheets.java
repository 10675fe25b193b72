package org.lib5839.robot.calibration;

import static org.lib5839.core.units.Units.seconds;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lib5839.chassis.DriveGains;
import org.lib5839.chassis.DriveModel;
import org.lib5839.core.control.Feedforward;
import org.lib5839.core.description.Body;
import org.lib5839.core.description.Drivetrain;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.tuning.TunableNumber;
import org.lib5839.core.tuning.Tunables;
import org.lib5839.robot.Robot;

/** Turns the power tests into the drive's model and gains. */
final class DynamicsSheets {

  private static final double MOST_KV_FACTOR = 1.5;
  private static final double MOST_KS = 5;
  private static final String GAINS = "drive/gains";

  private final Robot robot;
  private final Report report;
  private final DriveModel before;

  DynamicsSheets(Robot robot, Report report) {
    this.robot = robot;
    this.report = report;
    before = robot.drive().model();
  }

  /** Reports each fit. Those that rest on a refused one are left out. */
  void report(PowerTests tests, Drivetrain measured, Optional<MotorSpec> hotMotor) {
    Drivetrain withOldGrip =
        new Drivetrain(
            measured.kind(),
            measured.wheels(),
            before.drivetrain().grip(),
            before.drivetrain().sideGrip());
    DriveModel base = DriveModel.of(robot.devices().description().withDrivetrain(withOldGrip));
    straight(new ResponseFit(tests.straight()), base, hotMotor)
        .ifPresent(
            model -> {
              turning(new ResponseFit(tests.turning()), model);
              report.add(GripFit.of(tests.launches(), model, hotMotor));
              gains(model);
            });
  }

  private Optional<DriveModel> straight(
      ResponseFit fit, DriveModel base, Optional<MotorSpec> hotMotor) {
    FitSheet sheet = new FitSheet("driving");
    Feedforward old = before.feedforward();
    double kS = Math.max(0, fit.kS());
    sheet.show("kS", "V", old.kS(), kS, fit.kSSigma());
    sheet.show("kV", "V/(m/s)", old.kV(), fit.kV(), fit.kVSigma());
    sheet.show("kA", "V/(m/s^2)", old.kA(), fit.kA(), fit.kASigma());
    sheet.show("delay", "s", before.delay().seconds(), fit.delay(), Double.NaN);
    hotMotor.ifPresent(
        motor -> sheet.require(false, Words.of(motor) + " is hot and weak; let it cool"));
    String quality = fit.judge(sheet);
    double kVFactor = fit.kV() / base.feedforward().kV();
    sheet.require(
        kVFactor <= MOST_KV_FACTOR && kVFactor >= 1 / MOST_KV_FACTOR,
        "kV is far from what these motors give; check for a rubbing wheel or a dead motor");
    sheet.require(
        Math.abs(fit.kS()) <= MOST_KS, "the friction is too high; check for a rubbing wheel");
    if (sheet.finish(quality).refusal().isPresent()) {
      report.add(sheet.finish(quality));
      return Optional.empty();
    }
    DriveModel model =
        base.withFeedforward(new Feedforward(kS, fit.kV(), fit.kA()))
            .withDelay(seconds(fit.delay()));
    sheet.save("drive/model/kS", kS);
    sheet.save("drive/model/kV", fit.kV());
    sheet.save("drive/model/kA", fit.kA());
    sheet.save("drive/model/delay", fit.delay());
    // The simulator and the planner read the description, so it is given the same facts.
    Body body = model.body();
    sheet.show(
        "mass that kA implies", "kg", before.body().mass().si(), body.mass().si(), Double.NaN);
    sheet.save("robot/body/mass", body.mass().si());
    sheet.save("robot/body/rollingDrag", body.rollingDrag());
    sheet.save("robot/delay", fit.delay());
    report.add(sheet.finish(quality));
    return Optional.of(model);
  }

  private void turning(ResponseFit fit, DriveModel model) {
    FitSheet sheet = new FitSheet("turning");
    sheet.show("turning kA", "V/(rad/s^2)", before.turnFeedforward().kA(), fit.kA(), fit.kASigma());
    String quality = fit.judge(sheet);
    if (fit.kA() > 0 && Double.isFinite(fit.kA())) {
      sheet.save("drive/model/turnKA", fit.kA());
      sheet.save("robot/body/inertia", model.withTurnKA(fit.kA()).body().inertia());
    }
    report.add(sheet.finish(quality));
  }

  /** A gain that the team chose is theirs to keep; one that was derived is derived again. */
  private void gains(DriveModel model) {
    FitSheet sheet = new FitSheet("gains");
    List<TunableNumber> derived = numbersOf(DriveGains.of(model));
    List<TunableNumber> derivedBefore = numbersOf(DriveGains.of(before));
    List<TunableNumber> described =
        numbersOf(DriveGains.of(DriveModel.of(robot.devices().description())));
    List<String> kept = new ArrayList<>();
    for (int i = 0; i < derived.size(); i++) {
      String name = derived.get(i).name();
      String label = name.substring(GAINS.length() + 1);
      double old = robot.tunables().number(name).value();
      boolean chosen = !isAbout(old, derivedBefore.get(i)) && !isAbout(old, described.get(i));
      sheet.show(label, "1/s", old, chosen ? old : derived.get(i).value(), Double.NaN);
      if (chosen) {
        kept.add(Words.format("%s (derived: %.1f)", label, derived.get(i).value()));
      } else {
        sheet.save(name, derived.get(i).value());
      }
    }
    report.add(
        sheet.finish(
            "derived from the model and its delay"
                + (kept.isEmpty() ? "" : "; you tuned, and so keep, " + String.join(", ", kept))));
  }

  private static List<TunableNumber> numbersOf(DriveGains gains) {
    return new Tunables().add(GAINS, gains).numbers();
  }

  private static boolean isAbout(double value, TunableNumber other) {
    return Math.abs(value - other.value()) <= 1e-3 * other.value();
  }
}
