package org.lib5839.system.robot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lib5839.core.units.Units.seconds;

import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.lib5839.chassis.DriverControl;
import org.lib5839.cli.sim.SimulatedRobot;
import org.lib5839.core.action.Actions;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.io.Mode;
import org.lib5839.robot.RobotProgram;
import org.lib5839.sim.Fault;

class DeviceWatchTest {
  @Test
  void anyUnpluggedDeviceIsNamedUntilItIsBack() {
    try (SimulatedRobot robot = Programs.start(Programs.of(unused -> {}), Mode.DRIVER)) {
      for (DeviceSpec device : Programs.description().devices()) {
        if (device.port().isSmart()) {
          robot.simulator().unplug(device.port());
          robot.runFor(seconds(0.3));
          assertThat(robot.robot().alerts().active().get(device.name() + "/unplugged"))
              .contains(device.port().toString());
          robot.simulator().replug(device.port());
          robot.runFor(seconds(0.3));
          assertThat(robot.robot().alerts().active())
              .doesNotContainKey(device.name() + "/unplugged");
        }
      }
    }
  }

  @Test
  void aDroppedLinkBlamesNoDevice() {
    try (SimulatedRobot robot = Programs.start(Programs.of(unused -> {}), Mode.DRIVER)) {
      robot.runFor(seconds(0.1));
      robot.simulator().inject(Fault.named("link-drop"));
      robot.runFor(seconds(0.4));
      assertThat(robot.robot().alerts().active()).containsOnlyKeys("link/down");
    }
  }

  @Test
  void aDriveMotorThatIsStalledUntilItIsHotIsNamed() {
    Supplier<RobotProgram> pushing =
        Programs.of(
            robot -> {
              DriverControl sticks = new DriverControl(robot.drive());
              robot
                  .actions()
                  .byDefault(
                      Actions.continuous(
                          () -> sticks.arcade(1, 0), robot.drive()::stop, robot.drive()));
            });
    try (SimulatedRobot robot = Programs.start(pushing, Mode.DRIVER)) {
      robot.simulator().pin();
      assertThat(
              robot.runUntil(
                  () -> robot.robot().alerts().isRaised("left 1 drive/hot"), seconds(300)))
          .isTrue();
    }
  }
}
