package org.lib5839.system.robot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lib5839.core.units.Units.seconds;
import static org.lib5839.core.units.Units.volts;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lib5839.cli.Project;
import org.lib5839.cli.sim.Simulation;
import org.lib5839.core.action.Action;
import org.lib5839.core.action.Actions;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.device.Motor;
import org.lib5839.core.io.Mode;
import org.lib5839.core.tuning.Tunable;
import org.lib5839.core.units.Time;
import org.lib5839.core.units.Voltage;
import org.lib5839.robot.Robot;
import org.lib5839.robot.RobotLoop;
import org.lib5839.robot.RobotProgram;
import org.lib5839.robot.Subsystem;
import org.lib5839.robot.log.AutoLog;
import org.lib5839.robot.log.LogPlaces;
import org.lib5839.robot.log.LogWriter;
import org.lib5839.robot.log.RobotLog;
import org.lib5839.sim.Simulator;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The code shown in docs/robot-program.md and docs/logs.md that the example project lacks. */
class RobotDocExamples {
  private static final Logger LOG = LoggerFactory.getLogger(RobotDocExamples.class);

  static final class Sorter implements Subsystem {
    private final Motor roller;
    private final Tunable<Voltage> power;
    @AutoLog private boolean running;

    Sorter(Robot robot) {
      roller = robot.devices().motor("roller");
      power = robot.tunables().add("sorter/power", volts(8));
      robot.add(this);
    }

    Action start() {
      return Actions.instant(() -> running = true, this);
    }

    @Override
    public void act(Time dt) {
      roller.setVoltage(running ? power.get() : volts(0));
    }

    @Override
    public void stop() {
      running = false;
    }
  }

  static final class Documented implements RobotProgram {
    @Override
    public RobotDescription describe() {
      return Programs.description();
    }

    @Override
    public void initialize(Robot robot) {
      Sorter sorter = new Sorter(robot);
      robot
          .autos()
          .add(
              "sort",
              auto -> {
                auto.run(sorter.start());
                robot.log().put("phase", "sorting");
                LOG.info("Sorting from {}", robot.drive().pose());
                auto.waitFor(seconds(0.1));
              });
    }

    @Override
    public List<LogWriter> logWriters(LogPlaces places) {
      return List.of(places.file(200_000_000), places.memoryCard());
    }
  }

  @Test
  void aSubsystemsValuesAreLogged(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("sort.wpilog");
    Simulation.of(Documented::new).logTo(file).run("sort");

    RobotLog log = RobotLog.open(file);
    List<RobotLog.Sample> poses = log.series("/Robot/Pose");
    Map<String, Object> atTheEnd = log.valuesAt(log.summary().endMicros());

    assertThat(poses).isNotEmpty();
    assertThat(atTheEnd)
        .containsEntry("/Values/Sorter/running", true)
        .containsEntry("/Values/phase", "sorting")
        .containsEntry("/Outputs/roller/target", 8.0);
  }

  @Test
  void theChosenWritersAreUsedOnARobot(@TempDir Path folder) {
    Project project = Project.of(Documented::new, folder);
    RobotLoop loop = project.loop().build();
    loop.robot().when(() -> true).whileHeld(Actions.instant(loop::stop));
    Simulator brain = Simulator.builder(project.description()).build();
    brain.setMode(Mode.DRIVER);
    assertThat(project.run(loop, brain)).isZero();
    assertThat(folder.resolve("logs/log-00001.wpilog")).isNotEmptyFile();
  }
}
