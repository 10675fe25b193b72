package org.lib5839.sim;

import java.util.function.DoubleSupplier;
import org.lib5839.core.description.EncoderSpec;
import org.lib5839.core.geometry.Angles;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Reading;

/** A rotation sensor or shaft encoder, on a pod, a swerve module or a mechanism. */
final class EncoderSensor extends Sensor {
  private final double sign;
  private final double step;
  private DoubleSupplier source = () -> 0;
  private double sourceRadians;

  /** 1 while healthy, 0 while stuck and -1 once reversed. */
  private double coupling = 1;

  private boolean lifted;
  private double lastTurn;
  private double angle;
  private double offset;
  private double position;

  EncoderSensor(EncoderSpec spec, Imperfection errors) {
    super(spec.port());
    sign = spec.reversed() ? -1 : 1;
    step = errors.unlessPerfect(Angles.TURN / (port.isSmart() ? 4096 : 360));
    position = quantize(errors.uniform(Angles.TURN), step);
    angle = position;
  }

  /** Mounts it on something whose angle is positive the way that the description counts. */
  void follow(DoubleSupplier radians) {
    source = radians;
    sourceRadians = radians.getAsDouble();
  }

  /** Does so with the source's angle as its absolute angle. */
  void followAbsolute(DoubleSupplier radians) {
    follow(radians);
    angle = sign * sourceRadians;
    restart();
  }

  void setCoupling(double value) {
    coupling = value;
  }

  /** Off the floor, a pod spins on as it was. */
  void setLifted(boolean value) {
    lifted = value;
  }

  @Override
  void sample() {
    double now = source.getAsDouble();
    if (!lifted) {
      lastTurn = now - sourceRadians;
    }
    sourceRadians = now;
    angle += sign * coupling * lastTurn;
    if (isPlugged()) {
      position = quantize(angle + offset, step);
    }
  }

  @Override
  void restart() {
    offset = position - angle;
  }

  @Override
  void report(Inputs inputs) {
    // The Brain cannot tell that a three-wire port is empty: the count just stops.
    if (isPlugged() || port.isThreeWire()) {
      inputs.set(port, Reading.ENCODER_POSITION, position);
    }
    if (isPlugged() && port.isSmart()) {
      double stepped = quantize(angle, step);
      double wrapped = stepped - Angles.TURN * Math.floor(stepped / Angles.TURN);
      inputs.set(port, Reading.ENCODER_ANGLE, wrapped >= 0 && wrapped < Angles.TURN ? wrapped : 0);
    }
  }
}
