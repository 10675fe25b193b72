package org.lib5839.robot.log.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lib5839.robot.log.LogEntry;
import org.lib5839.robot.log.LogWriter;
import org.lib5839.robot.log.ValueType;

/** Samples named values at the end of each tick, and hands the changes to the writers. */
public final class Recorder {
  private record Event(Channel channel, String text) {}

  private final List<Channel> channels = new ArrayList<>();
  private final Map<String, Channel> byName = new HashMap<>();
  private final List<Event> events = new ArrayList<>();
  private final List<Outlet> outlets = new ArrayList<>();
  private final RecordBuffer changes = new RecordBuffer();
  private final RecordBuffer everything = new RecordBuffer();
  private final BiConsumer<String, Throwable> brokenValue;
  private int declared;
  private long tickNumber;
  private long lastMicros;
  private long droppedTicks;

  /** Makes a recorder, which tells of each value whose source throws and then leaves it out. */
  public Recorder(BiConsumer<String, Throwable> brokenValue) {
    this.brokenValue = brokenValue;
  }

  /** Adds a writer that the loop never waits for. */
  public void addQueued(LogWriter writer) {
    outlets.add(new QueuedOutlet(writer));
  }

  /** Adds a writer that is called within each tick. */
  public void addDirect(LogWriter writer) {
    outlets.add(new DirectOutlet(writer));
  }

  /** Adds an entry of numbers. */
  public void addNumber(String name, String unit, String source, DoubleSupplier value) {
    add(new Channel.OfNumber(new LogEntry(name, ValueType.NUMBER, unit, source), value));
  }

  /** Adds an entry of any type. */
  public void addValue(String name, ValueType type, Supplier<? extends @Nullable Object> value) {
    add(new Channel.OfObject(new LogEntry(name, type, "", ""), value));
  }

  /** Returns whether an entry has this name. */
  public boolean has(String name) {
    return byName.containsKey(name);
  }

  /** Records something that happened on this tick. */
  public void event(String name, String text) {
    if (!has(name)) {
      addValue(name, ValueType.TEXT, () -> null);
    }
    events.add(new Event(Objects.requireNonNull(byName.get(name)), text));
  }

  /** Ends a tick. */
  public void record(long timeMicros) {
    changes.beginTick(timeMicros, false);
    sampleChannels();
    finish(changes);
    for (int i = 0; i < outlets.size(); i++) {
      send(outlets.get(i), timeMicros);
    }
    events.clear();
    declared = channels.size();
    lastMicros = timeMicros;
    tickNumber++;
  }

  /** Records why the program will never finish the tick that it is in. */
  public void lastWords(String text) {
    int id = RecordBuffer.FIRST_FREE_ID + channels.size();
    for (Outlet outlet : outlets) {
      everything.beginTick(lastMicros + 1, outlet.declared == 0);
      everything.declare(id, new LogEntry(EntryNames.CONSOLE, ValueType.TEXT, "", ""));
      Channel console = byName.get(EntryNames.CONSOLE);
      everything.putText(
          console != null && indexOf(console) < outlet.declared ? console.id : id, text);
      outlet.put(everything.array(), everything.length());
    }
  }

  /** Returns how many ticks were left out because a writer was behind. */
  public long droppedTicks() {
    return droppedTicks;
  }

  /** Returns why a writer has stopped for good, or null if none has. */
  public @Nullable String failure() {
    for (int i = 0; i < outlets.size(); i++) {
      String failure = outlets.get(i).failure();
      if (failure != null) {
        return failure;
      }
    }
    return null;
  }

  /** Closes the writers. */
  public void close() {
    outlets.forEach(Outlet::close);
  }

  /** Tells of a value that cannot be logged. */
  void leaveOut(String name, Throwable problem) {
    brokenValue.accept(name, problem);
  }

  private void add(Channel channel) {
    if (byName.putIfAbsent(channel.entry.name(), channel) != null) {
      throw new IllegalArgumentException(
          "two logged values are named '" + channel.entry.name() + "'; rename one");
    }
    channel.id = RecordBuffer.FIRST_FREE_ID + channels.size();
    channels.add(channel);
  }

  private static int indexOf(Channel channel) {
    return channel.id - RecordBuffer.FIRST_FREE_ID;
  }

  private void sampleChannels() {
    for (int i = 0; i < channels.size(); i++) {
      Channel channel = channels.get(i);
      if (i >= declared) {
        changes.declare(channel.id, channel.entry);
      }
      try {
        if (!channel.broken && channel.sample()) {
          channel.write(changes);
        }
      } catch (Throwable problem) {
        channel.broken = true;
        leaveOut(channel.entry.name(), problem);
      }
    }
  }

  private void send(Outlet outlet, long timeMicros) {
    if (!outlet.hasRoom()) {
      outlet.missed++;
      droppedTicks += outlet.failure() == null ? 1 : 0;
      return;
    }
    RecordBuffer tick = changes;
    if (outlet.missed > 0 || outlet.declared == 0) {
      // After a gap every value is written again, so that the rest of the log reads correctly.
      tick = everything;
      tick.beginTick(timeMicros, outlet.declared == 0);
      for (Channel channel : channels) {
        if (indexOf(channel) >= outlet.declared) {
          tick.declare(channel.id, channel.entry);
        }
        channel.write(tick);
      }
      finish(tick);
    }
    outlet.put(tick.array(), tick.length());
    outlet.declared = channels.size();
    outlet.missed = 0;
  }

  private void finish(RecordBuffer tick) {
    for (int i = 0; i < events.size(); i++) {
      tick.putText(events.get(i).channel().id, events.get(i).text());
    }
    tick.seal(tickNumber);
  }
}
