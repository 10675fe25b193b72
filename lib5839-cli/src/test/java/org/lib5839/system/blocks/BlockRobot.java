package org.lib5839.system.blocks;

import static org.lib5839.core.units.Units.degrees;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.kilograms;
import static org.lib5839.core.units.Units.seconds;

import org.lib5839.cli.sim.RoutineRun;
import org.lib5839.cli.sim.SimulatedRobot;
import org.lib5839.cli.sim.Simulation;
import org.lib5839.core.description.Cartridge;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.description.MountedSensorSpec;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.description.SimpleDeviceSpec;
import org.lib5839.core.geometry.Mirror;
import org.lib5839.core.io.Command;
import org.lib5839.core.io.Message;
import org.lib5839.core.io.Port;
import org.lib5839.core.mechanism.CatapultSpec;
import org.lib5839.core.mechanism.FlywheelSpec;
import org.lib5839.core.mechanism.Gearbox;
import org.lib5839.core.mechanism.LiftSpec;
import org.lib5839.core.mechanism.PneumaticSpec;
import org.lib5839.core.mechanism.PtoSpec;
import org.lib5839.core.mechanism.RollerSpec;
import org.lib5839.core.units.Length;
import org.lib5839.robot.Alliance;
import org.lib5839.robot.Messages;
import org.lib5839.robot.Robot;
import org.lib5839.robot.RobotProgram;
import org.lib5839.robot.mechanism.Catapult;
import org.lib5839.robot.mechanism.Flywheel;
import org.lib5839.robot.mechanism.Lift;
import org.lib5839.robot.mechanism.Pneumatic;
import org.lib5839.robot.mechanism.Pto;
import org.lib5839.robot.mechanism.Roller;
import org.lib5839.robot.till.BlockPrograms;
import org.lib5839.sim.ReferenceRobots;

/** A boosted mecanum robot with one of everything that a block program can name. */
final class BlockRobot implements RobotProgram {
  static final Port ARM = Port.smart(18);
  static final RollerSpec INTAKE = RollerSpec.of("intake", Gearbox.of(Cartridge.GREEN, 7));
  static final PneumaticSpec WINGS = PneumaticSpec.of("wings", 'B');
  static final FlywheelSpec FLYWHEEL =
      FlywheelSpec.of(
          "flywheel", Gearbox.of(Cartridge.BLUE, 8).gears(60, 12), inches(4), kilograms(0.12));
  static final LiftSpec<Length> LIFT =
      LiftSpec.linear(
              "lift", Gearbox.of(Cartridge.GREEN, 17), inches(2), kilograms(1.5), inches(24))
          .preset("low", inches(8))
          .preset("high", inches(20))
          .withBottomSwitch('A');
  static final CatapultSpec CATAPULT =
      CatapultSpec.withSwitch("catapult", Gearbox.of(Cartridge.BLUE, 5, -6).gears(12, 84), 'C');
  static final PtoSpec PTO =
      PtoSpec.of("pto", 'D', ReferenceRobots.boosted().drivetrain(), CATAPULT);
  static final String RUSH = "0, 0, 100\n0, 12, 100\n0, 24, 0\nendData\n";

  /** Returns a simulation whose routine "test" is these lines, which are given with ";" between. */
  static Simulation with(String lines) {
    return Simulation.of(BlockRobot::new)
        .loop(loop -> loop.startWith(file(lines)).startWith(Messages.select("test")))
        .loop(loop -> loop.startWith(Messages.file("paths/rush.txt", RUSH)));
  }

  static Message file(String lines) {
    return Messages.file("blocks/test.till", "till 1\n" + lines.replace(';', '\n'));
  }

  static RoutineRun autonomous(String commands) {
    return with("when autonomous;" + commands + ";end").run("test");
  }

  static boolean isPowered(SimulatedRobot robot) {
    return Port.all().stream().anyMatch(p -> robot.outputs().get(p, Command.MOTOR_TARGET) != 0);
  }

  @Override
  public RobotDescription describe() {
    return ReferenceRobots.boosted()
        .with(INTAKE, WINGS, FLYWHEEL, LIFT, PTO)
        .with(
            MotorSpec.of("left arm", 18, Cartridge.GREEN),
            MotorSpec.of("right arm", -19, Cartridge.GREEN),
            SimpleDeviceSpec.optical("eye", 20),
            MountedSensorSpec.gps("gps", 21, inches(0, 0), degrees(0)),
            SimpleDeviceSpec.digitalOutput("light", 'E'),
            SimpleDeviceSpec.digitalInput("bumper", 'F'),
            SimpleDeviceSpec.analogInput("dial", 'G'));
  }

  @Override
  public void initialize(Robot robot) {
    Roller intake = new Roller(robot, INTAKE);
    Catapult catapult = new Catapult(robot, CATAPULT);
    robot.autos().mirrorFor(Alliance.BLUE, Mirror.FLIP_X);
    robot.autos().add("java", auto -> auto.waitFor(seconds(0.1)));
    BlockPrograms.on(robot)
        .mechanisms(intake, catapult, new Pto(robot, PTO, catapult), new Lift<>(robot, LIFT))
        .mechanisms(new Flywheel(robot, FLYWHEEL), new Pneumatic(robot, WINGS))
        .action("score", () -> intake.spin().until(() -> true))
        .motorGroup("arm", "left arm", "right arm")
        .load();
  }
}
