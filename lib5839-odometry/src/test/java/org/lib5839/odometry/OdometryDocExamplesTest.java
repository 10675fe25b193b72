package org.lib5839.odometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.degrees;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.milliseconds;
import static org.lib5839.core.units.Units.seconds;

import org.junit.jupiter.api.Test;
import org.lib5839.core.device.Devices;
import org.lib5839.core.field.FieldMap;
import org.lib5839.core.geometry.Pose;

/** The code shown in docs/odometry.md and docs/fusion.md. */
class OdometryDocExamplesTest {
  @Test
  void fromPlainReadings() {
    TrackingPod left = TrackingPod.forward("left", inches(2), inches(0, 7.25));
    TrackingPod right = TrackingPod.forward("right", inches(2), inches(0, -7.25)).reversed();
    Odometry odometry = Odometry.of(left, right);

    left.record(degrees(0));
    right.record(degrees(0));
    odometry.setPose(new Pose(inches(0, 0), compass(0)));

    left.record(degrees(1008.75));
    right.record(degrees(-791.25));
    odometry.update(seconds(0.5));
    Pose pose = odometry.pose(); // (2.04, 15.53) in, compass 15.0

    assertThat(pose).hasToString("(2.04, 15.53) in, compass 15.0");
  }

  @Test
  void fromADescriptionWithACamera() {
    Devices devices = new Rig("tank", Rig.IMU).devices;
    Pose seen = new Pose(inches(-57, -24), compass(90));

    RobotFusion fusion = RobotFusion.of(devices, FieldMap.standard());
    fusion.setPose(new Pose(inches(-58, -24), compass(90)));
    fusion.update(); // Once a tick, after the backend has filled the inputs.

    for (int i = 0; i < 10; i++) {
      fusion.update();
    }
    boolean used = fusion.addFix(Fix.of(seen, inches(1), degrees(2)), milliseconds(80));
    assertThat(used).isTrue();
    assertThat(fusion.pose().position().xLength().inches()).isCloseTo(-57.8, within(0.01));
  }
}
