package org.lib5839.robot.log.internal;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.geometry.ChassisVelocity;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.robot.log.ValueType;

/** The bytes of each type of value. Poses and velocities have WPILib's struct layouts. */
final class Payloads {
  private static final int POINT_SIZE = 2 * Double.BYTES;
  private static final int POSE_SIZE = 3 * Double.BYTES;

  private Payloads() {}

  static void write(RecordBuffer out, int id, ValueType type, Object value) {
    switch (type) {
      case NUMBER -> out.open(id, Double.BYTES).putDouble(((Number) value).doubleValue());
      case INTEGER -> out.open(id, Long.BYTES).putLong(((Number) value).longValue());
      case FLAG -> out.open(id, 1).put((byte) ((Boolean) value ? 1 : 0));
      case TEXT -> out.putText(id, value instanceof Enum<?> e ? e.name() : value.toString());
      case POSE -> putPose(out.open(id, POSE_SIZE), (Pose) value);
      case POINT -> putPoint(out.open(id, POINT_SIZE), (Vector2) value);
      case POINTS -> {
        List<?> points = (List<?>) value;
        ByteBuffer bytes = out.open(id, points.size() * POINT_SIZE);
        for (int i = 0; i < points.size(); i++) {
          putPoint(bytes, (Vector2) points.get(i));
        }
      }
      case VELOCITY -> {
        ChassisVelocity v = (ChassisVelocity) value;
        out.open(id, 3 * Double.BYTES).putDouble(v.vx()).putDouble(v.vy()).putDouble(v.omega());
      }
      case NUMBERS -> {
        ByteBuffer bytes = out.open(id, ((double[]) value).length * Double.BYTES);
        for (double number : (double[]) value) {
          bytes.putDouble(number);
        }
      }
      case POSES -> {
        ByteBuffer bytes = out.open(id, ((Pose[]) value).length * POSE_SIZE);
        for (Pose pose : (Pose[]) value) {
          putPose(bytes, pose);
        }
      }
    }
  }

  /** Returns the value in a little-endian buffer, or null if it cannot be one of that type. */
  static @Nullable Object read(ValueType type, ByteBuffer in) {
    int size = in.remaining();
    return switch (type) {
      case NUMBER -> size == Double.BYTES ? in.getDouble() : null;
      case INTEGER -> size == Long.BYTES ? in.getLong() : null;
      case FLAG -> size == 1 ? in.get() != 0 : null;
      case TEXT -> text(in);
      case POSE -> size == POSE_SIZE ? pose(in) : null;
      case POINT -> size == POINT_SIZE ? point(in) : null;
      case POINTS -> list(size, POINT_SIZE, () -> point(in));
      case VELOCITY ->
          size == 3 * Double.BYTES
              ? new ChassisVelocity(in.getDouble(), in.getDouble(), in.getDouble())
              : null;
      case NUMBERS -> list(size, Double.BYTES, in::getDouble);
      case POSES -> list(size, POSE_SIZE, () -> pose(in));
    };
  }

  /** Returns null for bytes that are not UTF-8, as when a damaged length has swallowed records. */
  static @Nullable String text(ByteBuffer in) {
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(in).toString();
    } catch (CharacterCodingException e) {
      return null;
    }
  }

  private static @Nullable List<Object> list(int size, int itemSize, Supplier<Object> item) {
    return size % itemSize == 0 ? Stream.generate(item).limit(size / itemSize).toList() : null;
  }

  private static Vector2 point(ByteBuffer in) {
    return new Vector2(in.getDouble(), in.getDouble());
  }

  private static void putPoint(ByteBuffer out, Vector2 point) {
    out.putDouble(point.x()).putDouble(point.y());
  }

  private static Pose pose(ByteBuffer in) {
    return Pose.ofSi(in.getDouble(), in.getDouble(), in.getDouble());
  }

  private static void putPose(ByteBuffer out, Pose pose) {
    out.putDouble(pose.x()).putDouble(pose.y()).putDouble(pose.heading().radians());
  }
}
