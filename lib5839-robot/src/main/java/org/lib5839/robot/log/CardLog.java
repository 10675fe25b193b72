package org.lib5839.robot.log;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import org.lib5839.core.io.MemoryCard;

/** Writes a log to the Brain's SD card, waiting while the card is missing or behind. */
final class CardLog implements LogWriter {
  private static final int PIECE = 1024;
  private static final long RETRY_MILLIS = 10;

  private final MemoryCard card;
  private final String fileName;

  CardLog(MemoryCard card, String fileName) {
    this.card = card;
    this.fileName = fileName;
  }

  @Override
  public void write(ByteBuffer bytes) throws IOException {
    while (bytes.hasRemaining()) {
      int length = Math.min(PIECE, bytes.remaining());
      if (card.append(fileName, bytes.slice(bytes.position(), length))) {
        bytes.position(bytes.position() + length);
      } else {
        pause();
      }
    }
  }

  private void pause() throws InterruptedIOException {
    try {
      Thread.sleep(RETRY_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException(fileName + ": the SD card did not take the end of the log");
    }
  }
}
