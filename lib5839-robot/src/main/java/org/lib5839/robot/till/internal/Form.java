package org.lib5839.robot.till.internal;

import static org.lib5839.robot.till.internal.Shape.COMMAND;
import static org.lib5839.robot.till.internal.Shape.CONDITION;
import static org.lib5839.robot.till.internal.Shape.EVENT;
import static org.lib5839.robot.till.internal.Shape.OPTION;
import static org.lib5839.robot.till.internal.Shape.WRAPPER;
import static org.lib5839.robot.till.internal.Topic.CONTROL;
import static org.lib5839.robot.till.internal.Topic.CONTROLLER;
import static org.lib5839.robot.till.internal.Topic.EVENTS;
import static org.lib5839.robot.till.internal.Topic.MATHS;
import static org.lib5839.robot.till.internal.Topic.MECHANISMS;
import static org.lib5839.robot.till.internal.Topic.MOTORS;
import static org.lib5839.robot.till.internal.Topic.SENSORS;
import static org.lib5839.robot.till.internal.Topic.VARIABLES;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import java.util.List;

/**
 * Till's whole grammar: each line or expression that it has. The parser, the printer and the
 * editor's blocks are all made from this table. Stored programs depend on the words, so add to them
 * and never change them.
 *
 * <p>In a pattern, {@code INCHES:24} is a number with its {@link Amount} and a sample, {@code ?} a
 * condition, {@code a|b} a choice, {@code @LIFT} a name from a {@link Menu}, {@code $count} a
 * variable, {@code 'hello} a text, {@code 0} digits and {@code ~note} the rest of the line.
 */
public enum Form {
  PERIOD(EVENTS, OPTION, "within LIMIT:60 seconds"),
  UNMIRRORED(EVENTS, OPTION, "unmirrored"),
  FACING(Topic.DRIVE, OPTION, "facing DEGREES:90"),
  PATH_NUMBER(Topic.DRIVE, OPTION, "number COUNT:1"),
  FOLLOWER(Topic.DRIVE, OPTION, "using trajectory|pursuit|pid"),
  BACKWARDS(Topic.DRIVE, OPTION, "backwards"),
  DIRECTION(Topic.DRIVE, OPTION, "going clockwise|anticlockwise"),
  HOLD_LINE(Topic.DRIVE, OPTION, "holding the line"),
  KEEP_HEADING(Topic.DRIVE, OPTION, "keeping its heading"),
  SPEED(Topic.DRIVE, OPTION, "at SPEED:50 % speed"),
  NEAR(Topic.DRIVE, OPTION, "within TOLERANCE:2 inches"),
  NEAR_HEADING(Topic.DRIVE, OPTION, "within TOLERANCE:3 degrees"),
  CHAIN(Topic.DRIVE, OPTION, "without stopping"),
  TIMEOUT(CONTROL, OPTION, "for at most LIMIT:3 seconds"),
  MAY_FAIL(CONTROL, OPTION, "allowed to fail"),
  WITH_NUMBER(CONTROLLER, OPTION, "with ANY:0"),

  WHEN_AUTONOMOUS(EVENTS, EVENT, "when autonomous", PERIOD, UNMIRRORED),
  WHEN_STARTED(EVENTS, EVENT, "when started"),
  DRIVER_LOOP(EVENTS, EVENT, "driver loop"),
  WHEN_BUTTON(
      EVENTS,
      EVENT,
      "when controller|partner button A|B|X|Y|UP|DOWN|LEFT|RIGHT|L1|L2|R1|R2 is pressed|released"),

  START_AT(Topic.DRIVE, COMMAND, "start at INCHES:0 , INCHES:0 facing DEGREES:0"),
  DRIVE(
      Topic.DRIVE,
      COMMAND,
      "drive forward|backward INCHES:24 inches",
      SPEED,
      NEAR,
      CHAIN,
      TIMEOUT,
      MAY_FAIL),
  TURN_BY(
      Topic.DRIVE,
      COMMAND,
      "turn right|left DEGREES:90 degrees",
      SPEED,
      NEAR_HEADING,
      CHAIN,
      TIMEOUT,
      MAY_FAIL),
  MOVE_TO(
      Topic.DRIVE,
      COMMAND,
      "move to INCHES:24 , INCHES:24",
      FACING,
      BACKWARDS,
      HOLD_LINE,
      KEEP_HEADING,
      SPEED,
      NEAR,
      CHAIN,
      TIMEOUT,
      MAY_FAIL),
  TURN_TO(
      Topic.DRIVE,
      COMMAND,
      "turn to DEGREES:90 degrees",
      BACKWARDS,
      DIRECTION,
      SPEED,
      NEAR_HEADING,
      CHAIN,
      TIMEOUT,
      MAY_FAIL),
  TURN_TOWARD(
      Topic.DRIVE,
      COMMAND,
      "turn towards INCHES:0 , INCHES:0",
      BACKWARDS,
      DIRECTION,
      SPEED,
      NEAR_HEADING,
      CHAIN,
      TIMEOUT,
      MAY_FAIL),
  SWING_TO(
      Topic.DRIVE,
      COMMAND,
      "swing to DEGREES:90 degrees about left|right wheels",
      BACKWARDS,
      DIRECTION,
      SPEED,
      NEAR_HEADING,
      CHAIN,
      TIMEOUT,
      MAY_FAIL),
  SWING_TOWARD(
      Topic.DRIVE,
      COMMAND,
      "swing towards INCHES:0 , INCHES:0 about left|right wheels",
      BACKWARDS,
      DIRECTION,
      SPEED,
      NEAR_HEADING,
      CHAIN,
      TIMEOUT,
      MAY_FAIL),
  FOLLOW(
      Topic.DRIVE,
      COMMAND,
      "follow @PATH",
      PATH_NUMBER,
      FOLLOWER,
      BACKWARDS,
      SPEED,
      NEAR,
      CHAIN,
      TIMEOUT,
      MAY_FAIL),
  SET_POSITION(Topic.DRIVE, COMMAND, "set position to INCHES:0 , INCHES:0 facing DEGREES:0"),
  ARCADE(Topic.DRIVE, COMMAND, "drive arcade|curvature speed ANY:0 turn ANY:0"),
  TANK(Topic.DRIVE, COMMAND, "drive tank left ANY:0 right ANY:0"),
  HOLONOMIC(Topic.DRIVE, COMMAND, "drive robot|field centric speed ANY:0 strafe ANY:0 turn ANY:0"),
  STOP_DRIVING(Topic.DRIVE, COMMAND, "stop driving"),
  ARRIVED(Topic.DRIVE, CONDITION, "it arrived"),

  DO(MECHANISMS, COMMAND, "do @ACTION", TIMEOUT, MAY_FAIL),
  RUN_ROLLER(MECHANISMS, COMMAND, "run @ROLLER at ANY:100 % power"),
  STOP_MECHANISM(MECHANISMS, COMMAND, "stop @MECHANISM"),
  STROKE(MECHANISMS, COMMAND, "open|close|toggle @PNEUMATIC"),
  START_FLYWHEEL(MECHANISMS, COMMAND, "start @FLYWHEEL at FLYWHEEL_RPM:2000 rpm"),
  SPIN_UP(MECHANISMS, COMMAND, "spin up @FLYWHEEL to FLYWHEEL_RPM:2000 rpm", TIMEOUT, MAY_FAIL),
  LIFT_TO_PRESET(MECHANISMS, COMMAND, "move @LIFT to @PRESET", TIMEOUT, MAY_FAIL),
  LIFT_TO(MECHANISMS, COMMAND, "move @LIFT to position ANY:10", TIMEOUT, MAY_FAIL),
  STEP_LIFT(MECHANISMS, COMMAND, "step @LIFT up|down", TIMEOUT, MAY_FAIL),
  HOME_LIFT(MECHANISMS, COMMAND, "home @LIFT", TIMEOUT, MAY_FAIL),
  FIRE(MECHANISMS, COMMAND, "fire @CATAPULT COUNT:1 times", TIMEOUT, MAY_FAIL),
  RELOAD(MECHANISMS, COMMAND, "reload @CATAPULT", TIMEOUT, MAY_FAIL),
  SHIFT(MECHANISMS, COMMAND, "engage|disengage @PTO"),
  LIFT_POSITION(MECHANISMS, Shape.NUMBER, "position of @LIFT"),
  FLYWHEEL_SPEED(MECHANISMS, Shape.NUMBER, "speed of @FLYWHEEL"),
  IS_AT_SPEED(MECHANISMS, CONDITION, "@FLYWHEEL is at speed"),
  IS_OPEN(MECHANISMS, CONDITION, "@PNEUMATIC is open"),
  IS_LOADED(MECHANISMS, CONDITION, "@CATAPULT is loaded"),
  IS_ENGAGED(MECHANISMS, CONDITION, "@PTO is engaged"),
  IS_JAMMED(MECHANISMS, CONDITION, "@MECHANISM is jammed"),

  SPIN_POWER(MOTORS, COMMAND, "spin @MOTOR at ANY:50 % power"),
  SPIN_SPEED(MOTORS, COMMAND, "spin @MOTOR at RPM:100 rpm"),
  SPIN_BY(MOTORS, COMMAND, "spin @MOTOR by DEGREES:90 degrees", SPEED, TIMEOUT, MAY_FAIL),
  STOP_MOTOR(MOTORS, COMMAND, "brake|coast|hold @MOTOR"),
  SWITCH_OUTPUT(MOTORS, COMMAND, "switch @OUTPUT on|off"),
  SHAFT_ANGLE(MOTORS, Shape.NUMBER, "angle of @SHAFT"),
  MOTOR_READING(MOTORS, Shape.NUMBER, "rpm|current|temperature of @ANY_MOTOR"),

  ROBOT_READING(SENSORS, Shape.NUMBER, "robot x|y|heading|speed"),
  DISTANCE_TO(SENSORS, Shape.NUMBER, "distance to ( INCHES:0 , INCHES:0 )"),
  RANGE(SENSORS, Shape.NUMBER, "distance from @RANGE"),
  OPTICAL_READING(SENSORS, Shape.NUMBER, "hue|brightness|proximity of @OPTICAL"),
  ANALOG_LEVEL(SENSORS, Shape.NUMBER, "level of @ANALOG"),
  GPS_READING(SENSORS, Shape.NUMBER, "x|y|heading of @GPS"),
  BATTERY(SENSORS, Shape.NUMBER, "battery charge"),
  TIMER(SENSORS, Shape.NUMBER, "timer"),
  RESET_TIMER(SENSORS, COMMAND, "reset timer"),
  IS_PRESSED(SENSORS, CONDITION, "@SWITCH is pressed"),
  IS_CONNECTED(SENSORS, CONDITION, "@DEVICE is connected"),
  ALLIANCE(SENSORS, CONDITION, "alliance is red|blue"),

  STICK(CONTROLLER, Shape.NUMBER, "controller|partner left|right stick y|x"),
  IS_HELD(
      CONTROLLER,
      CONDITION,
      "controller|partner button A|B|X|Y|UP|DOWN|LEFT|RIGHT|L1|L2|R1|R2 is held"),
  SHOW(CONTROLLER, COMMAND, "show 'hello", WITH_NUMBER),
  RUMBLE(CONTROLLER, COMMAND, "rumble short|long"),

  WAIT(CONTROL, COMMAND, "wait SECONDS:1 seconds"),
  WAIT_UNTIL(CONTROL, COMMAND, "wait until ?", TIMEOUT, MAY_FAIL),
  IF(CONTROL, WRAPPER, "if ?"),
  IF_ELSE(CONTROL, WRAPPER, "if ?"),
  REPEAT(CONTROL, WRAPPER, "repeat TIMES:4 times"),
  REPEAT_WHILE(CONTROL, WRAPPER, "repeat while|until ?"),
  FOREVER(CONTROL, WRAPPER, "forever"),
  MEANWHILE(CONTROL, WRAPPER, "meanwhile"),
  JOIN(CONTROL, COMMAND, "wait for meanwhile"),
  LEAVE_LOOP(CONTROL, COMMAND, "leave the loop"),
  STOP_SCRIPT(CONTROL, COMMAND, "stop this script"),
  COMMENT(CONTROL, COMMAND, "# ~note"),

  NUMBER(MATHS, Shape.NUMBER, "0"),
  ARITHMETIC(MATHS, Shape.NUMBER, "ANY:1 +|-|*|/|mod ANY:1"),
  NEGATE(MATHS, Shape.NUMBER, "- ANY:1"),
  FUNCTION(MATHS, Shape.NUMBER, "abs|round|sqrt|sin|cos ( ANY:1 )"),
  EXTREME(MATHS, Shape.NUMBER, "min|max ( ANY:0 , ANY:100 )"),
  COMPARE(MATHS, CONDITION, "ANY:0 <|<=|=|!=|>=|> ANY:10"),
  LOGIC(MATHS, CONDITION, "? and|or ?"),
  NOT(MATHS, CONDITION, "not ?"),
  TRUTH(MATHS, CONDITION, "true|false"),

  SET(VARIABLES, COMMAND, "set $count to ANY:0"),
  CHANGE(VARIABLES, COMMAND, "change $count by ANY:1"),
  VARIABLE(VARIABLES, Shape.NUMBER, "$count");

  private final Topic topic;
  private final Shape shape;
  private final ImmutableList<Part> parts;
  private final ImmutableList<Form> options;

  Form(Topic topic, Shape shape, String pattern, Form... options) {
    this.topic = topic;
    this.shape = shape;
    this.options = ImmutableList.copyOf(options);
    parts =
        Splitter.on(' ')
            .splitToStream(pattern)
            .map(Part::of)
            .collect(ImmutableList.toImmutableList());
  }

  /** Returns what it is about. */
  public Topic topic() {
    return topic;
  }

  /** Returns where it may stand. */
  public Shape shape() {
    return shape;
  }

  /** Returns its words and slots. */
  public ImmutableList<Part> parts() {
    return parts;
  }

  /** Returns the slots that hold expressions. */
  public List<Part> inputs() {
    return parts.stream().filter(Part::isInput).toList();
  }

  /** Returns the slots that hold strings. */
  public List<Part> fields() {
    return parts.stream().filter(Part::isField).toList();
  }

  /** Returns the options that may follow it, in the order that they are printed. */
  public ImmutableList<Form> options() {
    return options;
  }
}
