package org.lib5839.robot.till;

import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.degrees;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.seconds;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.lib5839.chassis.Drive;
import org.lib5839.chassis.DriverControl;
import org.lib5839.chassis.Motion;
import org.lib5839.chassis.Move;
import org.lib5839.chassis.Side;
import org.lib5839.chassis.Travel;
import org.lib5839.chassis.Turn;
import org.lib5839.chassis.TurnDirection;
import org.lib5839.core.action.Action;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.pursuit.Follower;
import org.lib5839.pursuit.Path;
import org.lib5839.pursuit.PathMotion;
import org.lib5839.robot.till.internal.FollowedPaths;
import org.lib5839.robot.till.internal.Form;
import org.lib5839.robot.till.internal.Node;

/** Gives each drive command its meaning. Numbers are worked out when the command begins. */
final class DriveCommands {
  private final Machine machine;
  private final Script script;
  private final Expressions values;
  private final Drive drive;

  DriveCommands(Machine machine, Script script, Expressions values) {
    this.machine = machine;
    this.script = script;
    this.values = values;
    drive = machine.robot().drive();
  }

  /** Returns a command that takes no time. */
  Runnable instant(Node node) {
    return switch (node.form()) {
      case SET_POSITION -> {
        Supplier<Vector2> point = point(node);
        Supplier<Rotation> heading = heading(node, 2);
        yield () -> drive.startAt(new Pose(point.get(), heading.get()));
      }
      case TANK -> power(node, (control, left, right, unused) -> control.tank(left, right));
      case ARCADE ->
          power(
              node,
              node.says(0, "arcade")
                  ? (control, speed, turn, unused) -> control.arcade(speed, turn)
                  : (control, speed, turn, unused) -> control.curvature(speed, turn));
      case HOLONOMIC ->
          power(
              node,
              node.says(0, "robot") ? DriverControl::robotCentric : DriverControl::fieldCentric);
      case STOP_DRIVING ->
          () -> {
            machine.power().set(script, DrivePower.STILL, 0, 0, 0);
            machine.excuseCancelled();
          };
      default -> throw new IllegalStateException(node.form() + " takes time");
    };
  }

  /** Returns what makes a motion, with its options. */
  Supplier<Action> motion(Node node) {
    Supplier<? extends Motion<?>> plain = plain(node);
    List<Consumer<Motion<?>>> options = node.options().stream().map(this::option).toList();
    return () -> {
      Motion<?> motion = plain.get();
      options.forEach(option -> option.accept(motion));
      return motion;
    };
  }

  private Runnable power(Node node, DrivePower.Style style) {
    DoubleSupplier first = values.share(node, 0);
    DoubleSupplier second = values.share(node, 1);
    DoubleSupplier third = node.inputs().size() > 2 ? values.share(node, 2) : () -> 0;
    DrivePower power = machine.power();
    return () -> {
      if (!power.isTakenFrom(script)) {
        power.set(script, style, first.getAsDouble(), second.getAsDouble(), third.getAsDouble());
      }
    };
  }

  private Supplier<? extends Motion<?>> plain(Node node) {
    return switch (node.form()) {
      case DRIVE -> {
        DoubleSupplier distance = values.input(node, 0);
        int sign = node.says(0, "forward") ? 1 : -1;
        yield () -> drive.forward(inches(sign * distance.getAsDouble()));
      }
      case TURN_BY -> {
        DoubleSupplier angle = values.input(node, 0);
        int sign = node.says(0, "left") ? 1 : -1;
        yield () -> drive.turnBy(degrees(sign * angle.getAsDouble()));
      }
      case MOVE_TO -> {
        Supplier<Vector2> point = point(node);
        Optional<Supplier<Rotation>> facing = node.option(Form.FACING).map(to -> heading(to, 0));
        yield () ->
            facing.isPresent()
                ? drive.moveTo(point.get(), facing.get().get())
                : drive.moveTo(point.get());
      }
      case TURN_TO, SWING_TO -> {
        Supplier<Rotation> heading = heading(node, 0);
        yield node.form() == Form.TURN_TO
            ? () -> drive.turnTo(heading.get())
            : () -> drive.swingTo(heading.get(), stillSide(node));
      }
      case TURN_TOWARD, SWING_TOWARD -> {
        Supplier<Vector2> point = point(node);
        yield node.form() == Form.TURN_TOWARD
            ? () -> drive.turnTo(point.get())
            : () -> drive.swingTo(point.get(), stillSide(node));
      }
      case FOLLOW -> {
        Path path = FollowedPaths.read(machine.program(), node, machine.equipment()::path);
        machine.addPath(path);
        yield () -> drive.follow(path);
      }
      default -> throw new IllegalStateException(node.form() + " is not a motion");
    };
  }

  /** The grammar allows each option only on the kinds of motion that it is cast to here. */
  private Consumer<Motion<?>> option(Node option) {
    DoubleSupplier number = option.inputs().isEmpty() ? () -> 0 : values.input(option, 0);
    return switch (option.form()) {
      case BACKWARDS -> Motion::backwards;
      case SPEED -> motion -> motion.maxSpeed(number.getAsDouble() / 100);
      case TIMEOUT -> motion -> motion.timeout(seconds(number.getAsDouble()));
      case NEAR_HEADING -> motion -> motion.within(degrees(number.getAsDouble()));
      case NEAR -> motion -> ((Travel<?>) motion).within(inches(number.getAsDouble()));
      case HOLD_LINE -> motion -> ((Move) motion).holdingLine();
      case KEEP_HEADING -> motion -> ((Move) motion).keepingHeading();
      case CHAIN -> DriveCommands::chain;
      case DIRECTION -> {
        TurnDirection way =
            option.says(0, "clockwise") ? TurnDirection.CLOCKWISE : TurnDirection.COUNTER_CLOCKWISE;
        yield motion -> ((Turn) motion).direction(way);
      }
      case FOLLOWER -> {
        Follower follower = Follower.valueOf(option.field(0).toUpperCase(Locale.ROOT));
        yield motion -> ((PathMotion) motion).using(follower);
      }
      default -> motion -> {};
    };
  }

  private Supplier<Vector2> point(Node node) {
    DoubleSupplier x = values.input(node, 0);
    DoubleSupplier y = values.input(node, 1);
    return () -> inches(x.getAsDouble(), y.getAsDouble());
  }

  private Supplier<Rotation> heading(Node node, int index) {
    DoubleSupplier heading = values.input(node, index);
    return () -> compass(heading.getAsDouble());
  }

  private static Side stillSide(Node node) {
    return node.says(0, "left") ? Side.LEFT : Side.RIGHT;
  }

  private static void chain(Motion<?> motion) {
    if (motion instanceof Turn turn) {
      turn.chain();
    } else {
      ((Travel<?>) motion).chain();
    }
  }
}
