package org.lib5839.robot.till.internal;

/** Where a {@link Form} may stand, which is also the outline of its block. */
public enum Shape {
  /** Begins a script, which {@code end} closes. */
  EVENT,
  COMMAND,
  /** Holds commands, up to its {@code end}. */
  WRAPPER,
  /** Follows a command on its line. */
  OPTION,
  NUMBER,
  CONDITION;

  /** Returns whether it holds commands. */
  public boolean hasBody() {
    return this == EVENT || this == WRAPPER;
  }

  /** Returns whether it gives a value. */
  public boolean isExpression() {
    return this == NUMBER || this == CONDITION;
  }
}
