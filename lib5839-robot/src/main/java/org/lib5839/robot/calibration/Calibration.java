package org.lib5839.robot.calibration;

import static org.lib5839.core.units.Units.meters;
import static org.lib5839.core.units.Units.seconds;

import java.util.List;
import java.util.Optional;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.device.Motor;
import org.lib5839.core.field.FieldMap;
import org.lib5839.core.io.Message;
import org.lib5839.core.io.Mode;
import org.lib5839.core.units.Length;
import org.lib5839.core.units.Time;
import org.lib5839.robot.Auto;
import org.lib5839.robot.LoopBuilder;
import org.lib5839.robot.Robot;
import org.lib5839.robot.RobotLoop;
import org.lib5839.robot.RobotProgram;
import org.lib5839.robot.Subsystem;
import org.lib5839.robot.log.LogPlaces;
import org.lib5839.robot.log.LogWriter;

/**
 * A program that calibrates a team's robot in place of playing a match. The team's own program is
 * initialised, so that its valves and tunables are as usual, but only the drivetrain is driven.
 *
 * <p>It needs the robot enabled, with no competition switch. At its end the accepted values stand
 * as unsaved changes in {@link Robot#tunables()}.
 */
public final class Calibration implements RobotProgram {
  private static final String START_TOPIC = "lib5839/calibration/start";
  private static final String ANSWER_TOPIC = "lib5839/calibration/answer";
  private static final double MOST_SECONDS_DISABLED = 5;

  /** How much of the routine to run. */
  public enum Scope {
    /** Only the moves by hand that find reversed, swapped and dead devices. It saves nothing. */
    SET_UP_CHECK,
    EVERYTHING
  }

  private final RobotProgram team;
  private final Guide guide;
  private final Scope scope;
  private final Length length;
  private final Dialog dialog;
  private double secondsOn;
  private boolean driving;
  private boolean finished;

  /**
   * Makes the calibration of a program's robot.
   *
   * @param length that of the {@link ClearArea}
   */
  public Calibration(RobotProgram team, Guide guide, Scope scope, Length length) {
    this.team = team;
    this.guide = guide;
    this.scope = scope;
    this.length = length;
    dialog = new Dialog(guide);
  }

  /** Returns what the person typed as a message. While the robot drives, any answer stops it. */
  public static Message answer(String text) {
    return new Message(ANSWER_TOPIC, text);
  }

  /** Returns the program that replays a log: a calibration if the log is of one, or the team's. */
  public static RobotProgram orTeamProgram(List<Message> logStartUp, RobotProgram team) {
    for (Message message : logStartUp) {
      String[] words = message.text().split(" ", -1);
      if (message.topic().equals(START_TOPIC) && words.length == 2) {
        return new Calibration(
            team, new Guide() {}, Scope.valueOf(words[0]), meters(Double.parseDouble(words[1])));
      }
    }
    return team;
  }

  /** Starts to set up its run, which calibrates the IMUs first and whose log can be replayed. */
  public LoopBuilder loop() {
    return RobotLoop.builder(this)
        .calibrateImus()
        .startWith(new Message(START_TOPIC, scope + " " + length.meters()));
  }

  @Override
  public RobotDescription describe() {
    return team.describe();
  }

  @Override
  public FieldMap field() {
    return team.field();
  }

  @Override
  public List<LogWriter> logWriters(LogPlaces places) {
    return team.logWriters(places);
  }

  @Override
  public void initialize(Robot robot) {
    ClearArea area = ClearArea.of(robot.devices().description().body(), length);
    team.initialize(robot);
    // Homing would move a mechanism while someone has their hands on the robot.
    robot.readiness().skip();
    robot.onMessage(ANSWER_TOPIC, dialog::hear);
    robot.add(new Interlock(robot));
    guide.tell("Clear a lane " + area + ", straight out from a wall.");
  }

  @Override
  public void driver(Robot robot) {
    if (!finished && !robot.practice(Mode.AUTONOMOUS)) {
      giveUp("a competition switch or field controller is plugged in; unplug it");
    }
  }

  @Override
  public void disabled(Robot robot) {
    if (secondsOn > MOST_SECONDS_DISABLED) {
      giveUp("the robot is disabled; check the link, and unplug any competition switch");
    }
  }

  @Override
  public void autonomous(Auto auto) {
    Robot robot = auto.robot();
    if (finished || robot.isUnderCompetitionControl()) {
      giveUp("a competition switch or field controller is plugged in; unplug it");
      return;
    }
    Report report = new Report(guide);
    Optional<String> stop =
        Optional.of("a controller's button, a change of mode, a lost link or an error cut it off");
    try {
      driving = true;
      ClearArea area = ClearArea.of(robot.devices().description().body(), length);
      new Procedure(auto, dialog, area, report).run(scope);
      stop = Optional.empty();
    } catch (Doubt doubt) {
      stop = Optional.of(doubt.reason());
    } finally {
      driving = false;
      CalibrationResult result = report.result(stop, seconds(secondsOn));
      result.tuning().forEach((name, value) -> robot.tunables().number(name).set(value));
      finish(result);
    }
  }

  private void giveUp(String why) {
    finish(new Report(guide).result(Optional.of(why), seconds(secondsOn)));
  }

  private void finish(CalibrationResult result) {
    if (!finished) {
      finished = true;
      guide.finished(result);
    }
  }

  /** Keeps the team's code from moving the drivetrain before or after, and any other motor ever. */
  private final class Interlock implements Subsystem {
    private final Robot robot;
    private final List<Motor> otherMotors;

    Interlock(Robot robot) {
      this.robot = robot;
      RobotDescription description = robot.devices().description();
      otherMotors =
          description.devices(MotorSpec.class).stream()
              .filter(motor -> !description.drivetrain().devices().contains(motor))
              .map(motor -> robot.devices().motor(motor.name()))
              .toList();
    }

    @Override
    public void act(Time dt) {
      secondsOn += dt.seconds();
      if (!driving) {
        robot.devices().outputs().stopMotors();
      }
      otherMotors.forEach(Motor::brake);
    }
  }
}
