package org.lib5839.system.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.Request;
import org.lib5839.hal.standin.BridgedBackend;
import org.lib5839.hal.standin.StandInBrain;
import org.lib5839.robot.Alliance;
import org.lib5839.robot.RobotLoop;
import org.lib5839.robot.screen.ScreenImage;
import org.lib5839.sim.Simulator;
import org.lib5839.system.bridge.CCompiler;

/** Touches go in, and drawing comes out, through the serial protocol and the compiled bridge. */
class BridgedScreenTest {
  private final ScreenImage drawn = new ScreenImage();
  private RobotLoop loop;
  private StandInBrain brain;

  @Test
  void theSelectorWorksThroughTheBridgeAndSurvivesItsRestart() throws Exception {
    CCompiler.require();
    // As simulated time, so that a busy machine raises no alert of overruns to change the picture.
    loop = RobotLoop.builder(new DemoRobot()).simulatedTime().build();
    Simulator world = Simulator.builder(loop.description()).startAt(DemoRobot.START).build();
    world.setMode(Mode.DISABLED);
    BridgedBackend backend = BridgedBackend.start(loop.description(), world);
    brain = backend.standIn();
    brain.setPatient(true);
    CompletableFuture<Void> running = CompletableFuture.runAsync(() -> loop.run(backend));
    try {
      awaitWord("15 s");
      tapUntil(430, 214, "15 s, mirrored");
      brain.restart();
      drawn.draw(brain.takeDrawn()).draw(List.of(new Request.FillRectangle(0, 0, 480, 240, 0)));
      awaitWord("15 s, mirrored");
      tapUntil(100, 120, "no preview");
    } finally {
      loop.stop();
      running.get(30, TimeUnit.SECONDS);
    }
    assertThat(loop.robot().autos().alliance()).isEqualTo(Alliance.BLUE);
    assertThat(loop.robot().autos().selected().orElseThrow().name()).isEqualTo("Solo win point");
  }

  /** A tap is lost if a busy machine drops the link just then. */
  private void tapUntil(int x, int y, String word) throws InterruptedException {
    for (int tries = 0; tries < 10; tries++) {
      brain.tap(x, y);
      if (shows(word, 40)) {
        return;
      }
    }
    throw new AssertionError("the Brain never showed '" + word + "' after a tap");
  }

  private void awaitWord(String word) throws InterruptedException {
    assertThat(shows(word, 400)).as("the Brain shows '%s'", word).isTrue();
  }

  /** Waits until the program's picture has a word, and the bridge has drawn every pixel of it. */
  private boolean shows(String word, int looks) throws InterruptedException {
    for (int i = 0; i < looks; i++) {
      Thread.sleep(50);
      List<Request> picture = loop.robot().screens().picture();
      drawn.draw(brain.takeDrawn());
      if (Brain.find(picture, word).isPresent()
          && Brain.isSame(drawn, new ScreenImage().draw(picture))) {
        return true;
      }
    }
    return false;
  }
}
