package org.lib5839.system.fusion;

import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.seconds;

import java.util.LinkedHashSet;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.lib5839.chassis.Drive;
import org.lib5839.core.action.Action;
import org.lib5839.core.action.Actions;
import org.lib5839.core.asset.Asset;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.device.Devices;
import org.lib5839.core.field.FieldFiles;
import org.lib5839.core.field.FieldMap;
import org.lib5839.core.geometry.Localizer;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.odometry.RobotFusion;
import org.lib5839.odometry.RobotOdometry;
import org.lib5839.sim.Simulator;
import org.lib5839.sim.SimulatorBuilder;

/** A simulated robot that drives between random points on a cluttered field, steered by fusion. */
final class Tour {
  static final FieldMap FIELD =
      FieldFiles.read(
          Asset.ofText(
              "tour.field",
              """
              lib5839-field 1
              walls 140.4 140.4
              box goal at 0 66 size 30 6
              circle post at 66 0 diameter 4
              piece ring at -24 24, -24 -24, 24 -48, 0 0, -66 10, -66 -30, 40 -66, -40 66 diameter 7
              piece ball at 48 48, 20 10, -48 0, 0 -67, 67 40, -10 -40 diameter 3.25 bounce 0.6
              robot opponent size 18 speed 20 route 59 -58, -58 -59
              """));

  final Simulator simulator;
  final Devices devices;
  final RobotFusion fusion;
  final RobotOdometry odometry;
  private final Drive drive;
  final Set<String> alertsSeen = new LinkedHashSet<>();

  private final Random random;
  private Action motion;
  private int ticks;
  private int ticksInRegion;
  private double squaredInches;

  private Tour(
      Pose start,
      FieldMap field,
      RobotDescription robot,
      long seed,
      UnaryOperator<SimulatorBuilder> changes) {
    random = new Random(seed * 7919 + 13);

    simulator =
        changes.apply(Simulator.builder(robot).seed(seed).field(field).startAt(start)).build();
    devices = new Devices(robot);
    fusion = RobotFusion.of(devices, field);
    odometry = RobotOdometry.of(devices);
    drive = new Drive(devices, fusion);
    drive.startAt(start);
    odometry.setPose(start);
  }

  Tour(RobotDescription robot, long seed, UnaryOperator<SimulatorBuilder> changes) {
    this(new Pose(inches(-48, -24), compass(90)), FIELD, robot, seed, changes);
  }

  Tour(RobotDescription robot, long seed) {
    this(robot, seed, builder -> builder);
  }

  static Tour at(Pose start, FieldMap field, RobotDescription robot, long seed) {
    return new Tour(start, field, robot, seed, builder -> builder);
  }

  void driveFor(double seconds) {
    for (int i = 0; i < Math.round(seconds * 100); i++) {
      sense();
      if (motion == null) {
        motion = nextMotion();
        motion.start();
      }
      if (motion.step(devices.inputs().dt()).ended()) {
        motion = null;
      }
      act();
    }
  }

  void waitFor(double seconds) {
    if (motion != null) {
      motion.cancel();
      motion = null;
    }
    for (int i = 0; i < Math.round(seconds * 100); i++) {
      sense();
      act();
    }
  }

  double errorInches() {
    return errorInches(fusion);
  }

  double errorInches(Localizer localizer) {
    return localizer.pose().position().distanceTo(simulator.truePose().position()).inches();
  }

  double errorDegrees() {
    return Math.abs(fusion.pose().heading().minus(simulator.truePose().heading()).degrees());
  }

  double rmsInches() {
    return Math.sqrt(squaredInches / ticks);
  }

  double shareInRegion() {
    return (double) ticksInRegion / ticks;
  }

  private void sense() {
    simulator.read(devices.inputs());
    fusion.update();
    odometry.update();
    drive.update();
    alertsSeen.addAll(devices.alerts().active().keySet());
    ticks++;
    squaredInches += errorInches() * errorInches();
    Vector2 offset = simulator.truePose().position().minus(fusion.pose().position());
    ticksInRegion += fusion.uncertainty().contains(offset) ? 1 : 0;
  }

  private void act() {
    simulator.write(devices.outputs());
    devices.outputs().clearRequests();
  }

  private Action nextMotion() {
    double kind = random.nextDouble();
    if (kind < 0.15) {
      return Actions.waitFor(seconds(1));
    }
    if (kind < 0.35) {
      return drive.turnTo(compass(90 * random.nextInt(4)));
    }
    return drive.moveTo(inches(random.nextDouble(-50, 50), random.nextDouble(-36, 48)));
  }
}
