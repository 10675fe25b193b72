package team;

import static org.lib5839.core.units.Units.seconds;

import org.lib5839.core.asset.Asset;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.device.Devices;
import org.lib5839.core.field.FieldFiles;
import org.lib5839.core.field.FieldMap;
import org.lib5839.dashboard.DashboardBuilder;
import org.lib5839.dashboard.DashboardExtension;
import org.lib5839.odometry.RobotFusion;
import org.lib5839.odometry.RobotLocalizer;
import org.lib5839.robot.Robot;
import org.lib5839.robot.RobotProgram;
import org.lib5839.robot.till.BlockPrograms;

/** The season's program. */
public final class CompetitionRobot implements RobotProgram, DashboardExtension {
  private final FieldMap field = FieldFiles.read(Asset.packed("field.txt"));

  @Override
  public RobotDescription describe() {
    return Hardware.describe();
  }

  @Override
  public FieldMap field() {
    return field;
  }

  @Override
  public RobotLocalizer localizer(Devices devices) {
    return RobotFusion.of(devices, field);
  }

  @Override
  public void initialize(Robot robot) {
    Mechanisms parts = new Mechanisms(robot);
    robot.log().addMarked("team", parts);
    new Routines(robot, parts).addTo(robot.autos());
    Controls.bind(robot, parts);
    BlockPrograms.on(robot)
        .mechanisms(parts.intake, parts.flywheel, parts.lift, parts.wings)
        .action("shoot", () -> parts.shoot(seconds(2)))
        .action("launch", () -> parts.launch(1))
        .load();
  }

  @Override
  public void extend(DashboardBuilder dashboard) {
    dashboard.panel(Gauges.panel());
    dashboard.get("shots", request -> request.value("/Values/team/totalShots").orElse(0));
  }
}
