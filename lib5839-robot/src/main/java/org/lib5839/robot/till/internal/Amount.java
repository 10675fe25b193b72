package org.lib5839.robot.till.internal;

import java.util.Optional;

/** What a number in a command stands for, and so which values make sense. */
public enum Amount {
  ANY("number", -Double.MAX_VALUE, Double.MAX_VALUE),
  INCHES("number of inches", -1000, 1000),
  DEGREES("number of degrees", -100_000, 100_000),
  SECONDS("number of seconds", 0, 3600),
  LIMIT("time limit", 0.01, 3600),
  TOLERANCE("tolerance", 0.01, 180),
  SPEED("speed", 1, 100),
  RPM("number of rpm", -100_000, 100_000),
  FLYWHEEL_RPM("number of rpm", 0, 100_000),
  TIMES("number of times", 0, Limits.NUMBER),
  COUNT("count", 1, 1000);

  private final String noun;
  private final double least;
  private final double most;

  Amount(String noun, double least, double most) {
    this.noun = noun;
    this.least = least;
    this.most = most;
  }

  /** Returns why a value will not do, if it will not. */
  public Optional<String> refusal(double value) {
    if (value >= least && value <= most) {
      return Optional.empty();
    }
    if (Double.isNaN(value)) {
      return Optional.of(
          "this needs a %s, but a sensor gave no reading; check its cable, or first ask if it is connected"
              .formatted(noun));
    }
    return Optional.of(
        "the %s is %s; it must be from %s to %s"
            .formatted(noun, Words.number(value), Words.number(least), Words.number(most)));
  }
}
