package org.lib5839.sim.mechanism;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.lib5839.core.Require;
import org.lib5839.core.description.MechanismSpec;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.mechanism.CatapultSpec;
import org.lib5839.core.mechanism.FlywheelSpec;
import org.lib5839.core.mechanism.LiftSpec;
import org.lib5839.core.mechanism.MotorizedSpec;
import org.lib5839.core.mechanism.PneumaticSpec;
import org.lib5839.core.mechanism.PtoSpec;
import org.lib5839.core.mechanism.RollerSpec;
import org.lib5839.core.units.AngularVelocity;
import org.lib5839.core.units.Quantity;
import org.lib5839.sim.MechanismModel;
import org.lib5839.sim.Rig;

/**
 * The truth about the mechanisms in a simulated robot's description, and ways to disturb them. Keep
 * it from the robot's program. Any thread may call it.
 *
 * <p>A mechanism is found by its spec's name. What is read is up to one step of the physics, 2.5
 * ms, old, and a disturbance acts from the next step.
 */
public final class SimulatedMechanisms implements MechanismModel {
  private final Map<String, Part> parts = new LinkedHashMap<>();
  private final Map<TurningPart, Boolean> jamChanges = new LinkedHashMap<>();
  private AirTank tank = new AirTank();

  /** Makes a model for one simulator. Each simulator has one already. */
  public SimulatedMechanisms() {}

  /**
   * Returns what a jam strikes when none is named: the first catapult, or else the first mechanism
   * with motors.
   *
   * @throws IllegalArgumentException if the robot has none
   */
  public static MotorizedSpec firstToJam(RobotDescription robot) {
    return motorized(robot)
        .min(Comparator.comparing(spec -> !(spec instanceof CatapultSpec)))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "robot '"
                        + robot.name()
                        + "' has no mechanism to jam; describe one, or choose another fault"));
  }

  @Override
  public synchronized Step install(Rig rig) {
    parts.clear();
    jamChanges.clear();
    tank = new AirTank();
    for (MechanismSpec spec : rig.robot().mechanisms()) {
      if (spec instanceof MotorizedSpec motorized) {
        addTurning(rig, motorized).takeMotors();
      } else if (spec instanceof PneumaticSpec pneumatic) {
        add(spec, new PneumaticPart(rig, tank, pneumatic));
      } else if (spec instanceof PtoSpec pto) {
        add(spec, new PtoPart(rig, tank, pto, addTurning(rig, pto.driven())));
      }
    }
    motorized(rig.robot()).forEach(this::connectFeeder);
    Part[] all = parts.values().toArray(Part[]::new);
    // The first readings are taken before any step, and a switch may start pressed.
    prepare(all, 0);
    return all.length == 0 ? seconds -> {} : seconds -> prepare(all, seconds);
  }

  /** Returns how fast a mechanism's shaft turns. */
  public synchronized AngularVelocity speed(MotorizedSpec mechanism) {
    return new AngularVelocity(find(mechanism, TurningPart.class).speed());
  }

  /** Returns where a lift is. */
  public synchronized <Q extends Quantity<Q>> Q position(LiftSpec<Q> lift) {
    return lift.bottom().withSi(find(lift, LiftPart.class).position());
  }

  /** Returns how many times a flywheel or catapult has shot. */
  public synchronized int shots(MotorizedSpec shooter) {
    return find(shooter, TurningPart.class).shots();
  }

  /** Returns how far pneumatics are open, from 0 to 1. */
  public synchronized double opening(PneumaticSpec pneumatic) {
    return find(pneumatic, PneumaticPart.class).opening();
  }

  /** Returns whether a PTO's motors are in mesh with its mechanism. */
  public synchronized boolean isEngaged(PtoSpec pto) {
    return find(pto, PtoPart.class).isEngaged();
  }

  /** Returns the pressure in the air tanks, which start at 100 psi. */
  public synchronized double airPsi() {
    return tank.psi();
  }

  /** Sets the pressure in the air tanks, up to 100 psi. Nothing moves on 20 psi or less. */
  public synchronized void setAirPsi(double psi) {
    tank.setPsi(Require.between("the air's psi", psi, 0, AirTank.FULL_PSI));
  }

  /** Feeds a flywheel one piece, which it shoots unless it is under a fifth of its top speed. */
  public synchronized void feed(FlywheelSpec flywheel) {
    find(flywheel, FlywheelPart.class).feedOne();
  }

  /** Puts a lift somewhere, at rest. Its motors' encoders see nothing of the move. */
  public synchronized <Q extends Quantity<Q>> void place(LiftSpec<Q> lift, Q position) {
    find(lift, LiftPart.class).place(position.si());
  }

  /** Blocks a mechanism, so that its motors stall, until {@link #clearJam}. */
  public synchronized void jam(MotorizedSpec mechanism) {
    jamChanges.put(find(mechanism, TurningPart.class), true);
  }

  /** Frees a jammed mechanism. */
  public synchronized void clearJam(MotorizedSpec mechanism) {
    jamChanges.put(find(mechanism, TurningPart.class), false);
  }

  private synchronized void prepare(Part[] all, double seconds) {
    if (!jamChanges.isEmpty()) {
      jamChanges.forEach(TurningPart::setJammed);
      jamChanges.clear();
    }
    for (Part part : all) {
      part.prepare(seconds);
    }
  }

  private TurningPart addTurning(Rig rig, MotorizedSpec spec) {
    TurningPart part;
    if (spec instanceof FlywheelSpec flywheel) {
      part = new FlywheelPart(rig, flywheel);
    } else if (spec instanceof CatapultSpec catapult) {
      part = new CatapultPart(rig, catapult);
    } else if (spec instanceof LiftSpec<?> lift) {
      part = new LiftPart(rig, lift);
    } else {
      part = TurningPart.roller(rig, (RollerSpec) spec);
    }
    add(spec, part);
    return part;
  }

  private void add(MechanismSpec spec, Part part) {
    if (parts.put(spec.name(), part) != null) {
      throw new IllegalArgumentException(
          "two mechanisms are named '" + spec.name() + "'; rename one");
    }
  }

  private void connectFeeder(MotorizedSpec spec) {
    if (spec instanceof FlywheelSpec flywheel && flywheel.feeder().isPresent()) {
      FlywheelSpec.Feeder feeder = flywheel.feeder().get();
      find(flywheel, FlywheelPart.class)
          .feedFrom(find(feeder.roller(), TurningPart.class), feeder.perShot());
    }
  }

  private <P extends Part> P find(MechanismSpec spec, Class<P> kind) {
    Part part = parts.get(spec.name());
    if (!kind.isInstance(part)) {
      throw new IllegalArgumentException(
          "the simulated robot has no such mechanism as '%s'; add it to the description, or use one of %s"
              .formatted(spec.name(), parts.keySet()));
    }
    return kind.cast(part);
  }

  private static Stream<MotorizedSpec> motorized(RobotDescription robot) {
    return robot.mechanisms().stream()
        .map(spec -> spec instanceof PtoSpec pto ? pto.driven() : spec)
        .filter(MotorizedSpec.class::isInstance)
        .map(MotorizedSpec.class::cast);
  }
}
