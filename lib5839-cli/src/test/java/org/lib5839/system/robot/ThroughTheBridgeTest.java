package org.lib5839.system.robot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.inchesPerSecond;
import static org.lib5839.core.units.Units.seconds;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.lib5839.core.io.Backend;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Outputs;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;
import org.lib5839.core.units.Time;
import org.lib5839.hal.standin.BridgedBackend;
import org.lib5839.robot.Replay;
import org.lib5839.robot.ReplayResult;
import org.lib5839.robot.RobotLoop;
import org.lib5839.robot.RobotProgram;
import org.lib5839.robot.log.LogWriters;
import org.lib5839.robot.log.RobotLog;
import org.lib5839.sim.Simulator;
import org.lib5839.system.bridge.CCompiler;

class ThroughTheBridgeTest {
  private static Backend withCard(Simulator world) {
    return new Backend() {
      @Override
      public boolean read(Inputs inputs) {
        world.read(inputs);
        inputs.set(Port.BRAIN, Reading.CARD_PRESENT, true);
        return true;
      }

      @Override
      public void write(Outputs outputs) {
        world.write(outputs);
      }
    };
  }

  @Test
  void aLogOnTheSdCardReplaysAndAHungRoutineLeavesNoMotorRunning()
      throws IOException, InterruptedException {
    CCompiler.require();
    CountDownLatch hung = new CountDownLatch(1);
    CountDownLatch freed = new CountDownLatch(1);
    Supplier<RobotProgram> program =
        Programs.routine(
            auto -> {
              auto.start(auto.robot().drive().forward(inches(200)));
              auto.waitUntil(() -> auto.robot().drive().pose().x() > 0.1, seconds(30));
              hung.countDown();
              Uninterruptibles.awaitUninterruptibly(freed);
            });
    RobotLoop loop = RobotLoop.builder(program.get()).giveUpAfter(seconds(60)).build();
    Simulator world = Simulator.builder(loop.description()).walls(false).build();
    BridgedBackend bridge = BridgedBackend.start(loop.description(), withCard(world));
    bridge.standIn().setPatient(true);
    loop.logTo(LogWriters.memoryCard(bridge, "run.wpilog"));
    ByteArrayOutputStream whole = new ByteArrayOutputStream();
    loop.logTo(Programs.into(whole));
    Path onCard = bridge.standIn().cardFolder().resolve("run.wpilog");
    Thread runner = new Thread(() -> loop.run(bridge));
    runner.start();
    byte[] saved;
    try {
      Programs.eventually(() -> hung.getCount() == 0);
      bridge.standIn().setPatient(false);
      Time hungAt = bridge.standIn().observe(world::time);
      Programs.eventually(
          () -> bridge.standIn().observe(world::time).minus(hungAt).seconds() > 1.5);
      assertThat(bridge.standIn().observe(world::trueVelocity).speed())
          .isLessThan(inchesPerSecond(1));
      assertThat(bridge.standIn().observe(world::truePose).x()).isPositive();
      // The card's bytes travel with the commands, so they move only once the loop does.
      int logged = whole.size();
      bridge.standIn().setPatient(true);
      freed.countDown();
      Programs.eventually(() -> onCard.toFile().length() >= logged);
      saved = Files.readAllBytes(onCard);
    } finally {
      loop.stop();
      freed.countDown();
      runner.join();
    }
    ReplayResult replay = Replay.of(RobotLog.of("card", saved)).run(program.get());
    assertThat(replay.identical()).isTrue();
    assertThat(replay.ticks()).isGreaterThan(2);
  }
}
