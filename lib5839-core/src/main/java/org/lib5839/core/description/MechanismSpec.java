package org.lib5839.core.description;

import java.util.List;

/** A part of the robot other than its drivetrain, made of one or more devices. */
public interface MechanismSpec {
  /** Returns the name that code, logs and alerts use for it. */
  String name();

  /** Returns its devices. A motor that it shares with the drivetrain may be listed by both. */
  List<DeviceSpec> devices();
}
