package org.lib5839.sim;

import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.radiansPerSecond;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lib5839.core.description.Cartridge;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.description.EncoderSpec;
import org.lib5839.core.description.ImuSpec;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.description.MountedSensorSpec;
import org.lib5839.core.description.PodSpec;
import org.lib5839.core.description.SteeringSpec;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.io.DeviceType;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Port;

/** Every device's sensor on the true robot, with the errors that a seed draws for them. */
final class Sensors {
  private static final double POD_DIAMETER_SIGMA = 0.001;
  private static final double POD_OFFSET_SIGMA = inches(0.02).meters();
  private static final double IMU_SCALE_SIGMA = 0.001;
  private static final double IMU_DRIFT_SIGMA = Math.toRadians(0.4) / 60;
  private static final double DISTANCE_SCALE_SIGMA = 0.01;

  private final Map<Port, Sensor> byPort = new HashMap<>();
  private final Map<String, PodSpec> pods = new LinkedHashMap<>();
  private final Map<String, SensorErrors.Imu> imus = new LinkedHashMap<>();
  private final Map<String, Double> distanceScales = new LinkedHashMap<>();
  private final List<Sensor> all = new ArrayList<>();

  /** The Brain reports a port only if it holds the kind of device that the program expects. */
  private final List<Sensor> expected = new ArrayList<>();

  Sensors(
      Settings settings, Seed seed, Chassis chassis, Arena arena, Map<Port, MotorModel> motors) {
    Map<Port, DeviceSpec> described = new HashMap<>();
    settings.described().devices().forEach(device -> described.put(device.port(), device));
    for (DeviceSpec device : settings.truth().devices()) {
      Imperfection errors =
          new Imperfection(seed.forPort(device.port()), settings.perfectSensors());
      DeviceSpec belief = described.get(device.port());
      Sensor sensor;
      if (device instanceof MotorSpec motor) {
        Cartridge cartridge =
            belief instanceof MotorSpec other ? other.cartridge() : motor.cartridge();
        sensor =
            new MotorSensor(Objects.requireNonNull(motors.get(motor.port())), cartridge, errors);
      } else if (device instanceof PodSpec pod) {
        sensor = pod(pod, chassis, errors);
      } else if (device instanceof EncoderSpec encoder) {
        sensor = new EncoderSensor(encoder, errors);
      } else if (device instanceof ImuSpec imu) {
        sensor = imu(imu, chassis, errors);
      } else if (device instanceof MountedSensorSpec mounted) {
        sensor =
            mounted.type() == DeviceType.GPS
                ? new GpsSensor(mounted, settings.gpsLatency(), chassis.body(), arena, errors)
                : distance(mounted, chassis, arena, errors);
      } else {
        sensor = new PlainSensor(device);
      }
      byPort.put(device.port(), sensor);
      all.add(sensor);
      if (belief != null && belief.type() == device.type()) {
        expected.add(sensor);
      }
    }
    chassis.wheels().forEach(wheel -> mountSteeringSensor(wheel, seed));
  }

  /** Returns the sensor on a port, or refuses a port that holds none of that kind. */
  <T extends Sensor> T on(Port port, Class<T> kind, String what) {
    Sensor sensor = byPort.get(port);
    if (!kind.isInstance(sensor)) {
      throw new IllegalArgumentException(
          "the simulated robot has no "
              + what
              + " on "
              + port
              + "; use a port from its description");
    }
    return kind.cast(sensor);
  }

  /** Starts a calibration; as on a Brain, nothing happens if the port holds no IMU. */
  void calibrateImu(Port port) {
    if (byPort.get(port) instanceof ImuSensor imu) {
      imu.calibrate();
    }
  }

  void liftPods(boolean lifted) {
    pods.values().forEach(pod -> on(pod.port(), EncoderSensor.class, "pod").setLifted(lifted));
  }

  /** Measures every range again, once the robot has been put somewhere else. */
  void lookAgain() {
    for (Sensor sensor : all) {
      if (sensor instanceof RangeSensor range) {
        range.measure();
      } else if (sensor instanceof GpsSensor) {
        sensor.restart();
      }
    }
  }

  void sample() {
    for (int i = 0; i < all.size(); i++) {
      all.get(i).sample();
    }
  }

  void report(Inputs inputs) {
    for (int i = 0; i < expected.size(); i++) {
      expected.get(i).report(inputs);
    }
  }

  SensorErrors errors() {
    return new SensorErrors(pods, imus, distanceScales);
  }

  private Sensor pod(PodSpec spec, Chassis chassis, Imperfection errors) {
    PodSpec real =
        new PodSpec(
            spec.encoder(),
            spec.wheelDiameter().times(1 + errors.gaussian(POD_DIAMETER_SIGMA)),
            spec.gearRatio(),
            spec.position()
                .plus(
                    new Vector2(
                        errors.gaussian(POD_OFFSET_SIGMA), errors.gaussian(POD_OFFSET_SIGMA))),
            spec.direction());
    pods.put(spec.name(), real);
    double metersPerRadian = real.gearRatio() * real.wheelDiameter().meters() / 2;
    EncoderSensor sensor = new EncoderSensor(spec.encoder(), errors);
    sensor.follow(() -> chassis.travel(real.position(), real.direction()) / metersPerRadian);
    return sensor;
  }

  private Sensor imu(ImuSpec spec, Chassis chassis, Imperfection errors) {
    SensorErrors.Imu hidden =
        new SensorErrors.Imu(
            1 + errors.gaussian(IMU_SCALE_SIGMA),
            radiansPerSecond(errors.gaussian(IMU_DRIFT_SIGMA)));
    imus.put(spec.name(), hidden);
    return new ImuSensor(spec, hidden, chassis, errors);
  }

  private Sensor distance(
      MountedSensorSpec spec, Chassis chassis, Arena arena, Imperfection errors) {
    double scale = 1 + errors.gaussian(DISTANCE_SCALE_SIGMA);
    distanceScales.put(spec.name(), scale);
    return new RangeSensor(spec, scale, chassis.body(), arena.everything(), errors);
  }

  /** A module with a sensor need not start pointing forward, so it does not. */
  private void mountSteeringSensor(Wheel wheel, Seed seed) {
    SteeringSpec steering = wheel.spec().steering().orElse(null);
    if (steering != null && steering.sensor().isPresent()) {
      Shaft module = wheel.steering();
      module.setAngle(seed.forPort(steering.motor().port()).split().nextDouble(-Math.PI, Math.PI));
      on(steering.sensor().get().port(), EncoderSensor.class, "encoder")
          .followAbsolute(() -> steering.sensorZero().radians() + module.angle());
    }
  }
}
