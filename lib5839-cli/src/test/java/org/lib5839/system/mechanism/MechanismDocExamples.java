package org.lib5839.system.mechanism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.core.action.Actions.parallel;
import static org.lib5839.core.description.Cartridge.BLUE;
import static org.lib5839.core.description.Cartridge.GREEN;
import static org.lib5839.core.description.Cartridge.RED;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.kilograms;
import static org.lib5839.core.units.Units.rpm;
import static org.lib5839.core.units.Units.seconds;

import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.lib5839.cli.sim.RoutineRun;
import org.lib5839.cli.sim.SimulatedRobot;
import org.lib5839.cli.sim.Simulation;
import org.lib5839.core.description.Drivetrain;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.io.Button;
import org.lib5839.core.io.Mode;
import org.lib5839.core.mechanism.CatapultSpec;
import org.lib5839.core.mechanism.FlywheelSpec;
import org.lib5839.core.mechanism.Gearbox;
import org.lib5839.core.mechanism.LiftSpec;
import org.lib5839.core.mechanism.PneumaticSpec;
import org.lib5839.core.mechanism.PtoSpec;
import org.lib5839.core.mechanism.RollerSpec;
import org.lib5839.core.units.Length;
import org.lib5839.robot.Auto;
import org.lib5839.robot.Robot;
import org.lib5839.robot.RobotProgram;
import org.lib5839.robot.mechanism.Catapult;
import org.lib5839.robot.mechanism.Flywheel;
import org.lib5839.robot.mechanism.Lift;
import org.lib5839.robot.mechanism.Pneumatic;
import org.lib5839.robot.mechanism.Pto;
import org.lib5839.robot.mechanism.Roller;
import org.lib5839.sim.mechanism.SimulatedMechanisms;

/** The code in docs/mechanisms.md. */
class MechanismDocExamples {
  private static final Drivetrain DRIVETRAIN = Workshop.DRIVETRAIN;

  static final RollerSpec INTAKE = RollerSpec.of("intake", Gearbox.of(BLUE, -15));
  static final FlywheelSpec FLYWHEEL =
      FlywheelSpec.of("flywheel", Gearbox.of(BLUE, 16).gears(60, 12), inches(4), kilograms(0.12));
  static final CatapultSpec CATAPULT =
      CatapultSpec.withSwitch("catapult", Gearbox.of(RED, 17).gears(24, 36), 'A');
  static final LiftSpec<Length> LIFT =
      LiftSpec.linear("lift", Gearbox.of(GREEN, 18), inches(2), kilograms(1.5), inches(24))
          .preset("low", inches(0))
          .preset("high", inches(20));
  static final PneumaticSpec WINGS = PneumaticSpec.of("wings", 'B', 'C');

  static final RollerSpec WINCH = RollerSpec.of("winch", Gearbox.of(BLUE, 5, -6).gears(12, 60));
  static final PtoSpec PTO = PtoSpec.of("pto", 'D', DRIVETRAIN, WINCH);

  private static final class Program implements RobotProgram {
    @Override
    public RobotDescription describe() {
      RobotDescription base = Workshop.describe();
      return base.with(INTAKE, FLYWHEEL, CATAPULT, LIFT, WINGS).with(PTO);
    }

    @Override
    public void initialize(Robot robot) {
      Roller intake = new Roller(robot, INTAKE);
      Flywheel flywheel = new Flywheel(robot, FLYWHEEL);
      Catapult catapult = new Catapult(robot, CATAPULT);
      Lift<Length> lift = new Lift<>(robot, LIFT);
      Pneumatic wings = new Pneumatic(robot, WINGS);

      robot.when(Button.R1).whileHeld(intake.spin());
      robot.when(Button.A).toggle(flywheel.spin(rpm(2400)));
      robot.when(Button.UP).onPress(lift.stepUp());

      Consumer<Auto> score =
          auto -> {
            auto.run(intake.start());
            auto.run(parallel(lift.moveTo("high"), wings.open()));
            if (!auto.run(catapult.fire(3)).arrived()) {
              auto.run(intake.reverse());
            }
          };
      robot.autos().add("Score", score);

      Roller winch = new Roller(robot, WINCH);
      Pto pto = new Pto(robot, PTO, winch);
      robot.when(Button.X).onPress(pto.toggle());
      robot.when(Button.L1).whileHeld(winch.spin());
    }
  }

  @Test
  void theRoutineScores() {
    RoutineRun run = Simulation.of(Program::new).run("Score");
    assertThat(run.succeeded()).as(run.toString()).isTrue();
  }

  @Test
  void theRoutineHandlesAJam() {
    try (SimulatedRobot sim = Simulation.of(Program::new).start()) {
      SimulatedMechanisms truth = sim.simulator().mechanisms();
      truth.jam(CATAPULT);
      sim.setMode(Mode.AUTONOMOUS);
      sim.runFor(seconds(4));
      assertThat(truth.position(LIFT).inches()).isCloseTo(20, within(0.2));
      assertThat(truth.speed(INTAKE).rpm()).isNegative();
    }
  }

  @Test
  void theButtonsWork() {
    try (SimulatedRobot sim = Simulation.of(Program::new).start()) {
      sim.setMode(Mode.DRIVER);
      sim.runFor(seconds(0.1));
      List.of(Button.A, Button.UP, Button.X).forEach(sim::tap);
      sim.runFor(seconds(2));
      SimulatedMechanisms truth = sim.simulator().mechanisms();
      assertThat(truth.speed(FLYWHEEL).rpm()).isCloseTo(2400, within(72.0));
      assertThat(truth.position(LIFT).inches()).isCloseTo(20, within(0.2));
      assertThat(truth.isEngaged(PTO)).isTrue();
    }
  }
}
