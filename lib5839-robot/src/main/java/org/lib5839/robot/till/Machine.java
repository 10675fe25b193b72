package org.lib5839.robot.till;

import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.seconds;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.action.Status;
import org.lib5839.core.io.Mode;
import org.lib5839.pursuit.Path;
import org.lib5839.robot.Robot;
import org.lib5839.robot.Routine;
import org.lib5839.robot.till.internal.Checker;
import org.lib5839.robot.till.internal.Form;
import org.lib5839.robot.till.internal.Node;
import org.lib5839.robot.till.internal.Printer;
import org.lib5839.robot.till.internal.Program;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A compiled program: its scripts, which take turns within each tick, and its variables. */
final class Machine {
  private static final Logger LOG = LoggerFactory.getLogger(Machine.class);
  private static final String NO_READING_ALERT = "blocks/no-reading";

  private final Program program;
  private final String name;
  private final Robot robot;
  private final Equipment equipment;
  private final Variables variables;
  private final Display display;
  private final DrivePower power;
  private final List<Script> scripts = new ArrayList<>();
  private final List<Script> awaited = new ArrayList<>();
  private final List<ButtonEvent> buttons = new ArrayList<>();
  private final List<Path> paths = new ArrayList<>();
  private @Nullable Script opening;
  private Consumer<String> report = problem -> {};
  private Mode mode = Mode.DISABLED;
  private boolean opened;
  private long ticks;
  private double clock;
  private double timerZero;
  private @Nullable Script stepping;
  private String problem = "";
  private int[] shownLines = {};
  private String lines = "";

  Machine(Program program, Robot robot, Equipment equipment) {
    this.program = program;
    this.robot = robot;
    this.equipment = equipment;
    name = Program.routineName(program.file());
    variables = new Variables(robot.log());
    display = new Display(robot.controller(), robot.log());
    power = new DrivePower(robot.drive(), robot.actions());
  }

  /** Adds the script of an event or a {@code meanwhile}. Scripts take turns in this order. */
  Script newScript(Node head) {
    Script script = new Script(head, robot.actions());
    scripts.add(script);
    shownLines = new int[scripts.size()];
    if (head.form() != Form.MEANWHILE || head.body().stream().noneMatch(Checker::isEndless)) {
      awaited.add(script);
    }
    if (head.form() == Form.WHEN_STARTED) {
      opening = script;
    } else if (head.form() == Form.WHEN_BUTTON) {
      buttons.add(new ButtonEvent(script, Readings.button(head, robot), head.says(2, "pressed")));
    }
    return script;
  }

  void addPath(Path path) {
    paths.add(path);
  }

  void describeTo(Routine routine) {
    routine.showing(paths.toArray(Path[]::new));
    program
        .start()
        .ifPresent(
            at ->
                routine.startingAt(
                    inches(at.constant(0), at.constant(1)), compass(at.constant(2))));
    Optional<Node> event = program.script(Form.WHEN_AUTONOMOUS);
    event
        .flatMap(when -> when.option(Form.PERIOD))
        .ifPresent(period -> routine.within(seconds(period.constant(0))));
    event
        .flatMap(when -> when.option(Form.UNMIRRORED))
        .ifPresent(unused -> routine.neverMirrored());
  }

  /** Starts a period afresh. Each command that does not arrive goes to {@code problems}. */
  void begin(Mode period, Consumer<String> problems) {
    stop();
    mode = period;
    report = problems;
    opened = false;
    ticks = 0;
    clock = 0;
    timerZero = 0;
    problem = "";
    robot.alerts().clear(NO_READING_ALERT);
    variables.reset();
    equipment.zero();
    display.forget();
    if (opening != null) {
      opening.start();
    }
  }

  /** Gives each running script its turn. */
  void step() {
    clock += ticks++ == 0 ? 0 : robot.devices().inputs().dt().seconds();
    if (!opened) {
      open();
    }
    for (int i = 0; opened && mode == Mode.DRIVER && i < buttons.size(); i++) {
      buttons.get(i).poll();
    }
    for (int i = 0; i < scripts.size(); i++) {
      if (scripts.get(i).head().form() != Form.WHEN_STARTED) {
        step(scripts.get(i));
      }
    }
    variables.log();
  }

  private void step(Script script) {
    try {
      stepping = script;
      script.step();
    } catch (RuntimeException e) {
      boolean ours = e instanceof ArithmeticException || e instanceof IllegalArgumentException;
      problem = "line " + script.line() + ": " + (ours ? e.getMessage() : e);
      variables.log();
      throw new BlockFault(program.file() + ", " + problem, e);
    }
  }

  private void open() {
    if (opening != null) {
      step(opening);
    }
    opened = opening == null || !opening.isRunning();
    if (opened) {
      Form event = mode == Mode.DRIVER ? Form.DRIVER_LOOP : Form.WHEN_AUTONOMOUS;
      scripts.stream().filter(script -> script.head().form() == event).forEach(Script::start);
      buttons.forEach(ButtonEvent::arm);
    }
  }

  void stop() {
    scripts.forEach(Script::stop);
    power.release();
  }

  /** Returns whether a script is running that is going to end. */
  boolean isBusy() {
    for (int i = 0; i < awaited.size(); i++) {
      if (awaited.get(i).isRunning()) {
        return true;
      }
    }
    return false;
  }

  boolean hasDriverScripts() {
    return !buttons.isEmpty() || program.script(Form.DRIVER_LOOP).isPresent();
  }

  /** Lets off each script whose action a stop command has just cancelled. */
  void excuseCancelled() {
    scripts.forEach(Script::excuse);
  }

  /** Notes that a command did not do what was asked. The program goes on. */
  void complain(Node command, Status status) {
    if (status == Status.CANCELLED && mode == Mode.DRIVER) {
      return;
    }
    String what =
        "line %d: '%s' %s%s"
            .formatted(
                command.line(),
                Printer.line(command),
                status == Status.CANCELLED ? "was " : "",
                status.label());
    problem = problem.isEmpty() ? what : problem;
    report.accept(program.file() + ", " + what);
  }

  /** Notes where a routine had got to, if its period ended first. */
  void noteIfCutOff() {
    awaited.stream()
        .filter(script -> script.isRunning() && problem.isEmpty())
        .findFirst()
        .ifPresent(
            script -> {
              problem = "line " + script.line() + ": autonomous ended while the program was here";
              LOG.info("{}, {}", program.file(), problem);
            });
  }

  void warnOfNoReading() {
    if (stepping != null && !robot.alerts().isRaised(NO_READING_ALERT)) {
      robot
          .alerts()
          .raise(
              NO_READING_ALERT,
              "%s, line %d: a sensor gave no reading, so a comparison was false; check its cable"
                  .formatted(program.file(), stepping.line()));
    }
  }

  /** Returns the lines that scripts are on, with spaces between. */
  String lines() {
    boolean changed = false;
    for (int i = 0; i < scripts.size(); i++) {
      int line = scripts.get(i).isRunning() ? scripts.get(i).line() : 0;
      changed |= line != shownLines[i];
      shownLines[i] = line;
    }
    if (changed) {
      lines =
          IntStream.of(shownLines)
              .filter(line -> line > 0)
              .mapToObj(Integer::toString)
              .collect(Collectors.joining(" "));
    }
    return lines;
  }

  /** Returns what ended the latest period, or else the first thing that went wrong in it. */
  String problem() {
    return problem;
  }

  boolean isFrom(String file) {
    return file.equals(name + Program.EXTENSION);
  }

  boolean follows(String path) {
    return program.all().anyMatch(node -> node.form() == Form.FOLLOW && node.says(0, path));
  }

  long ticks() {
    return ticks;
  }

  /** Returns the seconds that the period has run, without any while the link was down. */
  double clock() {
    return clock;
  }

  double timer() {
    return clock - timerZero;
  }

  void resetTimer() {
    timerZero = clock;
  }

  Program program() {
    return program;
  }

  String name() {
    return name;
  }

  Robot robot() {
    return robot;
  }

  Equipment equipment() {
    return equipment;
  }

  Variables variables() {
    return variables;
  }

  Display display() {
    return display;
  }

  DrivePower power() {
    return power;
  }
}
