package org.lib5839.robot.log.internal;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The way from the recorder to one writer. */
abstract class Outlet {
  /** How many channels the writer has been told of; 0 until it has had the file's header. */
  int declared;

  /** How many ticks it has missed since the last that it took. */
  long missed;

  /** Returns whether it will take another tick. */
  abstract boolean hasRoom();

  abstract void put(byte[] bytes, int length);

  /** Returns why the writer has stopped for good, or null. */
  abstract @Nullable String failure();

  /** Writes what is left and closes the writer, waiting no more than a moment for a stuck one. */
  abstract void close();

  static String describe(Exception problem) {
    return problem.getClass() == IOException.class ? "" + problem.getMessage() : problem.toString();
  }
}
