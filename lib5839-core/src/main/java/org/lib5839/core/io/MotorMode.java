package org.lib5839.core.io;

import java.util.List;

/** What a motor is doing. */
public enum MotorMode {
  /** Unpowered and free to turn. */
  COAST(0),
  /** Unpowered, with its windings shorted so that it slows quickly. */
  BRAKE(1),
  /** Holding its position under power. */
  HOLD(2),
  VOLTAGE(3),
  /** Running at a speed under the motor's own controller. */
  VELOCITY(4);

  private static final List<MotorMode> BY_CODE = List.of(values());

  private final int code;

  MotorMode(int code) {
    this.code = code;
  }

  /** Returns the mode with a code, or {@link #COAST} for a code that has none. */
  public static MotorMode ofCode(int code) {
    return code >= 0 && code < BY_CODE.size() ? BY_CODE.get(code) : COAST;
  }

  /** Returns the number that stands for this mode in logs. */
  public int code() {
    return code;
  }
}
