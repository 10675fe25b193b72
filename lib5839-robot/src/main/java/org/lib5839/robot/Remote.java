package org.lib5839.robot;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.lib5839.core.Require;
import org.lib5839.core.asset.Asset;
import org.lib5839.core.io.Message;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;
import org.lib5839.core.units.Time;
import org.lib5839.robot.log.LogTick;
import org.lib5839.robot.log.internal.EntryNames;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Another thread's way to steer and watch a program, as a dashboard does. No call here can delay a
 * tick. All that it sends enters as inputs, so the run still replays, and is ignored under
 * competition control. One remote can serve several runs in turn, as when a simulation is reset.
 */
public final class Remote {
  private static final Logger LOG = LoggerFactory.getLogger(Remote.class);
  private static final long QUEUE_CHARACTERS = 2L * Asset.DEFAULT_LIMIT;

  private final Inbox inbox = new Inbox(QUEUE_CHARACTERS);
  private final Overrides overrides = new Overrides();
  private final Map<String, LogTick.Change> values = new ConcurrentHashMap<>();
  private final List<Consumer<LogTick>> listeners = new CopyOnWriteArrayList<>();
  private volatile Optional<RobotStatus> status = Optional.empty();

  /** Makes a remote, to be given to {@link LoopBuilder#remote}. */
  public Remote() {}

  /**
   * Queues a message for the next tick: one from {@link Messages}, or one for {@link
   * Robot#onMessage}.
   *
   * @return false if it is dropped: under competition control, or with 20 MB waiting already
   */
  @CanIgnoreReturnValue
  public boolean post(Message message) {
    return !status.map(RobotStatus::underCompetitionControl).orElse(false) && inbox.offer(message);
  }

  /**
   * Replaces a reading until {@link #release}.
   *
   * @param value in the reading's SI unit, or NaN for no reading
   * @throws IllegalArgumentException for the Brain's own readings
   */
  public void override(Port port, Reading reading, double value) {
    overrides.put(port, reading, value, Double.POSITIVE_INFINITY);
  }

  /** Replaces a reading for a while of real time, so that a stick lets go if its sender dies. */
  public void override(Port port, Reading reading, double value, Time lease) {
    overrides.put(port, reading, value, Require.positive("the lease", lease).seconds());
  }

  /** Gives a port its own readings back. */
  public void release(Port port) {
    overrides.release(port);
  }

  /** Taps the Brain's screen, in pixels from its top left. */
  public void tap(int x, int y) {
    overrides.tap(x, y);
  }

  /** Makes the program draw the whole screen again, as a viewer that has just joined needs. */
  public void redrawScreen() {
    overrides.redraw();
  }

  /** Returns the program's state, once it has ticked. It is the same object until that changes. */
  public Optional<RobotStatus> status() {
    return status;
  }

  /** Returns the latest of every logged value by name, a few ticks behind the program. */
  public Map<String, LogTick.Change> values() {
    return new TreeMap<>(values);
  }

  /**
   * Hands each finished tick to a listener, on a thread that all listeners share. If they fall far
   * behind, ticks are left out, and the next holds every value. A new run starts again from tick 0.
   */
  public void addListener(Consumer<LogTick> listener) {
    listeners.add(listener);
  }

  /** Stops handing ticks to a listener. */
  public void removeListener(Consumer<LogTick> listener) {
    listeners.remove(listener);
  }

  Inbox inbox() {
    return inbox;
  }

  Overrides overrides() {
    return overrides;
  }

  void publish(RobotStatus latest) {
    status = Optional.of(latest);
  }

  void publish(LogTick tick) {
    if (tick.number() == 0) {
      values.clear();
    }
    for (LogTick.Change change : tick.changes()) {
      if (!EntryNames.isEvent(change.entry().name())) {
        values.put(change.entry().name(), change);
      }
    }
    for (Consumer<LogTick> listener : listeners) {
      try {
        listener.accept(tick);
      } catch (RuntimeException e) {
        removeListener(listener);
        LOG.error("A listener to the robot failed, and is dropped", e);
      }
    }
  }
}
