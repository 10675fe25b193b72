package org.lib5839.robot.log;

import org.lib5839.core.geometry.ChassisVelocity;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Vector2;

/** What an entry of a log holds, and so the class of its values when it is read. */
public enum ValueType {
  /** A {@link Double}, which is NaN for no reading. */
  NUMBER("double"),
  /** A {@link Long}. */
  INTEGER("int64"),
  /** A {@link Boolean}. */
  FLAG("boolean"),
  /** A {@link String}. */
  TEXT("string"),
  /** A {@link Pose}. */
  POSE("struct:Pose2d"),
  /** A {@link Vector2}. */
  POINT("struct:Translation2d"),
  /** A {@link ChassisVelocity}. */
  VELOCITY("struct:ChassisSpeeds"),
  /** A list of {@link Double}. */
  NUMBERS("double[]"),
  /** A list of {@link Vector2}. */
  POINTS("struct:Translation2d[]"),
  /** A list of {@link Pose}. */
  POSES("struct:Pose2d[]");

  private final String wpilogName;

  ValueType(String wpilogName) {
    this.wpilogName = wpilogName;
  }

  /** Returns the type's name in WPILOG and NetworkTables. */
  public String wpilogName() {
    return wpilogName;
  }
}
