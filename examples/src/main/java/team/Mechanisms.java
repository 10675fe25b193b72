package team;

import static org.lib5839.core.action.Actions.parallel;
import static org.lib5839.core.action.Actions.sequence;
import static org.lib5839.core.action.Actions.waitFor;
import static org.lib5839.core.units.Units.rpm;

import org.lib5839.core.action.Action;
import org.lib5839.core.tuning.Tunable;
import org.lib5839.core.units.AngularVelocity;
import org.lib5839.core.units.Length;
import org.lib5839.core.units.Time;
import org.lib5839.robot.Robot;
import org.lib5839.robot.log.AutoLog;
import org.lib5839.robot.mechanism.Catapult;
import org.lib5839.robot.mechanism.Flywheel;
import org.lib5839.robot.mechanism.Lift;
import org.lib5839.robot.mechanism.Pneumatic;
import org.lib5839.robot.mechanism.Pto;
import org.lib5839.robot.mechanism.Roller;

/** The robot's mechanisms, and the moves that routines and the driver share. */
final class Mechanisms {
  final Roller intake;
  final Flywheel flywheel;
  final Lift<Length> lift;
  final Pneumatic wings;
  final Catapult catapult;
  final Pto pto;
  final Tunable<AngularVelocity> shotSpeed;

  Mechanisms(Robot robot) {
    intake = new Roller(robot, Hardware.INTAKE);
    flywheel = new Flywheel(robot, Hardware.FLYWHEEL);
    lift = new Lift<>(robot, Hardware.LIFT);
    wings = new Pneumatic(robot, Hardware.WINGS);
    catapult = new Catapult(robot, Hardware.CATAPULT);
    pto = new Pto(robot, Hardware.PTO, catapult);
    shotSpeed = robot.tunables().add("shot speed", rpm(2200));
  }

  /** Waits for the flywheel's speed, feeds it for a while, and switches both off. */
  Action shoot(Time feeding) {
    return sequence(
        intake.stop(),
        flywheel.spinUp(shotSpeed.get()),
        intake.start(),
        waitFor(feeding),
        parallel(intake.stop(), flywheel.stop()));
  }

  /** Borrows the boost motors, fires the catapult, and gives them back to the drive. */
  Action launch(int shots) {
    return sequence(pto.engage(), catapult.fire(shots), pto.disengage());
  }

  @AutoLog
  int totalShots() {
    return flywheel.shots() + catapult.shots();
  }
}
