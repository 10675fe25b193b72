package org.lib5839.robot.till.internal;

/** A kind of thing on the robot that a program names in quotes. */
public enum Menu {
  PATH("path file"),
  ACTION("action"),
  MOTOR("free motor or group"),
  ANY_MOTOR("motor"),
  SHAFT("motor or encoder"),
  OUTPUT("digital output"),
  DEVICE("device"),
  RANGE("distance sensor"),
  OPTICAL("optical sensor"),
  ANALOG("analog sensor"),
  SWITCH("switch"),
  GPS("GPS sensor"),
  MECHANISM("motorised mechanism"),
  ROLLER("roller"),
  FLYWHEEL("flywheel"),
  LIFT("lift"),
  /** Its choices depend on the lift that the same command names first. */
  PRESET("preset"),
  CATAPULT("catapult"),
  PNEUMATIC("pneumatic"),
  PTO("PTO");

  private final String noun;

  Menu(String noun) {
    this.noun = noun;
  }

  /** Returns what a message calls one of these. */
  public String noun() {
    return noun;
  }
}
