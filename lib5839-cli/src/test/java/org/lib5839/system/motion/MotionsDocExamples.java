package org.lib5839.system.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.inchesPerSecond;
import static org.lib5839.core.units.Units.kilograms;
import static org.lib5839.core.units.Units.seconds;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lib5839.chassis.Drive;
import org.lib5839.chassis.DriverControl;
import org.lib5839.chassis.StickCurve;
import org.lib5839.core.action.Action;
import org.lib5839.core.action.Actions;
import org.lib5839.core.description.Body;
import org.lib5839.core.description.Cartridge;
import org.lib5839.core.description.Drivetrain;
import org.lib5839.core.description.EncoderSpec;
import org.lib5839.core.description.ImuSpec;
import org.lib5839.core.description.PodSpec;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.device.Controller;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;
import org.lib5839.pursuit.Facing;
import org.lib5839.pursuit.Follower;
import org.lib5839.pursuit.Path;
import org.lib5839.pursuit.SpeedLimits;

/** The code in docs/motions.md and docs/paths.md. */
class MotionsDocExamples {
  private final SimulatedRobot auto = new SimulatedRobot("mecanum");
  private final Drive drive = auto.drive;
  private final List<Pose> grabbedAt = new ArrayList<>();
  private final Action grab = Actions.instant(() -> grabbedAt.add(auto.truth()));

  @Test
  void describingARobot() {
    RobotDescription robot =
        RobotDescription.of(
                "First robot",
                Body.of(inches(15), inches(15), kilograms(7)),
                Drivetrain.tank(List.of(-1, -2, -3), List.of(4, 5, 6))
                    .cartridge(Cartridge.BLUE)
                    .gears(36, 48)
                    .wheelDiameter(inches(3.25))
                    .trackWidth(inches(11.5))
                    .build())
            .with(
                ImuSpec.of("imu", 10),
                PodSpec.forward(EncoderSpec.rotationSensor("pod", 11), inches(2), inches(0, 1.5)));

    SimulatedRobot first = new SimulatedRobot(robot, Pose.ORIGIN);
    first.run(first.drive.moveTo(inches(24, 24)));
    assertThat(first.inchesFrom(inches(24, 24))).isLessThan(1);
  }

  @Test
  void motions() {
    auto.run(drive.moveTo(inches(0, 24)).chain());
    auto.run(drive.moveTo(inches(24, 48), compass(90)).beforeEnd(inches(6), grab));
    if (auto.run(drive.turnTo(compass(0)).clockwise()).arrived()) {
      auto.run(drive.forward(inches(-12)).maxSpeed(0.5));
    }

    assertThat(grabbedAt).hasSize(1);
    assertThat(auto.inchesFrom(inches(24, 36))).isLessThan(1);
  }

  @Test
  void driverControl() {
    Controller controller = auto.devices.controller();
    auto.devices.inputs().set(Port.CONTROLLER, Reading.CONTROLLER_LEFT_Y, 1);

    DriverControl driver =
        new DriverControl(drive)
            .curves(new StickCurve(0.05, 0.3), StickCurve.DEFAULT)
            .holdHeading(true);
    // On every tick:
    driver.fieldCentric(controller.leftY(), controller.leftX(), controller.rightX());

    auto.rest(0.1);
    assertThat(auto.truth().y()).isPositive();
  }

  @Test
  void paths() {
    Path spline =
        Path.through(new Pose(inches(0, 0), compass(0)), new Pose(inches(24, 36), compass(90)));
    Path curve =
        Path.from(inches(24, 36))
            .soft(inches(60, 36))
            .hard(inches(60, 0))
            .event("grab")
            .stop(seconds(0.3))
            .hard(inches(24, -24))
            .build()
            .withFacing(new Facing.Toward(inches(0, 0)))
            .withLimits(SpeedLimits.NONE.withMaxSpeed(inchesPerSecond(40)));

    auto.run(drive.follow(spline).using(Follower.PURSUIT));
    auto.run(drive.follow(curve).on("grab", grab));

    assertThat(grabbedAt.get(0).position().distanceTo(inches(60, 0)).inches()).isLessThan(1);
    assertThat(auto.degreesFrom(compass(315))).isLessThan(2);
  }
}
