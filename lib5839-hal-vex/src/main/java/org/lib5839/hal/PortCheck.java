package org.lib5839.hal;

import org.lib5839.core.io.Port;

/**
 * What the robot's description expects on a port, against what the Brain finds there.
 *
 * @param name the device's name in the description, or "" if it has none on this port
 * @param expected the kind of device in words, or "nothing"
 * @param found the same, or "" for a three-wire port
 */
public record PortCheck(Port port, String name, String expected, String found, Verdict verdict) {
  /** How the two compare. */
  public enum Verdict {
    OK,
    MISSING,
    WRONG_DEVICE,
    /** Something is plugged in that the description does not use. */
    UNUSED,
    /** The Brain cannot tell what is on a three-wire port. */
    NOT_SENSED
  }
}
