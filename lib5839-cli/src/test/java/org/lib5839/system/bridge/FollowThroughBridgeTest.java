package org.lib5839.system.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.seconds;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lib5839.chassis.Drive;
import org.lib5839.core.action.Action;
import org.lib5839.core.action.Status;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.device.Devices;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.io.Backend;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;
import org.lib5839.hal.LinkHealth;
import org.lib5839.hal.standin.BridgedBackend;
import org.lib5839.odometry.RobotLocalizer;
import org.lib5839.odometry.RobotOdometry;
import org.lib5839.pursuit.Path;
import org.lib5839.sim.ReferenceRobots;
import org.lib5839.sim.Simulator;

/** Closed-loop driving through jSerialComm, a pseudo-terminal and the compiled bridge. */
class FollowThroughBridgeTest {
  private static final RobotDescription TANK = ReferenceRobots.tank();

  /** An S of 72 in by 24 in. */
  private static final Path PATH =
      Path.through(new Pose(inches(0, 0), compass(90)), new Pose(inches(72, 24), compass(90)));

  private final Simulator simulator =
      Simulator.builder(TANK).walls(false).startAt(PATH.startPose()).build();
  private final Devices devices = new Devices(TANK);
  private final RobotLocalizer odometry = RobotOdometry.of(devices);
  private final Drive drive = new Drive(devices, odometry);

  @BeforeEach
  void needsACompiler() {
    CCompiler.require();
  }

  @Test
  void aPathIsCompletedWithOneFrameInAHundredLostAndOneDamaged() throws IOException {
    try (BridgedBackend chain = BridgedBackend.start(TANK, simulator)) {
      chain.standIn().setFrameFaults(0.01, 0.01);

      follow(chain, () -> {});

      LinkHealth health = chain.brain().health();
      assertThat(health.lostFrames() + health.lostCommands()).isPositive();
    }
  }

  @Test
  void aCablePulledInMidPathCostsOnlyTime() throws IOException {
    try (BridgedBackend chain = BridgedBackend.start(TANK, simulator)) {
      int[] ticksDown = {0};

      follow(
          chain,
          () -> {
            boolean underWay =
                simulator.truePose().position().distanceTo(PATH.start()).inches() > 20;
            if (underWay && !devices.inputs().isSet(Port.BRAIN, Reading.LINK_UP)) {
              ticksDown[0]++;
            }
            chain.standIn().setCablePlugged(!underWay || ticksDown[0] >= 45);
          });

      assertThat(ticksDown[0]).isGreaterThanOrEqualTo(45);
    }
  }

  private void follow(BridgedBackend chain, Runnable eachTick) {
    chain.standIn().setPatient(true);
    do {
      read(chain);
      chain.write(devices.outputs());
    } while (!devices.inputs().isSet(Port.BRAIN, Reading.LINK_UP));
    drive.startAt(PATH.startPose());
    Action motion = drive.follow(PATH).timeout(seconds(60));
    motion.start();
    Status status = Status.RUNNING;
    while (status == Status.RUNNING) {
      read(chain);
      status = motion.step(devices.inputs().dt());
      chain.write(devices.outputs());
      eachTick.run();
    }

    Vector2 truth = simulator.truePose().position();
    assertThat(status.arrived()).as("%s", status).isTrue();
    assertThat(truth.distanceTo(PATH.end()).inches()).isLessThan(1.5);
    assertThat(truth.distanceTo(drive.pose().position()).inches()).isLessThan(1);
  }

  private void read(Backend chain) {
    assertThat(chain.read(devices.inputs())).isTrue();
    odometry.update();
    drive.update();
  }
}
