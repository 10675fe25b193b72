package org.lib5839.robot.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.lib5839.chassis.DriveModel;
import org.lib5839.core.description.Body;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.description.Tread;
import org.lib5839.core.description.WheelSpec;
import org.lib5839.core.io.Backend;
import org.lib5839.core.units.Units;
import org.lib5839.robot.calibration.CalibrationResult.Fit;

/**
 * The grip of the wheels that spin in a launch. The pods give the whole force on the robot, and the
 * motors' currents give each wheel's share of it.
 */
final class GripFit {
  private static final double SPIN_UP_SECONDS = 0.05;
  private static final double LEAST_SLIP = 0.015;
  private static final double MOST_SPREAD = 0.2;
  private static final double LEAST_GRIP = 0.15;
  private static final double MOST_GRIP = 1.6;

  private record Launch(double grip, boolean slipped) {}

  private GripFit() {}

  /**
   * Fits launches.
   *
   * @param model with the measured mass, drag and delay, and the grip that was believed before
   */
  static Fit of(List<Trace> traces, DriveModel model, Optional<MotorSpec> hotMotor) {
    FitSheet sheet = new FitSheet("grip");
    double before = model.drivetrain().grip();
    if (traces.isEmpty()) {
      return sheet.finish("not measured, since only a forward pod can show the wheels slipping");
    }
    List<Launch> launches = traces.stream().map(trace -> judge(trace, model)).toList();
    List<Launch> slips = launches.stream().filter(Launch::slipped).toList();
    var grips =
        (slips.isEmpty() ? launches : slips).stream().mapToDouble(Launch::grip).summaryStatistics();
    double spread = grips.getMax() - grips.getMin();
    double after = slips.isEmpty() ? Math.max(before, grips.getMin()) : grips.getAverage();
    sheet.show("grip", "", before, after, slips.size() > 1 ? spread / 2 : Double.NaN);
    hotMotor.ifPresent(
        motor ->
            sheet.require(!slips.isEmpty(), Words.of(motor) + " is hot and weak; let it cool"));
    sheet.require(
        spread <= MOST_SPREAD * grips.getAverage(),
        "the two launches disagree; clean the tiles and the wheels, and check that the robot does not rear up");
    sheet.require(
        after >= LEAST_GRIP && after <= MOST_GRIP,
        "no tyre has such grip; check that every wheel touches the floor");
    sheet.save("drive/model/grip", after);
    sheet.save("robot/drivetrain/grip", after);
    sheet.save("robot/drivetrain/sideGrip", after * model.drivetrain().sideGrip() / before);
    return sheet.finish(
        slips.isEmpty()
            ? Words.format(
                "no wheel slips at full power, so it is only known to be over %.2f", grips.getMin())
            : Words.format(
                "wheels slipped in %d of %d launches, which differ by %.0f%% (limit %.0f%%)",
                slips.size(), launches.size(), 100 * spread / after, 100 * MOST_SPREAD));
  }

  private static Launch judge(Trace trace, DriveModel model) {
    double delay = model.delay().seconds();
    Trace.Window window =
        trace.window(
            trace.indexAt(delay + SPIN_UP_SECONDS),
            trace.indexAt(delay + PowerTests.LAUNCH_SECONDS - Backend.TICK.seconds()));
    List<WheelSpec> wheels = model.drivetrain().wheels();
    Body body = model.body();
    double[] forces = new double[wheels.size()];
    double forward = 0;
    for (int i = 0; i < forces.length; i++) {
      forces[i] = window.torque(i) / wheels.get(i).metersPerMotorRadian();
      forward += forces[i] * wheels.get(i).direction().cos();
    }
    double scale = (body.mass().si() * window.acceleration() + body.rollingDrag()) / forward;
    double load = body.mass().si() * Units.GRAVITY / forces.length;
    List<Launch> byWheel = new ArrayList<>();
    for (int i = 0; i < forces.length; i++) {
      Tread tread = wheels.get(i).tread();
      // A tyre's drag is spent before the floor; that of rollers is spent at it.
      double spent = tread == Tread.TRACTION ? body.rollingDrag() / forces.length : 0;
      byWheel.add(
          new Launch(
              (scale * forces[i] - spent) / (load * Math.cos(tread.pushAngle().radians())),
              window.rimDistance(i) - window.distance() > LEAST_SLIP));
    }
    OptionalDouble slipping =
        byWheel.stream().filter(Launch::slipped).mapToDouble(Launch::grip).average();
    return new Launch(
        slipping.orElse(byWheel.stream().mapToDouble(Launch::grip).max().orElseThrow()),
        slipping.isPresent());
  }
}
