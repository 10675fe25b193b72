package org.lib5839.robot;

import java.util.stream.Stream;

/** Finds the team's own line in a stack trace. */
final class TeamCode {
  private TeamCode() {}

  /** Returns such as " (Routines.java:42)", or "" if no line is the team's. */
  static String locate(StackTraceElement[] trace) {
    return Stream.of(trace)
        .filter(TeamCode::isTeams)
        .findFirst()
        .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
        .orElse("");
  }

  /** Returns an exception and the team's line that led to it, on one line. */
  static String describe(Throwable problem) {
    String message = problem.getMessage() == null ? "" : ": " + problem.getMessage();
    return problem.getClass().getSimpleName()
        + message.replace('\n', ' ')
        + locate(problem.getStackTrace());
  }

  private static boolean isTeams(StackTraceElement frame) {
    String name = frame.getClassName();
    return frame.getModuleName() == null
        && !name.startsWith("com.google.")
        && (!name.startsWith("org.lib5839.") || name.startsWith("org.lib5839.system."));
  }
}
