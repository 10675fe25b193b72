package org.lib5839.robot.till;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import org.lib5839.robot.till.internal.Amount;
import org.lib5839.robot.till.internal.Form;
import org.lib5839.robot.till.internal.Node;
import org.lib5839.robot.till.internal.Words;

/**
 * Turns expressions into suppliers. NaN is a sensor with no reading, and nothing else: arithmetic
 * that has no answer throws an {@link ArithmeticException}.
 */
final class Expressions {
  // So that 0.1 + 0.2 = 0.3, as a beginner expects.
  private static final double SAME_WITHIN = 1e-9;

  private interface Comparison {
    boolean holds(double difference);
  }

  private final Machine machine;
  private final Script script;
  private final Readings readings;

  Expressions(Machine machine, Script script) {
    this.machine = machine;
    this.script = script;
    readings = new Readings(machine.robot(), machine.equipment());
  }

  /** Returns a command's input, which throws rather than give a number that makes no sense. */
  DoubleSupplier input(Node command, int index) {
    DoubleSupplier value = number(command.inputs().get(index));
    Amount amount = command.form().inputs().get(index).amount();
    return () -> {
      double given = value.getAsDouble();
      Optional<String> refusal = amount.refusal(given);
      if (refusal.isPresent()) {
        throw new IllegalArgumentException(refusal.get());
      }
      return given;
    };
  }

  /** Returns an input in percent, as a share from -1 to 1. */
  DoubleSupplier share(Node command, int index) {
    DoubleSupplier percent = input(command, index);
    return () -> Math.max(-1, Math.min(1, percent.getAsDouble() / 100));
  }

  /** Returns the number of a command's option, if it has that option. */
  Optional<DoubleSupplier> option(Node command, Form kind) {
    return command.option(kind).map(option -> input(option, 0));
  }

  DoubleSupplier number(Node node) {
    return switch (node.form()) {
      case NUMBER -> {
        double constant = Double.parseDouble(node.field(0));
        yield () -> constant;
      }
      case VARIABLE -> machine.variables().named(node.field(0))::get;
      case TIMER -> machine::timer;
      case NEGATE -> apply(node, value -> -value);
      case FUNCTION -> apply(node, function(node.field(0)));
      case ARITHMETIC, EXTREME -> combine(node, operator(node.field(0)));
      case DISTANCE_TO -> combine(node, readings::inchesTo);
      default -> readings.number(node);
    };
  }

  BooleanSupplier condition(Node node) {
    return switch (node.form()) {
      case TRUTH -> node.says(0, "true") ? () -> true : () -> false;
      case ARRIVED -> script::arrived;
      case COMPARE -> compare(node);
      case NOT -> {
        BooleanSupplier inner = condition(node.inputs().get(0));
        yield () -> !inner.getAsBoolean();
      }
      case LOGIC -> {
        BooleanSupplier left = condition(node.inputs().get(0));
        BooleanSupplier right = condition(node.inputs().get(1));
        yield node.says(0, "and")
            ? () -> left.getAsBoolean() && right.getAsBoolean()
            : () -> left.getAsBoolean() || right.getAsBoolean();
      }
      default -> readings.condition(node);
    };
  }

  static double finite(double result) {
    if (Double.isInfinite(result)) {
      throw new ArithmeticException("a number has grown too large; keep it in range with 'min'");
    }
    return result;
  }

  private DoubleSupplier apply(Node node, DoubleUnaryOperator function) {
    DoubleSupplier inner = number(node.inputs().get(0));
    return () -> function.applyAsDouble(inner.getAsDouble());
  }

  private DoubleSupplier combine(Node node, DoubleBinaryOperator operator) {
    DoubleSupplier left = number(node.inputs().get(0));
    DoubleSupplier right = number(node.inputs().get(1));
    return () -> finite(operator.applyAsDouble(left.getAsDouble(), right.getAsDouble()));
  }

  private BooleanSupplier compare(Node node) {
    DoubleSupplier difference = combine(node, (left, right) -> left - right);
    Comparison comparison =
        switch (node.field(0)) {
          case "<" -> gap -> gap < -SAME_WITHIN;
          case "<=" -> gap -> gap <= SAME_WITHIN;
          case ">" -> gap -> gap > SAME_WITHIN;
          case ">=" -> gap -> gap >= -SAME_WITHIN;
          case "=" -> gap -> Math.abs(gap) <= SAME_WITHIN;
          default -> gap -> Math.abs(gap) > SAME_WITHIN;
        };
    return () -> {
      double gap = difference.getAsDouble();
      if (Double.isNaN(gap)) {
        machine.warnOfNoReading();
      }
      return comparison.holds(gap);
    };
  }

  private static DoubleBinaryOperator operator(String symbol) {
    return switch (symbol) {
      case "+" -> (a, b) -> a + b;
      case "-" -> (a, b) -> a - b;
      case "*" -> (a, b) -> a * b;
      case "/" -> (a, b) -> a / divisor(b);
      // The answer has the divisor's sign, so that "heading mod 360" is never negative.
      case "mod" -> (a, b) -> (a % divisor(b) + b) % b;
      case "min" -> Math::min;
      default -> Math::max;
    };
  }

  /** StrictMath gives the same bits on every processor, so a log replays anywhere. */
  private static DoubleUnaryOperator function(String name) {
    return switch (name) {
      case "abs" -> Math::abs;
      case "round" -> value -> Math.copySign(Math.floor(Math.abs(value) + 0.5), value);
      case "sin" -> degrees -> StrictMath.sin(Math.toRadians(degrees));
      case "cos" -> degrees -> StrictMath.cos(Math.toRadians(degrees));
      default -> Expressions::squareRoot;
    };
  }

  private static double divisor(double value) {
    if (value == 0) {
      throw new ArithmeticException("this divides by zero; check the number with 'if' first");
    }
    return value;
  }

  private static double squareRoot(double value) {
    if (value < 0) {
      throw new ArithmeticException(Words.number(value) + " has no square root; use 'abs' first");
    }
    return Math.sqrt(value);
  }
}
