package org.lib5839.dashboard.internal.nt;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.lib5839.dashboard.internal.Json;
import org.msgpack.core.MessagePack;
import org.msgpack.core.MessagePackException;
import org.msgpack.core.MessagePacker;
import org.msgpack.core.MessageUnpacker;

/** The binary messages of NetworkTables 4: MessagePack arrays of id, time, type and value. */
final class Wire {
  static final String SCHEMA = "structschema";
  static final int CLOCK_ID = -1;

  private static final int RAW = 5;
  private static final Map<String, Integer> CODES =
      Map.ofEntries(
          Map.entry("boolean", 0),
          Map.entry("double", 1),
          Map.entry("int", 2),
          Map.entry("float", 3),
          Map.entry("string", 4),
          Map.entry("json", 4),
          Map.entry("boolean[]", 16),
          Map.entry("double[]", 17),
          Map.entry("int[]", 18),
          Map.entry("float[]", 19),
          Map.entry("string[]", 20));

  /** A client's value, as it came. It is never unpacked whole, so its sizes allocate nothing. */
  static final class Packed {
    private final byte[] bytes;

    private Packed(byte[] bytes) {
      this.bytes = bytes;
    }

    /** Returns it as a number, or NaN. JavaScript packs a whole double as an integer. */
    double number() {
      try (MessageUnpacker in = MessagePack.newDefaultUnpacker(bytes)) {
        return switch (in.getNextFormat().getValueType()) {
          case FLOAT -> in.unpackDouble();
          case INTEGER -> in.unpackBigInteger().doubleValue();
          default -> Double.NaN;
        };
      } catch (IOException e) {
        return Double.NaN;
      }
    }

    /** Returns it as text, or "". */
    String text() {
      try (MessageUnpacker in = MessagePack.newDefaultUnpacker(bytes)) {
        return in.getNextFormat().getValueType().isStringType() ? in.unpackString() : "";
      } catch (IOException e) {
        return "";
      }
    }
  }

  record Update(long id, long timeMicros, int code, Packed value) {}

  private Wire() {}

  static int codeOf(String type) {
    return CODES.getOrDefault(type, RAW);
  }

  static boolean isStruct(String type) {
    return type.startsWith("struct:");
  }

  /** Returns a frame's messages, or throws an {@link IllegalArgumentException}. */
  static List<Update> read(ByteBuffer frame) {
    byte[] bytes = new byte[frame.remaining()];
    frame.get(bytes);
    List<Update> updates = new ArrayList<>();
    try (MessageUnpacker in = MessagePack.newDefaultUnpacker(bytes)) {
      while (in.hasNext()) {
        if (in.unpackArrayHeader() != 4) {
          throw new IllegalArgumentException("a message must have four parts");
        }
        long id = in.unpackLong();
        long time =
            in.getNextFormat().getValueType().isFloatType()
                ? (long) in.unpackDouble()
                : in.unpackLong();
        int code = in.unpackInt();
        int start = (int) in.getTotalReadBytes();
        skipValue(in);
        updates.add(
            new Update(
                id,
                time,
                code,
                new Packed(Arrays.copyOfRange(bytes, start, (int) in.getTotalReadBytes()))));
      }
    } catch (IOException | MessagePackException e) {
      throw new IllegalArgumentException("this is not MessagePack", e);
    }
    return updates;
  }

  /** Steps over a value of the protocol, which is a single item or a flat array of them. */
  private static void skipValue(MessageUnpacker in) throws IOException {
    int items = in.getNextFormat().getValueType().isArrayType() ? in.unpackArrayHeader() : 1;
    for (int i = 0; i < items; i++) {
      var type = in.getNextFormat().getValueType();
      if (type.isArrayType() || type.isMapType()) {
        throw new IllegalArgumentException("a value cannot be nested");
      }
      in.skipValue();
    }
  }

  static void write(MessagePacker out, long id, int code, Topic.Sample sample) {
    try {
      out.packArrayHeader(4).packLong(id).packLong(sample.timeMicros()).packInt(code);
      writeValue(out, code, sample.value());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the numbers in a logged value, in order. */
  static List<Double> numbers(Object value) {
    if (value instanceof List<?> items) {
      return items.stream().flatMap(item -> numbers(item).stream()).toList();
    }
    return value instanceof Double number ? List.of(number) : Json.parts(value).orElse(List.of());
  }

  private static void writeValue(MessagePacker out, int code, Object value) throws IOException {
    if (value instanceof Packed packed) {
      out.writePayload(packed.bytes);
    } else if (value instanceof Double number) {
      out.packDouble(number);
    } else if (value instanceof Long number) {
      out.packLong(number);
    } else if (value instanceof Boolean flag) {
      out.packBoolean(flag);
    } else if (value instanceof String text) {
      out.packString(text);
    } else if (code == RAW) {
      byte[] bytes = value instanceof byte[] given ? given : struct(numbers(value));
      out.packBinaryHeader(bytes.length).writePayload(bytes);
    } else {
      List<Double> numbers = numbers(value);
      out.packArrayHeader(numbers.size());
      for (double number : numbers) {
        out.packDouble(number);
      }
    }
  }

  private static byte[] struct(List<Double> numbers) {
    ByteBuffer bytes =
        ByteBuffer.allocate(numbers.size() * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    numbers.forEach(bytes::putDouble);
    return bytes.array();
  }
}
