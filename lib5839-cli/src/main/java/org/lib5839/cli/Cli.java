package org.lib5839.cli;

import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The command line of a season project. */
public final class Cli {
  private Cli() {}

  /** Runs one command, and returns 0 for success, 1 for a run that failed or 2 for bad input. */
  public static int run(String... args) {
    return new CommandLine(CommandSpec.create().name("robot").mixinStandardHelpOptions(true))
        .execute(args);
  }
}
