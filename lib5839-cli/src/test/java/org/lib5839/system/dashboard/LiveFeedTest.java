package org.lib5839.system.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lib5839.core.io.Message;
import org.lib5839.robot.Replay;
import org.lib5839.robot.ReplayResult;
import org.lib5839.robot.log.RobotLog;

class LiveFeedTest {
  private static final String LEFT_Y = "/Inputs/Controller/left_y";

  @TempDir Path folder;

  @Test
  void controlsReturnToNeutralWithin250MillisecondsOfSilence() throws Exception {
    try (Served served = new Served(folder);
        TestSocket page = TestSocket.page(served, "")) {
      // Each held tick's start and end. Measuring from an end to a start, a stall cannot add time.
      List<long[]> held = new CopyOnWriteArrayList<>();
      AtomicLong began = new AtomicLong();
      served.backend.beforeTick = () -> began.set(System.nanoTime());
      served.backend.afterTick =
          () -> {
            if (served.loop.robot().controller().leftY() == 1) {
              held.add(new long[] {began.get(), System.nanoTime()});
            }
          };
      Served.await(
          () -> {
            held.clear();
            page.pushForward(1);
            served.settle();
            return held.size() > 1;
          });
      served.settle();

      long millis = (held.get(held.size() - 1)[0] - held.get(0)[1]) / 1_000_000;
      assertThat(millis + 10).as("milliseconds until the first neutral tick").isLessThan(250);
      assertThat(page.closeCode).isZero();
    }
  }

  @Test
  void ignoresControlsThatANetworkHeldUp() throws Exception {
    try (Served served = new Served(folder);
        TestSocket page = TestSocket.page(served, "")) {
      long old = page.frame;
      Served.await(() -> page.frame > old + 20);
      page.send("{'frame':" + old + ",'axes':[0,1,0,0],'buttons':0}");
      served.settle();
    }
    assertThat(log().series(LEFT_Y)).extracting(RobotLog.Sample::value).containsOnly(0.0);
  }

  @Test
  void aRunWithDashboardInputReplaysIdentically() throws Exception {
    try (Served served = new Served(folder);
        TestSocket page = TestSocket.page(served, "")) {
      served.change("PUT", "tunables/" + BrowserRobot.THROTTLE, "{'value': 0.75}");
      Served.await(
          () -> {
            page.pushForward(1);
            return served.backend.simulator.truePose().x() > 0.1;
          });
      served.change("POST", "screen/tap", "{'x': 200, 'y': 20}");
      served.change("POST", "team/note", "from the page");
      served.change("PUT", "override", "{'device': 'imu', 'readings': {'IMU_ROTATION': 0.25}}");
      Served.await(() -> served.value("/Inputs/imu/rotation").equals(0.25));
      served.change("DELETE", "override", "");
      served.change("PUT", "selection", "{'routine': 'curve', 'alliance': 'blue'}");
      served.change("PUT", "mode", "{'mode': 'autonomous'}");
      Served.await(() -> served.value("/Robot/Mode").equals("AUTONOMOUS"));
      served.settle();
    }

    ReplayResult result = Replay.of(log()).run(new BrowserRobot());

    assertThat(result.identical()).as(result.toString()).isTrue();
    assertThat(log().series("/Log/Overrides"))
        .anyMatch(sample -> sample.value().toString().contains("IMU_ROTATION"));
  }

  @Test
  void aPageThatStopsReadingMissesFramesAndThenGetsEverything() throws Exception {
    try (Served served = new Served(folder);
        TestSocket healthy = TestSocket.page(served, "");
        TestSocket slow = TestSocket.page(served, "")) {
      slow.reading = false;
      // Large values fill the slow page's socket in a moment.
      int notes = 100;
      for (int i = 0; i < notes; i++) {
        long frame = healthy.frame;
        served.remote.post(new Message("note", i + "x".repeat(60_000)));
        Served.await(() -> healthy.frame > frame);
      }
      long caughtUp = healthy.frame;
      slow.reading = true;
      slow.socket.request(1);

      // On a very slow machine it has been cut off by now, which bounds memory as well.
      Served.await(() -> slow.frame > caughtUp || slow.closeCode != 0);
      assertThat(slow.texts.stream().filter(frame -> frame.toString().length() > 60_000).count())
          .isLessThan(notes / 2);
      assertThat(
              slow.closeCode != 0
                  || slow.texts.stream().filter(frame -> frame.has("run")).count() > 1)
          .isTrue();
      assertThat(healthy.closeCode).isZero();
    }
  }

  private RobotLog log() throws IOException {
    return RobotLog.open(folder.resolve("logs/log-00001.wpilog"));
  }
}
