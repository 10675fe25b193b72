package team;

import org.lib5839.cli.Cli;

/** The entry point that {@code ./robot} starts. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(Cli.run(CompetitionRobot::new, args));
  }
}
