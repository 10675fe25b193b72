package org.lib5839.robot;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.io.Backend;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Message;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.Outputs;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;
import org.lib5839.robot.log.LogTick;
import org.lib5839.robot.log.internal.EntryNames;

/** Gives a log's inputs, up to its first tick that is missing or not whole. */
final class LogBackend implements Backend {
  private record Slot(Port port, Reading reading) {}

  private final Iterator<LogTick> log;
  private final Map<String, Slot> slots = new HashMap<>();
  private @Nullable LogTick current;
  private long ticks;
  private boolean damaged;

  LogBackend(Iterator<LogTick> log) {
    this.log = log;
    for (Port port : Port.all()) {
      for (Reading reading : Reading.values()) {
        slots.put(DeviceTable.source(port, reading), new Slot(port, reading));
      }
    }
  }

  static List<Message> messages(LogTick tick, String entry) {
    return tick.changes().stream()
        .filter(change -> change.entry().name().equals(entry))
        .map(change -> change.value().toString().split("\n", 2))
        .map(parts -> new Message(parts[0], parts.length == 2 ? parts[1] : ""))
        .toList();
  }

  LogTick current() {
    return Objects.requireNonNull(current);
  }

  long ticks() {
    return ticks;
  }

  boolean isDamaged() {
    return damaged;
  }

  @Override
  public boolean read(Inputs inputs) {
    if (!log.hasNext()) {
      return false;
    }
    LogTick tick = log.next();
    if (!tick.intact() || tick.number() != ticks) {
      // A cut end is no damage, so look for a whole tick beyond this place.
      damaged = tick.intact();
      log.forEachRemaining(later -> damaged |= later.intact());
      return false;
    }
    current = tick;
    ticks++;
    inputs.beginTick(tick.timeMicros(), inputs.mode());
    for (LogTick.Change change : tick.changes()) {
      Slot slot = slots.get(change.entry().source());
      if (slot != null && change.value() instanceof Double value) {
        inputs.set(slot.port(), slot.reading(), value);
      } else if (change.entry().name().equals(EntryNames.MODE)) {
        inputs.setMode(Mode.valueOf(change.value().toString()));
      }
    }
    messages(tick, EntryNames.MESSAGES).forEach(inputs::add);
    return true;
  }

  @Override
  public void write(Outputs outputs) {}
}
