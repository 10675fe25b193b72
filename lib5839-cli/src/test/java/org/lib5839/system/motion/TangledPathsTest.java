package org.lib5839.system.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.inches;

import java.util.Random;
import org.lib5839.core.action.Status;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.pursuit.Facing;
import org.lib5839.pursuit.Follower;
import org.lib5839.pursuit.Path;
import org.lib5839.pursuit.PathBuilder;
import org.lib5839.pursuit.PathMark;
import org.lib5839.sim.ReferenceRobots;

/** Paths a few inches across, all cusps and sudden facings, as a slip of the mouse draws them. */
class TangledPathsTest {
  @EveryDrive
  void everyOneIsDrivenToItsEnd(String kind) {
    Random random = new Random(5839);
    for (int number = 0; number < 150; number++) {
      Path path = tangle(random);
      Follower follower = number % 2 == 0 ? Follower.TRAJECTORY : Follower.PURSUIT;
      SimulatedRobot robot = new SimulatedRobot(ReferenceRobots.named(kind), path.startPose());

      assertThat(robot.run(robot.drive.follow(path).using(follower)))
          .as("path %d", number)
          .isEqualTo(Status.ARRIVED);
      assertThat(robot.inchesFrom(path.end())).as("path %d", number).isLessThan(1.5);
    }
  }

  private static Path tangle(Random random) {
    PathBuilder builder = Path.from(Vector2.ZERO);
    for (int curves = 1 + random.nextInt(6); curves > 0; curves--) {
      for (int soft = random.nextInt(3); soft > 0; soft--) {
        builder.soft(nearby(random));
      }
      builder.hard(nearby(random));
    }
    Path path = builder.build().withBackwards(random.nextInt(4) == 0);
    double zone = 0.8 * random.nextDouble();
    return path.withFacing(random.nextBoolean() ? path.facing() : new Facing.Toward(nearby(random)))
        .with(
            new PathMark.FacingZone(
                path.length().times(zone),
                path.length().times(zone + 0.2),
                new Facing.Fixed(compass(random.nextInt(360)))));
  }

  private static Vector2 nearby(Random random) {
    return inches(3 * random.nextGaussian(), 3 * random.nextGaussian());
  }
}
