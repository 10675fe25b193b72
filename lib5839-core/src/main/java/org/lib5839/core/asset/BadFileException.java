package org.lib5839.core.asset;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A file that cannot be used. The message reads {@code name, line 12: reason}. */
public final class BadFileException extends IllegalArgumentException {
  private final String fileName;
  private final int line;
  private final String reason;

  /** Reports a fault of the whole file. The reason says what is wrong and how to mend it. */
  public BadFileException(String fileName, String reason) {
    this(fileName, 0, reason, null);
  }

  /** Reports a fault on a line, counted from 1. */
  public BadFileException(String fileName, int line, String reason) {
    this(fileName, line, reason, null);
  }

  /** Reports a fault that another exception revealed. A line below 1 means the whole file. */
  public BadFileException(String fileName, int line, String reason, @Nullable Throwable cause) {
    super(fileName + (line > 0 ? ", line " + line : "") + ": " + reason, cause);
    this.fileName = fileName;
    this.line = line;
    this.reason = reason;
  }

  /** Returns the file's name as the user gave it. */
  public String fileName() {
    return fileName;
  }

  /** Returns the line at fault, counted from 1, if there is one. */
  public OptionalInt line() {
    return line > 0 ? OptionalInt.of(line) : OptionalInt.empty();
  }

  /** Returns what is wrong, without the name and line. */
  public String reason() {
    return reason;
  }
}
