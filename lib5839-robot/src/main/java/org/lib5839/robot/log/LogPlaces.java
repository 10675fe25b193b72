package org.lib5839.robot.log;

import java.nio.file.Path;
import java.util.UUID;
import org.lib5839.core.io.Backend;
import org.lib5839.core.io.MemoryCard;

/** The usual places for a robot's log, from which a program chooses. */
public final class LogPlaces {
  /** The bytes that the logs in the folder may fill, unless another budget is given: 1 GB. */
  public static final long DEFAULT_BUDGET = 1_000_000_000;

  private final Path folder;
  private final Backend backend;

  /** Makes the places of a run whose logs folder and backend are these. */
  public LogPlaces(Path folder, Backend backend) {
    this.folder = folder;
    this.backend = backend;
  }

  /** Returns a writer of WPILOG to the project's logs folder. */
  public LogWriter file() {
    return file(DEFAULT_BUDGET);
  }

  /** Returns a writer of WPILOG to the project's logs folder, with a budget in bytes. */
  public LogWriter file(long budgetBytes) {
    return LogWriters.folder(folder, "wpilog", budgetBytes);
  }

  /** Returns a writer of readable text to the logs folder. Text does not replay. */
  public LogWriter text() {
    return LogWriters.asText(LogWriters.folder(folder, "txt", DEFAULT_BUDGET));
  }

  /** Returns a writer of WPILOG to the Brain's SD card. Without a Brain it writes nothing. */
  public LogWriter memoryCard() {
    // The card cannot be asked which names are taken, and the co-processor may have no clock.
    String name = "log-" + UUID.randomUUID().toString().substring(0, 13) + ".wpilog";
    return backend instanceof MemoryCard card ? LogWriters.memoryCard(card, name) : bytes -> {};
  }
}
