package org.lib5839.robot.log;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.lib5839.core.Require;
import org.lib5839.core.io.MemoryCard;
import org.lib5839.robot.log.internal.LogDecoder;

/** Makes {@link LogWriter}s. */
public final class LogWriters {
  private LogWriters() {}

  /**
   * Returns a writer to a new or empty file.
   *
   * @throws IOException if the file holds anything already, for no log overwrites another
   */
  public static LogWriter file(Path file) throws IOException {
    return FileLog.create(file);
  }

  /**
   * Returns a writer to the next free name of {@code log-00001.wpilog}, {@code log-00002.wpilog}
   * and so on in a folder. It deletes the oldest files so named to keep them all within a budget.
   *
   * @param extension such as {@code "wpilog"}
   */
  public static LogWriter folder(Path folder, String extension, long budgetBytes) {
    Require.positive("the logs' budget in bytes", (double) budgetBytes);
    return new FolderLog(folder, extension, budgetBytes);
  }

  /**
   * Returns a writer to a file on the Brain's SD card.
   *
   * @param fileName one that is not on the card yet, for the card can only append
   */
  public static LogWriter memoryCard(MemoryCard card, String fileName) {
    return new CardLog(card, fileName);
  }

  /** Returns a writer that turns the log into readable text and hands that to another. */
  public static LogWriter asText(LogWriter target) {
    LogDecoder decoder = new LogDecoder("the log");
    TextExport text = new TextExport(new Columns(/* si= */ false));
    return new LogWriter() {
      @Override
      public void write(ByteBuffer bytes) throws IOException {
        StringBuilder lines = new StringBuilder();
        decoder.forEach(bytes, tick -> text.append(tick, entry -> true, lines));
        target.write(StandardCharsets.UTF_8.encode(lines.toString()));
      }

      @Override
      public void flush() throws IOException {
        target.flush();
      }

      @Override
      public void close() throws IOException {
        target.close();
      }
    };
  }

  /** Returns a writer that hands each tick to a listener. */
  public static LogWriter ticks(Consumer<LogTick> listener) {
    LogDecoder decoder = new LogDecoder("the log");
    return bytes -> decoder.forEach(bytes, listener);
  }
}
