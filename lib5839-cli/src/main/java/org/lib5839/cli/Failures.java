package org.lib5839.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.stream.Stream;
import org.lib5839.core.asset.BadFileException;
import org.lib5839.robot.StuckProgramException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns what went wrong into one message and an exit code. */
final class Failures {
  private Failures() {}

  static int explain(ParameterException problem) {
    CommandLine command = problem.getCommandLine();
    String guess =
        problem instanceof UnmatchedArgumentException unmatched
                && !unmatched.getSuggestions().isEmpty()
            ? " Did you mean '" + unmatched.getSuggestions().get(0) + "'?"
            : "";
    command
        .getErr()
        .printf(
            "robot: %s.%s See '%s --help'.%n",
            problem.getMessage(), guess, command.getCommandSpec().qualifiedName());
    return Cli.BAD_INPUT;
  }

  static int explain(Exception problem, PrintWriter err) {
    Throwable cause = problem instanceof UncheckedIOException ? problem.getCause() : problem;
    if (cause instanceof IllegalArgumentException || cause instanceof IOException) {
      err.println("robot: " + describe(cause) + whereInTeamCode(cause));
      return Cli.BAD_INPUT;
    }
    if (cause instanceof StuckProgramException) {
      err.println("robot: " + describe(cause));
      return Cli.FAILED;
    }
    // Anything else is a bug, in the team's code or in ours, and the trace is what finds it.
    problem.printStackTrace(err);
    return Cli.FAILED;
  }

  /** Returns the line that made a refused call, if the program was being set up at the time. */
  private static String whereInTeamCode(Throwable problem) {
    if (problem instanceof BadFileException) {
      return "";
    }
    return Stream.of(problem.getStackTrace())
        .takeWhile(frame -> !frame.getClassName().startsWith("org.lib5839.cli."))
        .filter(frame -> frame.getModuleName() == null)
        .filter(
            frame ->
                !frame
                    .getClassName()
                    .matches(
                        "(org\\.lib5839\\.(?!system\\.)|com\\.(google|fasterxml|fazecast)\\.|org\\.eclipse\\.|io\\.javalin\\.).*"))
        .findFirst()
        .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
        .orElse("");
  }

  private static String describe(Throwable problem) {
    if (problem instanceof NoSuchFileException missing && missing.getReason() == null) {
      return missing.getFile() + ": there is no such file or folder";
    }
    if (problem instanceof AccessDeniedException denied && denied.getReason() == null) {
      return denied.getFile() + ": permission denied";
    }
    if (problem instanceof FileAlreadyExistsException existing && existing.getReason() == null) {
      return existing.getFile() + ": it exists already";
    }
    return Objects.requireNonNullElse(problem.getMessage(), problem.toString());
  }
}
