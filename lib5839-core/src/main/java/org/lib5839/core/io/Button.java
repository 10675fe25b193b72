package org.lib5839.core.io;

/** The buttons of a V5 controller. */
public enum Button {
  L1(0),
  L2(1),
  R1(2),
  R2(3),
  UP(4),
  DOWN(5),
  LEFT(6),
  RIGHT(7),
  X(8),
  B(9),
  Y(10),
  A(11);

  private final int bit;

  Button(int bit) {
    this.bit = bit;
  }

  /** Returns this button's bit in {@link Reading#CONTROLLER_BUTTONS}. */
  public int mask() {
    return 1 << bit;
  }
}
