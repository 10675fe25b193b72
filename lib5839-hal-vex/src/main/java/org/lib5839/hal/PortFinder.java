package org.lib5839.hal;

import java.util.Comparator;
import java.util.List;
import org.lib5839.hal.LinkException.Reason;

/** Picks a Brain's user port from among the computer's serial ports. */
final class PortFinder {
  static final int VEX = 0x2888;
  static final int UNKNOWN_INTERFACE = -1;

  private static final int BRAIN = 0x0501;
  private static final int CONTROLLER = 0x0503;
  private static final int USER_INTERFACE = 2;

  /**
   * A serial port as the operating system lists it.
   *
   * @param description its names; Windows gives the USB interface only by name
   */
  record Candidate(String path, int vendor, int product, int usbInterface, String description) {}

  private enum Role {
    USER,
    SYSTEM,
    UNKNOWN
  }

  private PortFinder() {}

  /** Returns the path of the one Brain's user port. */
  static String find(List<Candidate> all) throws LinkException {
    // macOS lists each port twice, and opening its tty.* name waits for a carrier.
    List<Candidate> brains =
        all.stream()
            .filter(port -> is(port, BRAIN) && !port.path().startsWith("/dev/tty."))
            .sorted(
                Comparator.comparingInt((Candidate port) -> port.path().length())
                    .thenComparing(Candidate::path))
            .toList();
    if (brains.isEmpty()) {
      throw new LinkException(
          Reason.NO_BRAIN,
          all.stream().anyMatch(port -> is(port, CONTROLLER))
              ? "found a V5 controller but no Brain; plug the USB cable into the Brain itself"
              : "no V5 Brain found on USB; switch it on and plug it in with a data cable, or name"
                  + " an RS-485 adapter with --serial");
    }
    List<Candidate> users = withRole(brains, Role.USER);
    List<Candidate> unknown = withRole(brains, Role.UNKNOWN);
    if (users.size() == 1) {
      return users.get(0).path();
    }
    if (brains.size() == 2 && users.isEmpty() && !unknown.isEmpty()) {
      return unknown.get(unknown.size() - 1).path();
    }
    throw new LinkException(
        Reason.WRONG_PORT,
        "cannot tell which of "
            + brains.stream().map(Candidate::path).toList()
            + " is the user port of this robot's Brain; name it with --serial");
  }

  /** Refuses a named port that belongs to VEX and is known not to be a user port. */
  static void check(Candidate port) throws LinkException {
    if (is(port, CONTROLLER)) {
      throw new LinkException(
          Reason.WRONG_PORT,
          port.path() + " is a V5 controller; plug the USB cable into the Brain itself");
    }
    if (is(port, BRAIN) && roleOf(port) == Role.SYSTEM) {
      throw new LinkException(
          Reason.WRONG_PORT,
          port.path()
              + " is the Brain's system port, which is for uploads; leave out --serial to use its"
              + " user port");
    }
  }

  private static boolean is(Candidate port, int product) {
    return port.vendor() == VEX && port.product() == product;
  }

  private static List<Candidate> withRole(List<Candidate> ports, Role role) {
    return ports.stream().filter(port -> roleOf(port) == role).toList();
  }

  private static Role roleOf(Candidate port) {
    if (port.usbInterface() != UNKNOWN_INTERFACE) {
      return port.usbInterface() == USER_INTERFACE ? Role.USER : Role.SYSTEM;
    }
    // macOS ends the name with the number of the data interface, which is one higher.
    if (port.path().contains(".usbmodem") && port.path().matches(".*[13]")) {
      return port.path().endsWith("3") ? Role.USER : Role.SYSTEM;
    }
    if (port.description().contains("User Port")) {
      return Role.USER;
    }
    return port.description().matches(".*(System|Communications) Port.*")
        ? Role.SYSTEM
        : Role.UNKNOWN;
  }
}
