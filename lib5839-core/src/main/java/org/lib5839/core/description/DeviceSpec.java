package org.lib5839.core.description;

import org.lib5839.core.io.DeviceType;
import org.lib5839.core.io.Port;

/** One device in a robot's description. */
public sealed interface DeviceSpec
    permits MotorSpec, EncoderSpec, PodSpec, ImuSpec, MountedSensorSpec, SimpleDeviceSpec {
  /** Returns the name that code, logs and alerts use for it. */
  String name();

  /** Returns where it is plugged in. */
  Port port();

  /** Returns what kind of device it is. */
  DeviceType type();
}
