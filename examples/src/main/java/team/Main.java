package team;

import org.lib5839.cli.Cli;

/** The entry point that {@code ./robot} starts. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    // For the smallest program that drives, put FirstDayRobot here.
    System.exit(Cli.run(CompetitionRobot::new, args));
  }
}
