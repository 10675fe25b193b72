package org.lib5839.hal;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lib5839.hal.LinkException.Reason;
import org.lib5839.hal.PortFinder.Candidate;

/** An open serial port. One thread may read while another writes. */
final class SerialLine implements AutoCloseable {
  private static final int USB_BAUD = 115_200;
  private static final int SMART_PORT_BAUD = 921_600;
  private static final int READ_TIMEOUT_MILLIS = 100;

  private final SerialPort port;
  private final String name;

  private SerialLine(SerialPort port, String name) {
    this.port = port;
    this.name = name;
  }

  /** Opens a named device, or with null looks afresh for a Brain on USB. */
  static SerialLine open(@Nullable String device) throws LinkException {
    try {
      String name =
          device != null
              ? device
              : PortFinder.find(
                  Stream.of(SerialPort.getCommPorts())
                      .map(SerialLine::describe)
                      .distinct()
                      .toList());
      return new SerialLine(openPort(name), name);
    } catch (LinkageError e) {
      throw new LinkException(
          Reason.NO_PERMISSION,
          "cannot load the serial driver; it needs a home or temporary folder that it can write"
              + " to and run from");
    }
  }

  String name() {
    return name;
  }

  /** Waits briefly for bytes, and returns how many came, or -1 once the port has gone. */
  int read(byte[] bytes) {
    return port.readBytes(bytes, bytes.length);
  }

  /** Sends bytes, blocking while the port is full. A failure shows up in {@link #read}. */
  void write(byte[] bytes, int size) {
    port.writeBytes(bytes, size);
  }

  @Override
  public void close() {
    port.closePort();
  }

  private static SerialPort openPort(String name) throws LinkException {
    SerialPort port = lookUp(name);
    PortFinder.check(describe(port));
    port.setComPortParameters(
        port.getVendorID() == PortFinder.VEX ? USB_BAUD : SMART_PORT_BAUD,
        8,
        SerialPort.ONE_STOP_BIT,
        SerialPort.NO_PARITY);
    port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, READ_TIMEOUT_MILLIS, 0);
    // Or it would switch off the direction control that the system has set up for a transceiver.
    port.disableRs485ModeControl();
    if (!port.openPort(0)) {
      throw Diagnosis.ofRefusal(name, port.getLastErrorCode(), File.separatorChar == '\\');
    }
    return port;
  }

  private static SerialPort lookUp(String name) throws LinkException {
    LinkException missing =
        new LinkException(
            Reason.NO_BRAIN,
            "there is no serial port '"
                + name
                + "'; check its cable and its name, or leave out --serial to look for a Brain on"
                + " USB");
    // For a path that is missing, jSerialComm would open whatever in /dev has the same last name.
    if (name.isBlank() || (name.contains("/") && !new File(name).exists())) {
      throw missing;
    }
    try {
      return SerialPort.getCommPort(name);
    } catch (SerialPortInvalidPortException e) {
      missing.initCause(e);
      throw missing;
    }
  }

  private static Candidate describe(SerialPort port) {
    String path = port.getSystemPortPath();
    return new Candidate(
        path,
        port.getVendorID(),
        port.getProductID(),
        linuxInterface(port.getSystemPortName()),
        port.getDescriptivePortName() + " " + port.getPortDescription());
  }

  private static int linuxInterface(String name) {
    try {
      Path number = Path.of("/sys/class/tty", name, "device", "bInterfaceNumber");
      return Integer.parseInt(Files.readString(number).strip(), 16);
    } catch (IOException | IllegalArgumentException e) {
      return PortFinder.UNKNOWN_INTERFACE;
    }
  }
}
