package org.lib5839.robot.till;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.action.Action;
import org.lib5839.core.action.Status;
import org.lib5839.core.asset.BadFileException;
import org.lib5839.robot.Job;
import org.lib5839.robot.Robot;
import org.lib5839.robot.till.internal.Checker;
import org.lib5839.robot.till.internal.Form;
import org.lib5839.robot.till.internal.Node;
import org.lib5839.robot.till.internal.Program;
import org.lib5839.robot.till.internal.Topic;

/** Turns one event or {@code meanwhile} of a checked program into the steps of a script. */
final class ScriptCompiler {
  // Ticks of 10 ms do not add up to a whole second exactly.
  private static final double ROUNDING = 1e-9;

  /** A number that one step leaves for a later one. */
  private static final class Memory {
    private double value;
  }

  private final Machine machine;
  private final Script script;
  private final Expressions values;
  private final DriveCommands driving;
  private final DeviceCommands devices;
  private final Script.Label end = new Script.Label();
  private final Deque<Script.Label> loopEnds = new ArrayDeque<>();
  private final List<Script> meanwhiles = new ArrayList<>();

  private ScriptCompiler(Machine machine, Node head) {
    this.machine = machine;
    script = machine.newScript(head);
    values = new Expressions(machine, script);
    driving = new DriveCommands(machine, script, values);
    devices = new DeviceCommands(machine, values);
  }

  /**
   * Compiles a program that {@link Checker} has passed.
   *
   * @throws BadFileException if a path file that it names cannot be used
   */
  static Machine compile(Program program, Robot robot, Equipment equipment) {
    Machine machine = new Machine(program, robot, equipment);
    program.scripts().stream()
        .filter(script -> script.form() != Form.COMMENT)
        .forEach(script -> new ScriptCompiler(machine, script).build());
    return machine;
  }

  private void build() {
    Node head = script.head();
    if (head.form() == Form.DRIVER_LOOP) {
      everyTick(head, () -> pass(head));
    } else {
      pass(head);
    }
  }

  private void pass(Node head) {
    head.body().forEach(this::add);
    script.place(end);
  }

  private void add(Node node) {
    switch (node.form()) {
      // The routine itself declares its start, before any script runs.
      case COMMENT, START_AT -> {}
      case IF, IF_ELSE -> addIf(node);
      case REPEAT -> addRepeat(node);
      case REPEAT_WHILE -> {
        BooleanSupplier condition = values.condition(node.inputs().get(0));
        boolean stopsAt = node.says(0, "until");
        addLoop(node, () -> condition.getAsBoolean() == stopsAt);
      }
      case FOREVER -> {
        loopEnds.push(new Script.Label());
        everyTick(node, () -> node.body().forEach(this::add));
        script.place(loopEnds.pop());
      }
      case LEAVE_LOOP -> script.addJump(node, loopEnds.getFirst());
      case STOP_SCRIPT -> script.addJump(node, end);
      case MEANWHILE -> addMeanwhile(node);
      case JOIN -> script.add(node, () -> meanwhiles.stream().noneMatch(Script::isRunning));
      case WAIT -> script.add(node, after(node, values.input(node, 0))::getAsBoolean);
      case WAIT_UNTIL -> addWaitUntil(node);
      case SET, CHANGE -> addAssignment(node);
      case RESET_TIMER -> script.addInstant(node, machine::resetTimer);
      case SHOW, RUMBLE, SWITCH_OUTPUT -> script.addInstant(node, devices.instant(node));
      case SET_POSITION, ARCADE, TANK, HOLONOMIC, STOP_DRIVING ->
          script.addInstant(node, driving.instant(node));
      default -> {
        if (node.form().topic() == Topic.DRIVE) {
          addMotion(node);
        } else if (script.head().form() == Form.DRIVER_LOOP) {
          addUnawaited(node, devices.action(node));
        } else {
          addAwaited(node, devices.action(node));
        }
      }
    }
  }

  private void addIf(Node node) {
    BooleanSupplier condition = values.condition(node.inputs().get(0));
    Script.Label otherwise = new Script.Label();
    Script.Label after = new Script.Label();
    script.addJump(node, () -> !condition.getAsBoolean(), otherwise);
    node.body().forEach(this::add);
    if (!node.otherwise().isEmpty()) {
      script.addJump(node, after);
    }
    script.place(otherwise);
    node.otherwise().forEach(this::add);
    script.place(after);
  }

  private void addRepeat(Node node) {
    DoubleSupplier times = values.input(node, 0);
    Memory left = new Memory();
    script.addInstant(node, () -> left.value = (double) Math.round(times.getAsDouble()));
    addLoop(node, () -> left.value-- <= 0);
  }

  private void addLoop(Node node, BooleanSupplier isOver) {
    Script.Label top = script.place(new Script.Label());
    loopEnds.push(new Script.Label());
    script.addJump(node, isOver, loopEnds.getFirst());
    node.body().forEach(this::add);
    script.addJump(node, top);
    script.place(loopEnds.pop());
  }

  /** Repeats some steps for ever, beginning no two passes in one tick. */
  private void everyTick(Node node, Runnable addBody) {
    Memory begun = new Memory();
    Script.Label top = script.place(new Script.Label());
    script.addInstant(node, () -> begun.value = (double) machine.ticks());
    addBody.run();
    script.add(node, () -> (double) machine.ticks() > begun.value);
    script.addJump(node, top);
  }

  private void addMeanwhile(Node node) {
    ScriptCompiler inner = new ScriptCompiler(machine, node);
    inner.build();
    meanwhiles.add(inner.script);
    meanwhiles.addAll(inner.meanwhiles);
    script.addInstant(node, inner.script::start);
  }

  /** Adds a step that starts a countdown, and returns whether that has run out. */
  private BooleanSupplier after(Node node, DoubleSupplier seconds) {
    Memory deadline = new Memory();
    script.addInstant(node, () -> deadline.value = machine.clock() + seconds.getAsDouble());
    return () -> machine.clock() >= deadline.value - ROUNDING;
  }

  private void addWaitUntil(Node node) {
    BooleanSupplier condition = values.condition(node.inputs().get(0));
    BooleanSupplier late =
        after(node, values.option(node, Form.TIMEOUT).orElse(() -> Double.POSITIVE_INFINITY));
    addOutcome(
        node,
        () -> {
          if (condition.getAsBoolean()) {
            return Status.ARRIVED;
          }
          return late.getAsBoolean() ? Status.TIMED_OUT : Status.RUNNING;
        });
  }

  private void addAssignment(Node node) {
    Variables.Variable variable = machine.variables().named(node.field(0));
    DoubleSupplier value = values.number(node.inputs().get(0));
    script.addInstant(
        node,
        node.form() == Form.SET
            ? () -> variable.set(value.getAsDouble())
            : () -> variable.set(Expressions.finite(variable.get() + value.getAsDouble())));
  }

  private void addMotion(Node node) {
    script.addInstant(node, () -> machine.power().moving(script));
    addAwaited(node, driving.motion(node));
    script.addInstant(node, () -> machine.power().moved(script));
  }

  private void addAwaited(Node node, Supplier<Action> action) {
    script.addInstant(node, () -> script.begin(action.get()));
    addExcuse(node);
    addOutcome(node, script::status);
  }

  /** The driver loop must keep reading the sticks, so it lets a mechanism get on by itself. */
  private void addUnawaited(Node node, Supplier<Action> action) {
    script.addInstant(
        node,
        new Runnable() {
          private @Nullable Job job;

          @Override
          public void run() {
            if (job == null || job.status().ended()) {
              job = script.launch(action.get());
            }
          }
        });
  }

  private void addExcuse(Node node) {
    if (node.form() == Form.STOP_MECHANISM || node.form() == Form.STOP_MOTOR) {
      script.addInstant(node, machine::excuseCancelled);
    }
  }

  /** Adds a step that waits for something to end, and complains if it did not arrive. */
  private void addOutcome(Node node, Supplier<Status> progress) {
    boolean mayFail = node.option(Form.MAY_FAIL).isPresent();
    script.add(
        node,
        () -> {
          Status status = progress.get();
          if (status.ended()) {
            script.setArrived(status.arrived());
            boolean excused = status == Status.CANCELLED && script.isExcused();
            if (!status.arrived() && !mayFail && !excused) {
              machine.complain(node, status);
            }
          }
          return status.ended();
        });
  }
}
