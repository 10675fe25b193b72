package org.lib5839.robot.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Request;
import org.lib5839.robot.log.internal.EntryNames;
import org.lib5839.robot.log.internal.Recorder;
import org.lib5839.robot.log.internal.RequestText;

class RobotLogTest {
  private static final int TICKS = 30;
  private static final long START = 7_000_000_000L;

  private final MemoryLog memory = new MemoryLog();
  private int now;

  RobotLogTest() {
    Recorder recorder = new Recorder((name, problem) -> {});
    recorder.addDirect(memory);
    recorder.addNumber("/count", "m", "", () -> now);
    recorder.addNumber("/tens", "", "", () -> Math.floorDiv(now, 10));
    recorder.addValue("/pose", ValueType.POSE, () -> Pose.ofSi(now, 2, 0.5));
    for (now = 0; now < TICKS; now++) {
      if (now % 7 == 3) {
        recorder.event(EntryNames.CONSOLE, "tick é " + now);
      }
      recorder.record(timeOf(now));
    }
  }

  private static long timeOf(int tick) {
    return START + 10_000L * tick;
  }

  @Test
  void holdsEachNameOnceAndEachValueOnlyWhenItChanges() {
    RobotLog log = memory.open();
    assertThat(log.series("/tens"))
        .containsExactly(
            new RobotLog.Sample(timeOf(0), 0.0),
            new RobotLog.Sample(timeOf(10), 1.0),
            new RobotLog.Sample(timeOf(20), 2.0));
    assertThat(new String(memory.bytes(), StandardCharsets.ISO_8859_1)).containsOnlyOnce("/count");
    assertThat(log.valuesAt(timeOf(15) + 1))
        .containsEntry("/tens", 1.0)
        .containsEntry("/pose", Pose.ofSi(15, 2, 0.5))
        .containsEntry("/Console", "tick é 10");
    assertThat(log.summary())
        .extracting("ticks", "lostTicks", "endMicros")
        .containsExactly(30L, 0L, timeOf(29));
  }

  @Test
  void aLogCutAtAnyByteKeepsEveryWholeTick() {
    byte[] whole = memory.bytes();
    List<LogTick> all = memory.open().ticks().toList();
    for (int length = 0; length <= whole.length; length++) {
      int cut = length;
      List<LogTick> read = RobotLog.of("cut", Arrays.copyOf(whole, cut)).ticks().toList();
      int complete = (int) memory.ends.stream().filter(end -> end <= cut).count();
      assertThat(read.stream().filter(LogTick::intact))
          .containsExactlyElementsOf(all.subList(0, complete));
      for (LogTick partial : read.subList(complete, read.size())) {
        assertThat(all.get(complete).changes()).containsAll(partial.changes());
      }
    }
  }

  @Test
  void aCutTickGivesItsWholeRecords() {
    byte[] cut = Arrays.copyOf(memory.bytes(), memory.ends.get(5) + 20);
    assertThat(RobotLog.of("cut", cut).valuesAt(Long.MAX_VALUE)).containsEntry("/count", 6.0);
  }

  @Test
  void zerosLeftByAPowerCutAreIgnored() {
    byte[] padded = Arrays.copyOf(memory.bytes(), memory.bytes().length + 4096);
    assertThat(RobotLog.of("padded", padded).ticks())
        .containsExactlyElementsOf(memory.open().ticks().toList());
  }

  /** Pitfall 27: a reader recovers all that is intact, and invents no absurd time. */
  @Property(seed = "27", tries = 300)
  void damageCostsOnlyTheTicksThatItTouches(
      @ForAll @IntRange(min = 0, max = 2000) int place,
      @ForAll @IntRange(min = 1, max = 150) int length,
      @ForAll long seed) {
    byte[] bytes = memory.bytes();
    // Past tick 3, which declares the last name.
    int from = memory.ends.get(3) + place % (bytes.length - memory.ends.get(3) - length);
    Random random = new Random(seed);
    for (int i = from; i < from + length; i++) {
      bytes[i] = (byte) (bytes[i] ^ (1 + random.nextInt(255)));
    }
    List<LogTick> all = memory.open().ticks().toList();
    List<LogTick> untouched =
        IntStream.range(0, TICKS)
            .filter(i -> memory.ends.get(i) <= from || memory.ends.get(i - 1) >= from + length)
            .mapToObj(all::get)
            .toList();
    List<LogTick> read = RobotLog.of("damaged", bytes).ticks().toList();
    assertThat(read.stream().filter(LogTick::intact)).containsExactlyElementsOf(untouched);
    assertThat(read.stream().map(LogTick::timeMicros).toList())
        .isSorted()
        .allSatisfy(time -> assertThat(time).isBetween(START, timeOf(TICKS) + 1_000_000));
  }

  @Test
  void refusesWhatIsNotOneOfItsLogs() {
    assertThatThrownBy(() -> RobotLog.of("a.csv", "t,x\n".getBytes(StandardCharsets.UTF_8)))
        .hasMessageContainingAll("a.csv", "not a log");
    byte[] bytes = memory.bytes();
    bytes[20] = '2';
    assertThatThrownBy(() -> RobotLog.of("a", bytes)).hasMessageContaining("update lib5839");
    bytes[12] = 'x';
    assertThatThrownBy(() -> RobotLog.of("a", bytes)).hasMessageContaining("not lib5839's");
  }

  @Test
  void requestsReadBackAsTheyWereMade() {
    List<Request> requests =
        List.of(
            new Request.FillRectangle(-1, 2, 3, 4, 0xFFAA00),
            new Request.DrawLine(1, 2, 3, 4, 5),
            new Request.FillCircle(1, 2, 3, 4),
            new Request.DrawText(1, 2, Request.TextSize.LARGE, 3, 4, "  two  spaces "),
            new Request.DrawText(1, 2, Request.TextSize.SMALL, 3, 4, ""),
            new Request.ControllerText(Port.PARTNER, 2, "a b c d e f g"),
            new Request.Rumble(Port.CONTROLLER, ". -"),
            new Request.CalibrateImu(Port.smart(9)));
    assertThat(RequestText.parse(RequestText.format(requests))).isEqualTo(requests);
  }
}
