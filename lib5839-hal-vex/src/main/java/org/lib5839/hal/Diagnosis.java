package org.lib5839.hal;

import java.util.Set;
import org.lib5839.hal.LinkException.Reason;

/** Says what is wrong with a port, and how to mend it. */
final class Diagnosis {
  private Diagnosis() {}

  /** Explains the operating system's code for a port that would not open. */
  static LinkException ofRefusal(String name, int code, boolean windows) {
    // Windows denies access to a port that is in use. The rest are EAGAIN twice over and EBUSY.
    if ((windows ? Set.of(5, 32) : Set.of(11, 35, 16)).contains(code)) {
      return new LinkException(
          Reason.BUSY,
          name + " is in use; close the other program (a robot program, pros terminal or VEXcode)");
    }
    if (!windows && (code == 13 || code == 1)) {
      return new LinkException(
          Reason.NO_PERMISSION,
          "no permission to open "
              + name
              + "; run 'sudo usermod -aG dialout $USER', then log in again");
    }
    return new LinkException(
        Reason.WRONG_PORT,
        name + " does not open as a serial port (system error " + code + "); check its name");
  }

  /** Explains why an open port gives no readings. */
  static LinkException ofOpenPort(String name, int bridgeVersion, boolean heardBytes) {
    if (bridgeVersion != Protocol.VERSION) {
      return new LinkException(
          Reason.OTHER_VERSION,
          "the bridge on the Brain speaks protocol "
              + bridgeVersion
              + " and this library speaks "
              + Protocol.VERSION
              + "; upload the bridge that came with this library");
    }
    return new LinkException(
        Reason.NO_BRIDGE,
        heardBytes
            ? name
                + " is sending something, but not the bridge's answers; stop the program on the"
                + " Brain and start the bridge, or check the wiring"
            : name
                + " is silent; start the bridge on the Brain, and check that its screen names"
                + " this link");
  }
}
