package org.lib5839.core.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.lib5839.core.units.Time;

/**
 * All that a program can know on one tick. A backend fills it between ticks; the same object is
 * used again.
 */
public final class Inputs {
  private static final int READINGS = Reading.values().length;

  private final double[] values = new double[Port.COUNT * READINGS];
  private final List<Message> messages = new ArrayList<>();
  private final List<Message> messageView = Collections.unmodifiableList(messages);
  private long timeMicros;
  private Time dt = Backend.TICK;
  private Mode mode = Mode.DISABLED;
  private boolean begun;

  /** Makes inputs in which the robot is disabled and nothing has a reading. */
  public Inputs() {
    clearReadings();
  }

  /**
   * Starts a tick: sets its time and mode and drops the previous tick's messages. Readings stay
   * until they are set.
   *
   * @param micros microseconds on a clock that only goes forward
   */
  public void beginTick(long micros, Mode newMode) {
    double seconds =
        begun && micros > timeMicros ? (micros - timeMicros) / 1e6 : Backend.TICK.seconds();
    if (seconds != dt.seconds()) {
      dt = new Time(seconds);
    }
    begun = true;
    timeMicros = micros;
    mode = newMode;
    messages.clear();
  }

  /** Returns when the readings were taken, in microseconds on the backend's clock. */
  public long timeMicros() {
    return timeMicros;
  }

  /** Returns when the readings were taken, on the backend's clock. */
  public Time time() {
    return new Time(timeMicros / 1e6);
  }

  /** Returns the time since the previous tick, which is always above zero. */
  public Time dt() {
    return dt;
  }

  /** Returns the period of the match. */
  public Mode mode() {
    return mode;
  }

  /** Overrides the mode for this tick. */
  public void setMode(Mode newMode) {
    mode = newMode;
  }

  /** Returns a reading, or NaN if there is none. */
  public double get(Port port, Reading reading) {
    return values[slot(port, reading)];
  }

  /** Returns whether a flag has a reading and is set. */
  public boolean isSet(Port port, Reading flag) {
    return get(port, flag) > 0;
  }

  /** Stores a reading. One that is not finite is stored as no reading. */
  public void set(Port port, Reading reading, double value) {
    values[slot(port, reading)] = Double.isFinite(value) ? value : Double.NaN;
  }

  /** Stores a flag. */
  public void set(Port port, Reading flag, boolean value) {
    set(port, flag, value ? 1 : 0);
  }

  /** Removes every reading of one port. */
  public void clearReadings(Port port) {
    Arrays.fill(values, port.index() * READINGS, (port.index() + 1) * READINGS, Double.NaN);
  }

  /** Removes every reading. */
  public void clearReadings() {
    Arrays.fill(values, Double.NaN);
  }

  /** Returns the messages that came since the previous tick, oldest first. */
  public List<Message> messages() {
    return messageView;
  }

  /** Adds a message to this tick. */
  public void add(Message message) {
    messages.add(message);
  }

  /** Makes these inputs the same as others. */
  public void copyFrom(Inputs other) {
    System.arraycopy(other.values, 0, values, 0, values.length);
    timeMicros = other.timeMicros;
    dt = other.dt;
    mode = other.mode;
    begun = other.begun;
    messages.clear();
    if (!other.messages.isEmpty()) {
      messages.addAll(other.messages);
    }
  }

  @SuppressWarnings("EnumOrdinal") // Only an index in memory; never stored or sent.
  private static int slot(Port port, Reading reading) {
    return port.index() * READINGS + reading.ordinal();
  }
}
