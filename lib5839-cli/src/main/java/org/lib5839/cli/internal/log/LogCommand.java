package org.lib5839.cli.internal.log;

import picocli.CommandLine.Command;

/** The {@code log} group of commands. */
@Command(
    name = "log",
    description = "Reads logs.",
    subcommands = {InfoCommand.class, ExportCommand.class})
public final class LogCommand {
  /** Makes the group. */
  public LogCommand() {}
}
