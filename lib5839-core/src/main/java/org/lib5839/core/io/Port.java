package org.lib5839.core.io;

import java.util.List;
import java.util.stream.IntStream;

/** Where a device is attached. There is one instance of each port. */
public final class Port {
  private static final int SMART_PORTS = 21;
  private static final int THREE_WIRE_PORTS = 8;

  /** The number of ports, and so one more than the highest {@link #index()}. */
  public static final int COUNT = SMART_PORTS + THREE_WIRE_PORTS + 3;

  private static final List<Port> ALL = IntStream.range(0, COUNT).mapToObj(Port::new).toList();

  /** The Brain itself: its battery, screen and link. */
  public static final Port BRAIN = ALL.get(COUNT - 3);

  /** The main controller. */
  public static final Port CONTROLLER = ALL.get(COUNT - 2);

  /** The partner controller. */
  public static final Port PARTNER = ALL.get(COUNT - 1);

  private final int index;

  private Port(int index) {
    this.index = index;
  }

  /** Returns smart port 1 to 21. */
  public static Port smart(int number) {
    if (number < 1 || number > SMART_PORTS) {
      throw new IllegalArgumentException("there is no smart port " + number + "; use 1 to 21");
    }
    return ALL.get(number - 1);
  }

  /** Returns three-wire (ADI) port 'A' to 'H'. */
  public static Port threeWire(char letter) {
    int offset = Character.toUpperCase(letter) - 'A';
    if (offset < 0 || offset >= THREE_WIRE_PORTS) {
      throw new IllegalArgumentException(
          "there is no three-wire port '" + letter + "'; use 'A' to 'H'");
    }
    return ALL.get(SMART_PORTS + offset);
  }

  /** Returns every port, in order of index. */
  public static List<Port> all() {
    return ALL;
  }

  /** Returns this port's place among all ports, from 0, for use in arrays. */
  public int index() {
    return index;
  }

  /** Returns whether this is one of the smart ports 1 to 21. */
  public boolean isSmart() {
    return index < SMART_PORTS;
  }

  /** Returns whether this is one of the three-wire ports A to H. */
  public boolean isThreeWire() {
    return !isSmart() && index < SMART_PORTS + THREE_WIRE_PORTS;
  }

  /** Returns 1 to 21 for a smart port, and 1 to 8 for a three-wire port. */
  public int number() {
    return isSmart() ? index + 1 : index - SMART_PORTS + 1;
  }

  @Override
  public String toString() {
    if (isSmart()) {
      return "port " + number();
    }
    if (isThreeWire()) {
      return "port " + (char) ('A' + number() - 1);
    }
    return List.of("brain", "controller", "partner").get(index - SMART_PORTS - THREE_WIRE_PORTS);
  }
}
