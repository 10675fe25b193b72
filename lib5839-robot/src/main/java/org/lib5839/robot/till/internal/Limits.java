package org.lib5839.robot.till.internal;

/** How large a Till program may be. A later release may raise these, and never lower them. */
public final class Limits {
  public static final int CHARACTERS = 100_000;
  public static final int LINES = 2000;
  public static final int LINE_LENGTH = 500;
  public static final int BLOCK_DEPTH = 12;
  public static final int EXPRESSION_DEPTH = 15;
  public static final int SCRIPTS = 50;
  public static final int VARIABLES = 100;
  public static final int VARIABLE_LENGTH = 40;
  public static final double NUMBER = 1e9;

  private Limits() {}
}
