package org.lib5839.core.mechanism;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lib5839.core.Require;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.description.EncoderSpec;
import org.lib5839.core.description.SimpleDeviceSpec;
import org.lib5839.core.io.DeviceType;
import org.lib5839.core.units.Angle;
import org.lib5839.core.units.Length;
import org.lib5839.core.units.Mass;
import org.lib5839.core.units.Quantity;
import org.lib5839.core.units.Units;

/**
 * A load that motors raise between two hard stops. Positive motor power raises it.
 *
 * @param <Q> {@link Length} for a lift that goes straight up, or {@link Angle} for an arm, whose
 *     position is its angle above level
 * @param bottom the position at the lower stop, against which it homes
 * @param top the position at the upper stop
 * @param start where it is put before a match, if that is known and it need not home
 * @param presets named positions
 * @param sensor what tells it where it is, other than its motors
 */
public record LiftSpec<Q extends Quantity<Q>>(
    String name,
    Gearbox gearbox,
    Load load,
    Q bottom,
    Q top,
    Limits<Q> limits,
    Optional<Q> start,
    Map<String, Q> presets,
    Optional<Sensor> sensor)
    implements MotorizedSpec {
  // Gears lose some of the torque, and some must be left to move with.
  private static final double MOST_SHARE_OF_TORQUE = 0.65;

  /**
   * What a lift carries.
   *
   * @param mass all that moves
   * @param radius from the shaft to an arm's centre of mass, or a spool's radius
   * @param assisted the fraction of the weight that rubber bands carry
   */
  public record Load(Mass mass, Length radius, double assisted) {
    public Load {
      Require.positive("a lift's mass", mass);
      Require.positive("a lift's radius", radius);
      Require.between("the fraction of a lift's weight that bands carry", assisted, 0, 1);
    }

    /** Returns the newton metres that hold it, for an arm when level. */
    public double torque() {
      return (1 - assisted) * mass.si() * Units.GRAVITY * radius.si();
    }

    /** Returns its moment of inertia about the shaft in kg·m². */
    public double inertia() {
      return mass.si() * radius.si() * radius.si();
    }
  }

  /** The soft limits, beyond which no command takes a lift. */
  public record Limits<Q extends Quantity<Q>>(Q low, Q high) {
    public Limits {
      Require.positive("a lift's high limit less its low limit", high.minus(low));
    }
  }

  /**
   * A switch that is pressed at the bottom, or a rotation sensor on the shaft.
   *
   * @param angleAtBottom a rotation sensor's absolute angle there
   */
  public record Sensor(DeviceSpec device, Angle angleAtBottom) {
    public Sensor {
      if (device.type() != DeviceType.DIGITAL_INPUT
          && device.type() != DeviceType.ROTATION_SENSOR) {
        throw new IllegalArgumentException(
            "a lift cannot be sensed by the %s on %s; use a switch or a rotation sensor"
                .formatted(device.type(), device.port()));
      }
      Require.finite("the angle of the sensor on " + device.port(), angleAtBottom);
    }
  }

  public LiftSpec {
    String lift = "lift '" + name + "'";
    if (!(bottom instanceof Length || bottom instanceof Angle)) {
      throw new IllegalArgumentException(lift + " must move through lengths or angles");
    }
    Require.positive("the travel of " + lift, top.minus(bottom));
    requireWithin("the low limit of " + lift, limits.low(), bottom, top);
    requireWithin("the high limit of " + lift, limits.high(), bottom, top);
    start.ifPresent(at -> requireWithin("the start of " + lift, at, bottom, top));
    presets = Collections.unmodifiableMap(new LinkedHashMap<>(presets));
    presets.forEach(
        (preset, at) ->
            requireWithin("preset '" + preset + "' of " + lift, at, limits.low(), limits.high()));
    double turn = top.minus(bottom).si() / (bottom instanceof Angle ? 1 : load.radius().si());
    if (turn > Math.toRadians(350)
        && sensor.filter(s -> s.device().type() == DeviceType.ROTATION_SENSOR).isPresent()) {
      throw new IllegalArgumentException(
          lift + " turns its shaft over 350°, so a rotation sensor cannot place it; use a switch");
    }
  }

  /**
   * Describes a lift that goes straight up from a height of zero, on a spool, sprocket or rack.
   *
   * @param spoolDiameter its pitch diameter, times the number of stages in a cascade
   */
  public static LiftSpec<Length> linear(
      String name, Gearbox gearbox, Length spoolDiameter, Mass mass, Length travel) {
    return of(name, gearbox, new Load(mass, spoolDiameter.times(0.5), 0), Length.ZERO, travel);
  }

  /**
   * Describes an arm, a four-bar or the like.
   *
   * @param reach from the pivot to the centre of mass
   * @param bottom its angle above level at the lower stop
   */
  public static LiftSpec<Angle> arm(
      String name, Gearbox gearbox, Length reach, Mass mass, Angle bottom, Angle top) {
    return of(name, gearbox, new Load(mass, reach, 0), bottom, top);
  }

  /** Returns this lift with a named position. */
  public LiftSpec<Q> preset(String preset, Q position) {
    Map<String, Q> more = new LinkedHashMap<>(presets);
    if (more.put(preset, position) != null) {
      throw new IllegalArgumentException(
          "lift '" + name + "' has two presets named '" + preset + "'; rename one");
    }
    return new LiftSpec<>(name, gearbox, load, bottom, top, limits, start, more, sensor);
  }

  /** Returns this lift with soft limits inside its stops. By default they are at the stops. */
  public LiftSpec<Q> limitedTo(Q low, Q high) {
    return new LiftSpec<>(
        name, gearbox, load, bottom, top, new Limits<>(low, high), start, presets, sensor);
  }

  /** Returns this lift with rubber bands that carry a fraction of its weight. */
  public LiftSpec<Q> assisted(double fraction) {
    Load lighter = new Load(load.mass(), load.radius(), fraction);
    return new LiftSpec<>(name, gearbox, lighter, bottom, top, limits, start, presets, sensor);
  }

  /** Returns this lift as one that is always at this position when the program starts. */
  public LiftSpec<Q> startingAt(Q position) {
    return new LiftSpec<>(
        name, gearbox, load, bottom, top, limits, Optional.of(position), presets, sensor);
  }

  /** Returns this lift sensed by a switch on port 'A' to 'H', which is pressed at the bottom. */
  public LiftSpec<Q> withBottomSwitch(char port) {
    return sensedBy(new Sensor(SimpleDeviceSpec.digitalInput(name + " switch", port), Angle.ZERO));
  }

  /**
   * Returns this lift sensed by a rotation sensor on its shaft, so that it need never home.
   *
   * @param port negative if need be, so that the angle grows as the lift rises
   * @param angleAtBottom the sensor's absolute angle at the lower stop
   */
  public LiftSpec<Q> withRotationSensor(int port, Angle angleAtBottom) {
    return sensedBy(new Sensor(EncoderSpec.rotationSensor(name + " sensor", port), angleAtBottom));
  }

  /** Returns whether it swings, so that gravity's pull changes with its position. */
  public boolean isArm() {
    return bottom instanceof Angle;
  }

  /** Returns the metres, or radians for an arm, that it moves for each radian of its shaft. */
  public double travelPerRadian() {
    return isArm() ? 1 : load.radius().si();
  }

  /** Returns whether its motors can raise its load, with torque to spare. */
  public boolean isStrongEnough() {
    return load.torque() <= MOST_SHARE_OF_TORQUE * gearbox.maxTorque();
  }

  @Override
  public List<DeviceSpec> sensors() {
    return sensor.stream().map(Sensor::device).toList();
  }

  private LiftSpec<Q> sensedBy(Sensor added) {
    if (sensor.isPresent()) {
      throw new IllegalArgumentException(
          "lift '"
              + name
              + "' has a sensor on "
              + sensor.get().device().port()
              + " already; keep one");
    }
    return new LiftSpec<>(
        name, gearbox, load, bottom, top, limits, start, presets, Optional.of(added));
  }

  private static <Q extends Quantity<Q>> LiftSpec<Q> of(
      String name, Gearbox gearbox, Load load, Q bottom, Q top) {
    Require.positive("the travel of lift '" + name + "'", top.minus(bottom));
    return new LiftSpec<>(
        name,
        gearbox,
        load,
        bottom,
        top,
        new Limits<>(bottom, top),
        Optional.empty(),
        Map.of(),
        Optional.empty());
  }

  private static <Q extends Quantity<Q>> void requireWithin(String what, Q value, Q low, Q high) {
    if (!(value.si() >= low.si() && value.si() <= high.si())) {
      throw new IllegalArgumentException(
          what + " must be from " + low + " to " + high + ", but is " + value);
    }
  }
}
