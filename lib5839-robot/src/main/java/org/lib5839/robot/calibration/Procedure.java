package org.lib5839.robot.calibration;

import java.util.stream.IntStream;
import org.lib5839.robot.Auto;
import org.lib5839.robot.Robot;
import org.lib5839.robot.calibration.Prompt.Task;

/** A calibration from start to end. Each stage rests on those before it. */
final class Procedure {
  private final Robot robot;
  private final Dialog dialog;
  private final ClearArea area;
  private final Report report;
  private final Layout layout;
  private final Rig rig;

  Procedure(Auto auto, Dialog dialog, ClearArea area, Report report) {
    this.dialog = dialog;
    this.area = area;
    this.report = report;
    robot = auto.robot();
    layout = new Layout(robot.devices().description());
    rig = new Rig(auto, dialog, layout);
  }

  /** Runs it, or throws a {@link Doubt}. */
  void run(Calibration.Scope scope) {
    rig.coast();
    if (!layout.imus().isEmpty()) {
      report.tell("Keep the robot still while its IMU calibrates.");
    }
    rig.awaitImus();
    Faults faults = checkSetUp();
    if (scope == Calibration.Scope.EVERYTHING) {
      faults.reportReversals();
      measure();
    }
  }

  private Faults checkSetUp() {
    Faults faults = new Faults(report, robot.tunables());
    boolean needsModulesForward =
        rig.modules().specs().stream().anyMatch(module -> module.sensor().isEmpty());
    dialog.ask(
        Prompt.of(
            Task.PLACE,
            "Stand the robot in the middle of the lane's width, with its back to the wall"
                + (needsModulesForward ? " and every module pointing forward" : "")
                + ". Lower its mechanisms, and press Enter."),
        rig::tick);
    if (layout.isSwerve()) {
      rig.modules().zero();
      new SteeringCheck(rig, layout).run(dialog, faults);
      faults.stopIfBlocked();
    }
    HandMoves moves = new SetUpCheck(rig, layout, dialog).run();
    double[] motorSigns = MotorCheck.run(layout, moves, faults);
    faults.stopIfBlocked();
    double[] podSigns = new PodCheck(layout, moves, motorSigns).run(faults);
    faults.stopIfBlocked();
    IntStream.range(0, motorSigns.length).filter(i -> motorSigns[i] < 0).forEach(rig::reverseMotor);
    IntStream.range(0, podSigns.length).filter(i -> podSigns[i] < 0).forEach(rig::reversePod);
    if (!report.hasFindings()) {
      report.tell("Every drive motor and pod is where it is described, and counts the right way.");
    }
    return faults;
  }

  private void measure() {
    dialog.ask(
        Prompt.of(
            Task.PLACE,
            "Put the robot's back flat against the wall again, in the middle of the lane's width. Step out of the lane and press Enter: it will then DRIVE. Enter, Ctrl-C or any controller button stops it."),
        rig::tick);
    Pilot pilot = new Pilot(rig, layout, Lane.of(area, layout.robot().body()));
    Survey survey = new Survey(rig, layout, dialog, pilot);
    survey.run();
    boolean sound = true;
    for (CalibrationResult.Fit heading : survey.headingFits()) {
      sound &= report.add(heading);
    }
    GeometrySheet geometry = new GeometrySheet(layout, survey.geometry());
    if (!sound || !report.add(geometry.describe())) {
      pointModulesForward(pilot);
      throw new Doubt("a fit was refused, and everything else rests on it");
    }
    report.tell("Now the power tests, with short bursts at full voltage.");
    PowerTests tests = new PowerTests(rig, layout, pilot);
    tests.run();
    pointModulesForward(pilot);
    new DynamicsSheets(robot, report).report(tests, geometry.drivetrain(), rig.hotMotor());
  }

  /** Modules without a sensor must point forward at the next start. */
  private void pointModulesForward(Pilot pilot) {
    for (int i = 0; i < rig.modules().specs().size(); i++) {
      rig.modules().steerTo(i, 0);
    }
    rig.modules().awaitInLine(pilot::tick);
    pilot.rest(layout.isSwerve() ? 0.3 : 0);
    rig.modules().coast();
    rig.tick();
  }
}
