package org.lib5839.pursuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.inches;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lib5839.chassis.DriveModel;
import org.lib5839.core.action.Status;
import org.lib5839.core.geometry.ChassisVelocity;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.io.Backend;
import org.lib5839.core.units.Length;

/** The follower alone, on a robot that does exactly as it is told. */
class PathFollowerTest {
  private static final Path BEND =
      Path.through(new Pose(inches(0, 0), compass(0)), new Pose(inches(36, 36), compass(90)));

  @ParameterizedTest
  @EnumSource(Follower.class)
  void drivesAPathWithPlainValues(Follower kind) {
    for (DriveModel model : List.of(TrajectoryTest.TANK, TrajectoryTest.MECANUM)) {
      PathFollower follower = new PathFollower(BEND, model, kind);
      Pose pose = BEND.startPose();
      ChassisVelocity velocity = ChassisVelocity.ZERO;
      while (!follower.status().ended()) {
        Length before = follower.progress();
        velocity = follower.step(pose, velocity, Backend.TICK);
        pose = pose.exp(velocity.over(Backend.TICK));
        assertThat(follower.progress()).isGreaterThanOrEqualTo(before);
        assertThat(pose.position().distanceTo(BEND.pointAt(follower.progress())).inches())
            .isLessThan(2.5);
      }
      assertThat(follower.status()).isEqualTo(Status.ARRIVED);
      assertThat(pose.position().distanceTo(BEND.end()).inches()).isLessThan(1);
    }
  }

  @Test
  void everyRunEndsWithAReason() {
    assertThat(endOf(BEND.startPose(), ChassisVelocity.ZERO)).isEqualTo(Status.STALLED);
    assertThat(endOf(BEND.startPose(), new ChassisVelocity(1, 0, 0))).isEqualTo(Status.TIMED_OUT);
    assertThat(endOf(Pose.ofSi(Double.NaN, 0, 0), ChassisVelocity.ZERO)).isEqualTo(Status.FAILED);
    PathFollower follower = new PathFollower(BEND, TrajectoryTest.TANK, Follower.PURSUIT);
    follower.cancel();
    assertThat(follower.step(BEND.startPose(), ChassisVelocity.ZERO, Backend.TICK))
        .isEqualTo(ChassisVelocity.ZERO);
    assertThat(follower.status()).isEqualTo(Status.CANCELLED);
  }

  private static Status endOf(Pose pose, ChassisVelocity velocity) {
    PathFollower follower = new PathFollower(BEND, TrajectoryTest.TANK, Follower.PURSUIT);
    for (int tick = 0; tick < 2000; tick++) {
      follower.step(pose, velocity, Backend.TICK);
    }
    return follower.status();
  }
}
