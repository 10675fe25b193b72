package org.lib5839.odometry;

import java.util.List;
import org.lib5839.core.description.Cartridge;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.description.WheelSpec;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Reading;
import org.lib5839.odometry.MotionSensor.Response;
import org.lib5839.odometry.MotionSensor.Role;

/** The encoder of one drive motor, as a count of its wheel's travel. */
abstract class DriveEncoder {
  final MotorSpec spec;
  boolean released;
  private final double metersPerRadian;
  private final double newtonsPerAmp;

  DriveEncoder(WheelSpec wheel, MotorSpec spec) {
    this.spec = spec;
    metersPerRadian = (spec.reversed() ? -1 : 1) * wheel.metersPerMotorRadian();
    double torquePerAmp = spec.cartridge().maxTorque() / Cartridge.sharedCurrentLimit(1).amps();
    newtonsPerAmp =
        wheel.motors().size()
            * torquePerAmp
            / wheel.metersPerMotorRadian()
            / Math.cos(wheel.tread().pushAngle().radians());
  }

  static DriveEncoder of(WheelSpec wheel, MotorSpec motor) {
    return wheel.steering().isPresent()
        ? new SwerveEncoder(wheel, motor, wheel.steering().get())
        : new Fixed(wheel, motor);
  }

  abstract List<MotionSensor> sensors();

  abstract void read(Inputs inputs);

  /** Returns the metres that the rim has rolled, or NaN. */
  final double rolled(Inputs inputs) {
    return released
        ? Double.NaN
        : metersPerRadian * inputs.get(spec.port(), Reading.MOTOR_POSITION);
  }

  /** Returns the wheel's push on the floor if all its motors draw what this one does, or NaN. */
  final double wheelNewtons(Inputs inputs) {
    return released ? Double.NaN : newtonsPerAmp * inputs.get(spec.port(), Reading.MOTOR_CURRENT);
  }

  private static final class Fixed extends DriveEncoder {
    private final MotionSensor sensor;

    Fixed(WheelSpec wheel, MotorSpec motor) {
      super(wheel, motor);
      // Slanted rollers make the rim roll for sideways travel too.
      double slant = Math.tan(wheel.tread().pushAngle().radians());
      Vector2 along = new Vector2(1, slant).rotatedBy(wheel.direction());
      sensor = new MotionSensor(motor.name(), Role.WHEEL, Response.of(wheel.position(), along));
    }

    @Override
    List<MotionSensor> sensors() {
      return List.of(sensor);
    }

    @Override
    void read(Inputs inputs) {
      sensor.setTotal(rolled(inputs));
    }
  }
}
