package org.lib5839.hal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lib5839.core.description.EncoderSpec;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;

/** What the program is told about time and mode around a drop, on a clock that the test sets. */
class LinkDropTest {
  private static final PortSetup SETUP =
      new PortSetup(List.of(EncoderSpec.rotationSensor("pod", 1)));
  private static final int DISABLED = 3;
  private static final int AUTONOMOUS = 2;
  private static final int DRIVER = 0;

  private int longDrops;
  private final ModeKeeper modes = new ModeKeeper(() -> longDrops++);

  @Test
  void theRobotIsDisabledUntilItsCommandsComeThrough() {
    assertThat(modes.tickInSilence(Frames.nanos(5000))).isEqualTo(Mode.DISABLED);
    assertThat(tick(5010, AUTONOMOUS, 1, false)).isEqualTo(Mode.DISABLED);
    assertThat(tick(5020, AUTONOMOUS, 1, true)).isEqualTo(Mode.AUTONOMOUS);
  }

  @Test
  void aShortDropLeavesTheModeAlone() {
    tick(0, AUTONOMOUS, 1, true);

    assertThat(modes.tickInSilence(Frames.nanos(1900))).isEqualTo(Mode.AUTONOMOUS);
    assertThat(tick(1910, AUTONOMOUS, 1, false)).isEqualTo(Mode.AUTONOMOUS);
    assertThat(tick(1920, AUTONOMOUS, 1, true)).isEqualTo(Mode.AUTONOMOUS);
    assertThat(longDrops).isZero();
  }

  @Test
  void aLongDropEndsAnAutonomousPeriodForGood() {
    tick(0, AUTONOMOUS, 1, true);

    assertThat(modes.tickInSilence(Frames.nanos(2000))).isEqualTo(Mode.DISABLED);
    assertThat(tick(3000, AUTONOMOUS, 1, true)).isEqualTo(Mode.DISABLED);
    assertThat(tick(3010, AUTONOMOUS, 1, true)).isEqualTo(Mode.DISABLED);
    assertThat(tick(3020, DISABLED, 2, true)).isEqualTo(Mode.DISABLED);
    assertThat(tick(3030, AUTONOMOUS, 3, true)).isEqualTo(Mode.AUTONOMOUS);
    assertThat(longDrops).isOne();
  }

  @Test
  void driverControlComesBackAfterALongDropEvenIfTheProgramSleptThroughIt() {
    tick(0, DRIVER, 1, true);

    assertThat(tick(9000, DRIVER, 1, true)).isEqualTo(Mode.DISABLED);
    assertThat(tick(9010, DRIVER, 1, true)).isEqualTo(Mode.DRIVER);
    assertThat(longDrops).isOne();
  }

  @Test
  void readingsThatComeWhileCommandsDoNotAreADropToo() {
    tick(0, DRIVER, 1, true);

    assertThat(tick(1000, DRIVER, 1, false)).isEqualTo(Mode.DRIVER);
    assertThat(tick(2000, DRIVER, 1, false)).isEqualTo(Mode.DISABLED);
  }

  @Test
  void aDisableThatCameAndWentUnseenStillEndsTheMode() {
    tick(0, AUTONOMOUS, 1, true);

    assertThat(tick(500, AUTONOMOUS, 3, true)).isEqualTo(Mode.DISABLED);
    assertThat(tick(510, AUTONOMOUS, 3, true)).isEqualTo(Mode.AUTONOMOUS);
  }

  @Test
  void timeRunsOnThroughADropAndThenAgreesWithTheBrain() {
    TickClock clock = new TickClock(0);
    long start = clock.tick(Frames.arrived(Frames.sensors(SETUP, 1, 100), 0));

    assertThat(clock.deadlineNanos()).isEqualTo(Frames.nanos(50));
    assertThat(clock.tickInSilence(Frames.nanos(51)) - start).isEqualTo(50_000);
    assertThat(clock.deadlineNanos()).isEqualTo(Frames.nanos(60));
    assertThat(clock.tickInSilence(Frames.nanos(93)) - start).isEqualTo(90_000);
    assertThat(clock.tick(Frames.arrived(Frames.sensors(SETUP, 1, 111), 110)) - start)
        .isEqualTo(110_000);
  }

  @Test
  void timeGoesForwardWhenTheBrainsClockWrapsRoundOrRestarts() {
    TickClock clock = new TickClock(0);
    long start = clock.tick(Frames.arrived(Frames.sensors(SETUP, 1, 1).putInt(9, -4000), 0));

    assertThat(clock.tick(Frames.arrived(Frames.sensors(SETUP, 1, 2).putInt(9, 6000), 10)) - start)
        .isEqualTo(10_000);
    assertThat(clock.tick(Frames.arrived(Frames.sensors(SETUP, 2, 0), 20)) - start)
        .isEqualTo(20_000);
  }

  @Test
  void aCountThatWrapsRoundKeepsGrowing() {
    SensorDecoder decoder = new SensorDecoder(SETUP);
    Inputs inputs = new Inputs();
    decoder.decode(
        Frames.arrived(Frames.sensors(SETUP, 1, 1).putInt(81, Integer.MAX_VALUE - 10), 0), inputs);
    double before = inputs.get(Port.smart(1), Reading.ENCODER_POSITION);
    decoder.decode(
        Frames.arrived(Frames.sensors(SETUP, 1, 2).putInt(81, Integer.MIN_VALUE + 89), 0), inputs);

    assertThat(Math.toDegrees(inputs.get(Port.smart(1), Reading.ENCODER_POSITION) - before))
        .isCloseTo(1, within(1e-6));
  }

  private Mode tick(int millis, int status, int period, boolean commanded) {
    return modes.tick(
        Frames.arrived(
            Frames.sensors(SETUP, 1, millis / 10)
                .put(13, (byte) (commanded ? 1 : 0))
                .put(14, (byte) status)
                .put(15, (byte) period),
            millis));
  }
}
