package org.lib5839.odometry;

import static org.lib5839.core.units.Units.inches;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.lib5839.core.Require;
import org.lib5839.core.description.MountedSensorSpec;
import org.lib5839.core.device.Devices;
import org.lib5839.core.field.FieldMap;
import org.lib5839.core.geometry.ChassisVelocity;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.io.DeviceType;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.units.AngularVelocity;
import org.lib5839.core.units.Time;

/**
 * {@link Fusion} laid out from a robot's description. It also corrects the pose by the robot's GPS
 * sensors, and by its distance sensors against a map. It raises its faults in the devices' alerts.
 *
 * <p>Distance sensors are used only once the pose has been declared, or a fix has given it. The
 * same inputs always give the same poses.
 */
public final class RobotFusion implements RobotLocalizer, FusedLocalizer {
  private static final double LOST_VARIANCE = Math.pow(inches(12).meters(), 2);

  private final Inputs inputs;
  private final RobotSensors sensors;
  private final Estimate estimate;
  private final Fixes fixes;
  private final Recalibration[] recalibrations;
  private final GpsFeed[] gpsFeeds;
  private final RangeFinder[] rangeFinders;
  private final Relocator relocator;
  private double rangeLatency;
  private double gpsLatency;

  private RobotFusion(Devices devices, FieldMap field) {
    inputs = devices.inputs();
    sensors = new RobotSensors(devices);
    estimate = new Estimate(sensors.layout, devices.alerts(), sensors::strain);
    recalibrations =
        Arrays.stream(estimate.reckoner.turning.calibrations)
            .map(calibration -> new Recalibration(calibration.gyro, devices))
            .toArray(Recalibration[]::new);
    List<MountedSensorSpec> specs = mounted(devices, DeviceType.DISTANCE_SENSOR).toList();
    BeamLog log = new BeamLog(estimate);
    rangeFinders = new RangeFinder[specs.size()];
    Arrays.setAll(rangeFinders, i -> new RangeFinder(i, specs.get(i), field, estimate, log));
    relocator = new Relocator(field, estimate, log, rangeFinders, devices.alerts());
    fixes = new Fixes(estimate, relocator::allows);
    gpsFeeds =
        mounted(devices, DeviceType.GPS)
            .map(gps -> new GpsFeed(gps, fixes))
            .toArray(GpsFeed[]::new);
  }

  /**
   * Makes a filter for a robot on a field. It takes every distance sensor in the description's
   * attachments to look out at the field; one that belongs to a mechanism is left alone.
   */
  public static RobotFusion of(Devices devices, FieldMap field) {
    return new RobotFusion(devices, field);
  }

  /** Sets how old a distance reading is when it first appears, up to 1 s. Default: 0. */
  @CanIgnoreReturnValue
  public RobotFusion distanceLatency(Time latency) {
    rangeLatency = Require.between("the distance latency in seconds", latency.seconds(), 0, 1);
    return this;
  }

  /** Sets how old a GPS fix is when it first appears, up to 1 s. Default: 0. */
  @CanIgnoreReturnValue
  public RobotFusion gpsLatency(Time latency) {
    gpsLatency = Require.between("the GPS latency in seconds", latency.seconds(), 0, 1);
    return this;
  }

  @Override
  public void update() {
    sensors.read();
    estimate.update(inputs.dt().seconds());
    if (estimate.reckoner.isInGap()) {
      return;
    }
    for (int i = 0; i < recalibrations.length; i++) {
      recalibrations[i].update(
          estimate.reckoner.turning.calibrations[i].wasBumped(), estimate.reckoner.stillSeconds);
    }
    for (GpsFeed gps : gpsFeeds) {
      gps.update(inputs, gpsLatency);
    }
    for (RangeFinder finder : rangeFinders) {
      finder.update(inputs, rangeLatency);
    }
    relocator.update();
  }

  @Override
  public Pose pose() {
    return estimate.pose();
  }

  @Override
  public ChassisVelocity velocity() {
    return estimate.reckoner.velocity.get();
  }

  /** Declares where the robot is, to within about 0.5 in and 1°. */
  @Override
  public void setPose(Pose pose) {
    sensors.read();
    estimate.declare(pose);
    relocator.reset();
  }

  @Override
  public void setHeading(Rotation heading) {
    sensors.read();
    estimate.declareHeading(heading);
    relocator.reset();
  }

  @Override
  public Uncertainty uncertainty() {
    return estimate.uncertainty(isLost() ? LOST_VARIANCE : 0);
  }

  @Override
  @CanIgnoreReturnValue
  public boolean addFix(Fix fix, Time age) {
    return fixes.add(fix, age);
  }

  @Override
  public AngularVelocity gyroDrift(String name) {
    return estimate.gyroDrift(name);
  }

  @Override
  public void releaseMotor(String name) {
    sensors.setReleased(name, true);
  }

  @Override
  public void reclaimMotor(String name) {
    sensors.setReleased(name, false);
  }

  @Override
  public List<TrackingPod> pods() {
    return sensors.pods;
  }

  /** Returns each distance sensor's latest reading and its verdict, in the description's order. */
  public List<Ray> rays() {
    return Arrays.stream(rangeFinders).map(RangeFinder::ray).toList();
  }

  /** Returns whether the distance sensors rule the estimate out, and no better one is found yet. */
  public boolean isLost() {
    return relocator.isLost();
  }

  /** Returns the poses that the particle filter is trying; none unless it is searching. */
  public List<Pose> particles() {
    return relocator.particles();
  }

  private static Stream<MountedSensorSpec> mounted(Devices devices, DeviceType type) {
    return devices.description().attachments().stream()
        .filter(device -> device instanceof MountedSensorSpec && device.type() == type)
        .map(MountedSensorSpec.class::cast);
  }
}
