package org.lib5839.robot.log.internal;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.geometry.Pose;
import org.lib5839.robot.log.LogEntry;

/** An entry of the log being written, with where its value comes from and the last one seen. */
abstract class Channel {
  final LogEntry entry;
  int id;
  boolean broken;

  private Channel(LogEntry entry) {
    this.entry = entry;
  }

  /** Reads the value, and returns whether it has changed. */
  abstract boolean sample();

  /** Writes the last value read, if there is one. */
  abstract void write(RecordBuffer out);

  /** Holds a number without boxing it. */
  static final class OfNumber extends Channel {
    private final DoubleSupplier source;
    private boolean sampled;
    private long bits;

    OfNumber(LogEntry entry, DoubleSupplier source) {
      super(entry);
      this.source = source;
    }

    @Override
    boolean sample() {
      long now = Double.doubleToLongBits(source.getAsDouble());
      boolean changed = now != bits || !sampled;
      bits = now;
      sampled = true;
      return changed;
    }

    @Override
    void write(RecordBuffer out) {
      if (sampled) {
        out.open(id, Double.BYTES).putLong(bits);
      }
    }
  }

  /** Holds any other type. */
  static final class OfObject extends Channel {
    private final Supplier<? extends @Nullable Object> source;
    private @Nullable Object value;

    OfObject(LogEntry entry, Supplier<? extends @Nullable Object> source) {
      super(entry);
      this.source = source;
    }

    @Override
    boolean sample() {
      Object now = source.get();
      if (now == null || Objects.deepEquals(now, value)) {
        return false;
      }
      // The team may fill the same array again.
      if (now instanceof double[] numbers) {
        value = numbers.clone();
      } else {
        value = now instanceof Pose[] poses ? List.of(poses).toArray(new Pose[0]) : now;
      }
      return true;
    }

    @Override
    void write(RecordBuffer out) {
      if (value != null) {
        Payloads.write(out, id, entry.type(), value);
      }
    }
  }
}
