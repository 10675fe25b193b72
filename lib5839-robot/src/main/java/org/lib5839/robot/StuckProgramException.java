package org.lib5839.robot;

/** The team's code kept the loop from ticking, so the backend was closed and the run abandoned. */
public final class StuckProgramException extends IllegalStateException {
  StuckProgramException(StackTraceElement[] where) {
    super(
        "the program is stuck"
            + TeamCode.locate(where)
            + ", so the motors are stopped. No tick passes while code loops or sleeps: wait with"
            + " auto.run, auto.waitFor or auto.waitUntil");
    setStackTrace(where);
  }
}
