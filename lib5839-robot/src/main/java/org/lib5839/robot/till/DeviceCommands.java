package org.lib5839.robot.till;

import static org.lib5839.core.units.Units.rpm;
import static org.lib5839.core.units.Units.seconds;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.lib5839.core.action.Action;
import org.lib5839.core.device.DigitalOutput;
import org.lib5839.core.device.Motor;
import org.lib5839.core.units.AngularVelocity;
import org.lib5839.core.units.Quantity;
import org.lib5839.robot.mechanism.Catapult;
import org.lib5839.robot.mechanism.Flywheel;
import org.lib5839.robot.mechanism.Lift;
import org.lib5839.robot.mechanism.Mechanism;
import org.lib5839.robot.mechanism.Pneumatic;
import org.lib5839.robot.mechanism.Pto;
import org.lib5839.robot.mechanism.Roller;
import org.lib5839.robot.till.internal.Form;
import org.lib5839.robot.till.internal.Node;
import org.lib5839.robot.till.internal.Topic;

/** Gives each command for a mechanism, a motor or the controller its meaning. */
final class DeviceCommands {
  private final Machine machine;
  private final Equipment equipment;
  private final Expressions values;

  DeviceCommands(Machine machine, Expressions values) {
    this.machine = machine;
    this.values = values;
    equipment = machine.equipment();
  }

  /** Returns a command that takes no time. */
  Runnable instant(Node node) {
    return switch (node.form()) {
      case SHOW -> {
        Optional<Node> with = node.option(Form.WITH_NUMBER);
        DoubleSupplier number =
            with.map(option -> values.number(option.inputs().get(0))).orElse(() -> 0);
        yield () -> machine.display().show(node.field(0), with.isPresent(), number.getAsDouble());
      }
      case RUMBLE -> () -> machine.display().rumble(node.says(0, "short") ? "." : "-");
      case SWITCH_OUTPUT -> {
        DigitalOutput output = machine.robot().devices().digitalOutput(node.field(0));
        yield () -> output.set(node.says(1, "on"));
      }
      default -> throw new IllegalStateException(node.form() + " is an action");
    };
  }

  /** Returns what makes a command's action, with its time limit. */
  Supplier<Action> action(Node node) {
    Supplier<Action> plain = node.form().topic() == Topic.MOTORS ? motors(node) : mechanism(node);
    Optional<DoubleSupplier> limit = values.option(node, Form.TIMEOUT);
    return limit.isEmpty() ? plain : () -> plain.get().timeout(seconds(limit.get().getAsDouble()));
  }

  private Supplier<Action> mechanism(Node node) {
    return switch (node.form()) {
      case DO -> equipment.action(node.field(0));
      case STOP_MECHANISM -> stop(named(node, Mechanism.class));
      case RUN_ROLLER -> with(values.share(node, 0), named(node, Roller.class)::start);
      case START_FLYWHEEL -> atSpeed(node, Flywheel::start);
      case SPIN_UP -> atSpeed(node, Flywheel::spinUp);
      case FIRE -> with(node, times -> named(node, Catapult.class).fire((int) Math.round(times)));
      case RELOAD -> named(node, Catapult.class)::reload;
      case STROKE -> {
        Pneumatic pneumatic = equipment.mechanism(node.field(1), Pneumatic.class);
        yield switch (node.field(0)) {
          case "open" -> pneumatic::open;
          case "close" -> pneumatic::close;
          default -> pneumatic::toggle;
        };
      }
      case SHIFT -> {
        Pto pto = equipment.mechanism(node.field(1), Pto.class);
        yield node.says(0, "engage") ? pto::engage : pto::disengage;
      }
      default -> {
        Lift<?> lift = named(node, Lift.class);
        yield lift(node, lift);
      }
    };
  }

  /** A speed that comes from a stick or a variable is often 0, and that means off. */
  private Supplier<Action> atSpeed(Node node, BiFunction<Flywheel, AngularVelocity, Action> run) {
    Flywheel flywheel = named(node, Flywheel.class);
    return with(node, speed -> speed == 0 ? flywheel.stop() : run.apply(flywheel, rpm(speed)));
  }

  private <Q extends Quantity<Q>> Supplier<Action> lift(Node node, Lift<Q> lift) {
    return switch (node.form()) {
      case LIFT_TO_PRESET -> () -> lift.moveTo(node.field(1));
      case LIFT_TO ->
          with(node, place -> lift.moveTo(lift.position().withSi(place * Readings.unitOf(lift))));
      case STEP_LIFT -> node.says(1, "up") ? lift::stepUp : lift::stepDown;
      case HOME_LIFT -> lift::home;
      default -> throw new IllegalStateException(node.form() + " has no meaning");
    };
  }

  private static Supplier<Action> stop(Mechanism mechanism) {
    if (mechanism instanceof Roller roller) {
      return roller::stop;
    }
    if (mechanism instanceof Flywheel flywheel) {
      return flywheel::stop;
    }
    return mechanism instanceof Lift<?> lift ? lift::stop : ((Catapult) mechanism)::stop;
  }

  private Supplier<Action> motors(Node node) {
    MotorGroup group = equipment.motors(node.field(node.form() == Form.STOP_MOTOR ? 1 : 0));
    return switch (node.form()) {
      case SPIN_POWER ->
          with(
              values.share(node, 0),
              share ->
                  group.command(
                      motor ->
                          motor.setVoltage(motor.spec().cartridge().fullVoltage().times(share))));
      case SPIN_SPEED -> with(node, speed -> group.command(motor -> motor.setVelocity(rpm(speed))));
      case SPIN_BY -> {
        DoubleSupplier percent = values.option(node, Form.SPEED).orElse(() -> 100);
        boolean limited = node.option(Form.TIMEOUT).isPresent();
        yield with(
            node,
            angle -> {
              double share = percent.getAsDouble() / 100;
              Action turn = group.turnBy(angle, share);
              return limited ? turn : turn.timeout(group.patience(angle, share));
            });
      }
      default -> {
        Consumer<Motor> rest =
            switch (node.field(0)) {
              case "brake" -> Motor::brake;
              case "coast" -> Motor::coast;
              default -> Motor::hold;
            };
        yield () -> group.command(rest);
      }
    };
  }

  private <M extends Mechanism> M named(Node node, Class<M> kind) {
    return equipment.mechanism(node.field(0), kind);
  }

  private Supplier<Action> with(Node node, DoubleFunction<Action> action) {
    return with(values.input(node, 0), action);
  }

  private static Supplier<Action> with(DoubleSupplier number, DoubleFunction<Action> action) {
    return () -> action.apply(number.getAsDouble());
  }
}
