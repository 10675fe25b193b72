package org.lib5839.hal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The numbers of docs/protocol.md that more than one class needs. */
final class Protocol {
  static final int VERSION = 1;

  static final byte SETUP = 0x01;
  static final byte COMMANDS = 0x02;
  static final byte STREAM = 0x03;
  static final byte HELLO = (byte) 0x81;
  static final byte SENSORS = (byte) 0x82;

  static final int SMART_PORTS = 21;
  static final int SLOTS = 29;

  static final int DEVICE_STREAM = 0;
  static final int SCREEN_STREAM = 1;
  static final int CARD_STREAM = 2;

  static final int MAX_BODY = 512;
  static final int CRC_SIZE = 4;
  static final int MAX_WIRE = 2 * (MAX_BODY + CRC_SIZE) + 2;

  static final byte DELIMITER = 0x0A;
  static final byte FORBIDDEN = 0x70;
  static final byte ESCAPE = 0x7D;
  static final byte ESCAPE_MASK = 0x20;

  private Protocol() {}

  /** Returns whether a byte must be escaped. */
  static boolean isReserved(byte value) {
    return value == DELIMITER || value == FORBIDDEN || value == ESCAPE;
  }

  /** Returns a buffer in the protocol's byte order. */
  static ByteBuffer buffer(int capacity) {
    return ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN);
  }
}
