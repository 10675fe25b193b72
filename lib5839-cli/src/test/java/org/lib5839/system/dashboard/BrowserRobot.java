package org.lib5839.system.dashboard;

import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.degrees;
import static org.lib5839.core.units.Units.inches;

import java.util.Map;
import java.util.Optional;
import org.lib5839.chassis.Drive;
import org.lib5839.chassis.DriverControl;
import org.lib5839.cli.Cli;
import org.lib5839.core.action.Actions;
import org.lib5839.core.description.MountedSensorSpec;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.device.Controller;
import org.lib5839.core.device.Devices;
import org.lib5839.core.field.FieldMap;
import org.lib5839.core.field.GamePiece;
import org.lib5839.core.field.Obstacle;
import org.lib5839.core.geometry.Mirror;
import org.lib5839.core.io.Button;
import org.lib5839.core.io.Message;
import org.lib5839.core.tuning.Tunable;
import org.lib5839.dashboard.DashboardBuilder;
import org.lib5839.dashboard.DashboardExtension;
import org.lib5839.dashboard.panel.LiveNumber;
import org.lib5839.dashboard.panel.LiveText;
import org.lib5839.dashboard.panel.Panel;
import org.lib5839.dashboard.panel.Shape;
import org.lib5839.odometry.RobotFusion;
import org.lib5839.odometry.RobotLocalizer;
import org.lib5839.pursuit.Path;
import org.lib5839.robot.Alliance;
import org.lib5839.robot.Autos;
import org.lib5839.robot.Robot;
import org.lib5839.robot.RobotProgram;
import org.lib5839.robot.log.AutoLog;
import org.lib5839.robot.till.BlockPrograms;
import org.lib5839.sim.ReferenceRobots;

/** The program that the dashboard's tests run. Everything that a team can name has HTML in it. */
public final class BrowserRobot implements RobotProgram, DashboardExtension {
  static final String HTML = "<img src=x onerror=alert(1)>";
  static final String THROTTLE = "driver/throttle";

  @AutoLog private String note = HTML;
  @AutoLog private int presses;

  public static void main(String[] args) {
    System.exit(Cli.run(BrowserRobot::new, args));
  }

  @Override
  public RobotDescription describe() {
    RobotDescription reference = ReferenceRobots.mecanum();
    return RobotDescription.of(HTML, reference.body(), reference.drivetrain())
        .withAttachments(reference.attachments())
        .with(MountedSensorSpec.distance(HTML, 21, inches(7, 4), degrees(20)));
  }

  @Override
  public FieldMap field() {
    return FieldMap.standard()
        .with(new Obstacle.Circle("post", inches(40, 40), inches(6)))
        .with(GamePiece.of("red ball", inches(50, -50), inches(4)));
  }

  @Override
  public RobotLocalizer localizer(Devices devices) {
    return RobotFusion.of(devices, field());
  }

  @Override
  public void initialize(Robot robot) {
    Drive drive = robot.drive();
    Path curve = Path.from(inches(-48, -24)).soft(inches(0, -24)).hard(inches(0, 24)).build();
    Autos autos = robot.autos();
    autos.mirrorFor(Alliance.BLUE, Mirror.FLIP_X);
    autos
        .add("straight", auto -> auto.run(drive.forward(inches(24))))
        .startingAt(inches(-48, 0), compass(90));
    autos
        .add("curve", auto -> auto.run(drive.follow(curve)))
        .startingAt(inches(-48, -24), compass(90))
        .showing(curve);
    autos.add(
        HTML,
        auto -> {
          throw new IllegalStateException(HTML);
        });

    Tunable<Double> throttle = robot.tunables().add(THROTTLE, 0.5);
    robot.tunables().add(HTML, 1.0);
    robot.log().addNumber(HTML, () -> 7);
    robot.onMessage("note", text -> note = text);
    robot.when(Button.A).onPress(Actions.instant(() -> presses++));
    DriverControl sticks = new DriverControl(drive);
    Controller pad = robot.controller();
    robot
        .actions()
        .byDefault(
            Actions.continuous(
                () -> sticks.arcade(throttle.get() * pad.leftY(), pad.rightX()),
                drive::stop,
                drive));
    BlockPrograms.on(robot).action(HTML, () -> Actions.instant(() -> presses++)).load();
  }

  @Override
  public void extend(DashboardBuilder dashboard) {
    Optional.ofNullable(System.getProperty("token")).ifPresent(dashboard::token);
    LiveNumber x = LiveNumber.of("/Robot/Pose/x");
    dashboard
        .panel(
            Panel.of(HTML, 400, 120)
                .with(
                    Shape.text(10, 20, "{}", LiveText.of("/Values/note")),
                    Shape.text(10, 50, "{} tiles", x.dividedBy(24).plus(3).format(1)),
                    Shape.text(10, 80, "far side").shownWhen(x.above(0)),
                    Shape.text(200, 80, "{}", LiveNumber.of("/Values/missing").format(0)),
                    Shape.rectangle(0, 100, 400, 20)
                        .color(0x0000FF)
                        .colorWhen(x.above(0), 0x00FF00)))
        .get("note", request -> Map.of("note", request.value("/Values/note").orElse("")))
        .post(
            "note",
            request -> {
              request.post(new Message("note", request.body()));
              return true;
            });
  }
}
