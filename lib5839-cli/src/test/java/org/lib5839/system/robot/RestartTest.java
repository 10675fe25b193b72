package org.lib5839.system.robot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lib5839.core.units.Units.seconds;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.lib5839.core.io.Backend;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.Outputs;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;
import org.lib5839.hal.BrainBackend;
import org.lib5839.hal.standin.StandInBrain;
import org.lib5839.robot.Replay;
import org.lib5839.robot.RobotLoop;
import org.lib5839.robot.RobotProgram;
import org.lib5839.robot.log.RobotLog;
import org.lib5839.sim.Simulator;
import org.lib5839.system.bridge.CCompiler;

/** A program that starts in the middle of a match, as a service does after a crash. */
class RestartTest {
  private static final int TICKS_IN_A_PERIOD = 60;

  private record Period(boolean powered, boolean alerted) {}

  private static final Period SAT_OUT = new Period(false, true);
  private static final Period PLAYED = new Period(true, false);

  private final Supplier<RobotProgram> program =
      Programs.of(
          robot -> {
            robot
                .autos()
                .add("spin", auto -> auto.run(Programs.spin(robot, 6).timeout(seconds(9))));
            robot.when(() -> robot.time().seconds() > 0.9).whileHeld(Programs.spin(robot, 3));
          });
  private final Simulator simulator = Simulator.builder(Programs.description()).build();
  private final ByteArrayOutputStream log = new ByteArrayOutputStream();

  @Test
  void itSitsOutThatAutonomousButNotDriverControlOrTheNextMatch() {
    simulator.setCompetitionConnected(true);

    assertThat(play(simulator, Mode.AUTONOMOUS, Mode.DRIVER, Mode.DISABLED, Mode.AUTONOMOUS))
        .containsExactly(SAT_OUT, new Period(true, true), SAT_OUT, PLAYED);
    assertThat(Replay.of(RobotLog.of("match", log.toByteArray())).run(program.get()).identical())
        .isTrue();
  }

  @Test
  void oneDisabledMomentIsEnoughToRunTheRoutine() {
    simulator.setCompetitionConnected(true);

    assertThat(play(simulator, Mode.DISABLED, Mode.AUTONOMOUS).get(1)).isEqualTo(PLAYED);
  }

  @Test
  void withNoFieldTheRoutineRuns() {
    assertThat(play(simulator, Mode.AUTONOMOUS)).containsExactly(PLAYED);
  }

  @Test
  void theDisabledTicksOfALinkThatIsComingUpDoNotCount() throws IOException {
    CCompiler.require();
    simulator.setCompetitionConnected(true);
    try (StandInBrain brain = StandInBrain.start(Programs.description(), simulator)) {
      brain.setPatient(true);
      BrainBackend backend = BrainBackend.open(Programs.description(), brain.device());

      assertThat(play(backend, Mode.AUTONOMOUS)).containsExactly(SAT_OUT);
    }
  }

  /** Plays periods, of which only the ticks with the link up count. */
  private List<Period> play(Backend world, Mode... modes) {
    RobotLoop loop = RobotLoop.builder(program.get()).simulatedTime().build();
    loop.logTo(Programs.into(log));
    List<Period> periods = new ArrayList<>();
    simulator.setMode(modes[0]);
    loop.run(
        new Backend() {
          private int ticks;
          private boolean powered;

          @Override
          public boolean read(Inputs inputs) {
            if (ticks == TICKS_IN_A_PERIOD) {
              periods.add(
                  new Period(
                      powered, loop.robot().alerts().active().containsKey("routine/skipped")));
              if (periods.size() == modes.length) {
                return false;
              }
              simulator.setMode(modes[periods.size()]);
              ticks = 0;
              powered = false;
            }
            boolean more = world.read(inputs);
            ticks += inputs.get(Port.BRAIN, Reading.LINK_UP) == 0 ? 0 : 1;
            return more;
          }

          @Override
          public void write(Outputs outputs) {
            powered |= Programs.isPowered(outputs);
            world.write(outputs);
          }

          @Override
          public void close() {
            world.close();
          }
        });
    return periods;
  }
}
