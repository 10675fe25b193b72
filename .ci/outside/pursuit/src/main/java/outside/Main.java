package outside;

import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.kilograms;
import static org.lib5839.core.units.Units.seconds;

import java.util.List;
import org.lib5839.chassis.DriveModel;
import org.lib5839.core.action.Status;
import org.lib5839.core.asset.Asset;
import org.lib5839.core.description.Body;
import org.lib5839.core.description.Cartridge;
import org.lib5839.core.description.Drivetrain;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.geometry.ChassisVelocity;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.units.Time;
import org.lib5839.pursuit.Follower;
import org.lib5839.pursuit.Path;
import org.lib5839.pursuit.PathFollower;
import org.lib5839.pursuit.file.PathFiles;

/** Reads a path file, and follows it with a robot that does exactly as it is told. */
final class Main {
  private static final String FILE =
      """
      0, 0, 100
      0, 12, 100
      4, 24, 100
      12, 32, 100
      24, 36, 0
      endData
      """;

  private Main() {}

  public static void main(String[] args) {
    Path path = PathFiles.read(Asset.ofText("curve.txt", FILE)).path();
    PathFollower follower = new PathFollower(path, DriveModel.of(robot()), Follower.PURSUIT);
    Time tick = seconds(0.01);
    Pose pose = path.startPose();
    ChassisVelocity velocity = ChassisVelocity.ZERO;
    while (follower.status() == Status.RUNNING) {
      velocity = follower.step(pose, velocity, tick);
      pose = pose.exp(velocity.over(tick));
    }
    System.out.println(follower.status() + " at " + pose);
    System.exit(pose.position().distanceTo(inches(24, 36)).inches() < 1 ? 0 : 1);
  }

  private static RobotDescription robot() {
    Drivetrain tank =
        Drivetrain.tank(List.of(-1, -2), List.of(3, 4))
            .cartridge(Cartridge.GREEN)
            .wheelDiameter(inches(4))
            .trackWidth(inches(12))
            .build();
    return RobotDescription.of("ours", Body.of(inches(15), inches(15), kilograms(5)), tank);
  }
}
