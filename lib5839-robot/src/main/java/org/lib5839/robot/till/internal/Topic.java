package org.lib5839.robot.till.internal;

/** What a {@link Form} is about, which is also its drawer in the editor. */
public enum Topic {
  EVENTS,
  DRIVE,
  MECHANISMS,
  MOTORS,
  SENSORS,
  CONTROLLER,
  CONTROL,
  MATHS,
  VARIABLES
}
