package org.lib5839.robot.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.lib5839.core.io.MemoryCard;
import org.lib5839.robot.log.internal.Recorder;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LogWritersTest {
  @TempDir Path folder;
  private final Recorder recorder = new Recorder((name, problem) -> {});
  private int now;

  private void tick() {
    recorder.record(10_000L * now);
    now++;
  }

  private static void fill(LogWriter writer, int bytes) throws IOException {
    try (writer) {
      writer.write(ByteBuffer.allocate(bytes));
    }
  }

  private List<String> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  /** Pitfall 27. */
  @Test
  void aStuckWriterStallsNoTickAndItsLogResumesWithEveryValue() {
    CountDownLatch mended = new CountDownLatch(1);
    MemoryLog slow =
        new MemoryLog() {
          @Override
          public synchronized void write(ByteBuffer bytes) throws IOException {
            Uninterruptibles.awaitUninterruptibly(mended);
            super.write(bytes);
          }
        };
    MemoryLog healthy = new MemoryLog();
    recorder.addQueued(slow);
    recorder.addDirect(healthy);
    recorder.addValue("/bulk", ValueType.TEXT, () -> now + "x".repeat(40_000));
    while (now < 400) {
      tick();
    }
    assertThat(recorder.droppedTicks()).isGreaterThan(150);
    recorder.addNumber("/added in the gap", "", "", () -> 7);
    tick();
    mended.countDown();
    long dropped;
    do {
      Uninterruptibles.sleepUninterruptibly(10, TimeUnit.MILLISECONDS);
      dropped = recorder.droppedTicks();
      tick();
    } while (recorder.droppedTicks() > dropped);
    recorder.close();

    assertThat(slow.open().summary().lostTicks()).isEqualTo(dropped);
    assertThat(slow.open().valuesAt(Long.MAX_VALUE)).containsEntry("/added in the gap", 7.0);
    assertThat(healthy.open().summary().ticks()).isEqualTo(now);
  }

  @Test
  void aFullDiskEndsOnlyThatLogAndSaysWhy() {
    recorder.addQueued(
        bytes -> {
          throw new IOException("No space left on device");
        });
    while (recorder.failure() == null) {
      tick();
      Uninterruptibles.sleepUninterruptibly(5, TimeUnit.MILLISECONDS);
    }
    tick();
    recorder.close();
    assertThat(recorder.failure()).isEqualTo("No space left on device");
  }

  @Test
  void whatIsLoggedIsFlushedWithoutAnotherTickOrAClose() throws InterruptedException {
    CountDownLatch flushed = new CountDownLatch(1);
    recorder.addQueued(
        new MemoryLog() {
          @Override
          public void flush() {
            if (open().summary().ticks() == 1) {
              flushed.countDown();
            }
          }
        });
    tick();
    assertThat(flushed.await(30, TimeUnit.SECONDS)).isTrue();
    recorder.close();
  }

  @Test
  void noLogOverwritesAnother() throws IOException {
    Path file = Files.createFile(folder.resolve("mine.wpilog"));
    fill(LogWriters.file(file), 10);
    assertThatThrownBy(() -> LogWriters.file(file)).hasMessageContaining("never overwrites");
    fill(LogWriters.folder(folder, "wpilog", 1000), 10);
    fill(LogWriters.folder(folder, "wpilog", 1000), 10);
    assertThat(files()).containsExactly("log-00001.wpilog", "log-00002.wpilog", "mine.wpilog");
    assertThat(file).hasSize(10);
  }

  @Test
  void theBudgetCostsTheOldestLogsAndNeverARenamedOne() throws IOException {
    Files.write(folder.resolve("final.wpilog"), new byte[5000]);
    for (int i = 0; i < 4; i++) {
      fill(LogWriters.folder(folder, "wpilog", 1000), 400);
    }
    assertThat(files()).containsExactly("final.wpilog", "log-00003.wpilog", "log-00004.wpilog");
    assertThatThrownBy(() -> fill(LogWriters.folder(folder, "wpilog", 1000), 1001))
        .hasMessageContaining("budget");
  }

  @Test
  void aBusyCardGetsEveryByteInOrder() {
    ByteArrayOutputStream onCard = new ByteArrayOutputStream();
    AtomicInteger calls = new AtomicInteger();
    MemoryCard card =
        (name, bytes) -> {
          boolean taken = calls.incrementAndGet() % 3 != 0;
          while (taken && bytes.hasRemaining()) {
            onCard.write(bytes.get());
          }
          return taken;
        };
    MemoryLog expected = new MemoryLog();
    recorder.addDirect(LogWriters.memoryCard(card, "a.wpilog"));
    recorder.addDirect(expected);
    recorder.addValue("/bulk", ValueType.TEXT, () -> now + "x".repeat(2500));
    tick();
    tick();
    assertThat(onCard.toByteArray()).isEqualTo(expected.bytes());
  }

  @Test
  void textIsALineForEachChange() {
    MemoryLog text = new MemoryLog();
    recorder.addDirect(LogWriters.asText(text));
    recorder.addNumber("/range", "m", "", () -> now == 2 ? Double.NaN : 0.254);
    tick();
    tick();
    tick();
    assertThat(new String(text.bytes(), StandardCharsets.UTF_8))
        .isEqualTo("0.000 /range = 10 in\n0.020 /range = no reading\n");
  }
}
