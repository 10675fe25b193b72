package org.lib5839.cli.internal.deploy;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Map;

/** Writes the plainest kind of tar file, whose names are ASCII and at most 100 characters. */
final class Tar {
  private static final int BLOCK = 512;
  private static final int MODE = 100;
  private static final int OWNER = 108;
  private static final int GROUP = 116;
  private static final int SIZE = 124;
  private static final int TIME = 136;
  private static final int CHECKSUM = 148;
  private static final int TYPE = 156;
  private static final int MAGIC = 257;
  private static final int VERSION = 263;

  private Tar() {}

  static void write(Map<String, byte[]> files, OutputStream out) throws IOException {
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      out.write(header(file.getKey(), file.getValue().length));
      out.write(file.getValue());
      out.write(new byte[Math.floorMod(-file.getValue().length, BLOCK)]);
    }
    out.write(new byte[2 * BLOCK]);
  }

  private static byte[] header(String name, int size) {
    byte[] header = new byte[BLOCK];
    put(header, 0, name);
    put(header, MODE, "0000644");
    put(header, OWNER, "0000000");
    put(header, GROUP, "0000000");
    put(header, SIZE, "%011o".formatted(size));
    put(header, TIME, "00000000000");
    put(header, TYPE, "0");
    put(header, MAGIC, "ustar");
    put(header, VERSION, "00");
    Arrays.fill(header, CHECKSUM, TYPE, (byte) ' ');
    int sum = 0;
    for (byte value : header) {
      sum += value;
    }
    put(header, CHECKSUM, "%06o\0".formatted(sum));
    return header;
  }

  private static void put(byte[] header, int place, String text) {
    System.arraycopy(text.getBytes(US_ASCII), 0, header, place, text.length());
  }
}
