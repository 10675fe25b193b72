package org.lib5839.robot;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;

/** The readings that a remote replaces. Any thread sets them, and the loop's applies them. */
final class Overrides {
  private record Slot(Port port, Reading reading) {}

  private record Replacement(double value, long sinceNanos, double leaseSeconds) {}

  private record Tap(int x, int y) {}

  private final Map<Slot, Replacement> active = new ConcurrentHashMap<>();
  private final AtomicReference<@Nullable Tap> nextTap = new AtomicReference<>();
  private final AtomicInteger redraws = new AtomicInteger();
  private @Nullable Tap lastTap;
  private int taps;
  private double realPresses;
  private Set<Slot> described = Set.of();
  private String description = "";

  void put(Port port, Reading reading, double value, double leaseSeconds) {
    if (port.equals(Port.BRAIN)) {
      throw new IllegalArgumentException("the Brain's own readings cannot be replaced");
    }
    active.put(new Slot(port, reading), new Replacement(value, System.nanoTime(), leaseSeconds));
  }

  void release(Port port) {
    active.keySet().removeIf(slot -> slot.port().equals(port));
  }

  void tap(int x, int y) {
    nextTap.set(new Tap(x, y));
  }

  void redraw() {
    redraws.incrementAndGet();
  }

  /** Returns which readings are replaced, for the log. */
  String describe() {
    return description;
  }

  void apply(Inputs real, DeviceTable table, boolean allowed) {
    if (!active.isEmpty() || !described.isEmpty()) {
      replaceReadings(table, allowed);
    }
    if (redraws.get() > 0) {
      table.replace(
          Port.BRAIN, Reading.SCREEN_EPOCH, orZero(real, Reading.SCREEN_EPOCH) + redraws.get());
    }
    Tap tap = nextTap.getAndSet(null);
    if (tap != null && allowed) {
      lastTap = tap;
      taps++;
    }
    double presses = real.get(Port.BRAIN, Reading.TOUCH_PRESSES);
    if (!Double.isNaN(presses) && presses != realPresses) {
      realPresses = presses;
      lastTap = tap != null && allowed ? tap : null;
    }
    if (taps > 0) {
      table.replace(Port.BRAIN, Reading.TOUCH_PRESSES, realPresses + taps);
    }
    if (lastTap != null) {
      table.replace(Port.BRAIN, Reading.TOUCH_X, lastTap.x());
      table.replace(Port.BRAIN, Reading.TOUCH_Y, lastTap.y());
    }
  }

  private void replaceReadings(DeviceTable table, boolean allowed) {
    long now = System.nanoTime();
    active.values().removeIf(r -> !allowed || (now - r.sinceNanos()) / 1e9 > r.leaseSeconds());
    if (allowed) {
      active.forEach((slot, r) -> table.replace(slot.port(), slot.reading(), r.value()));
    }
    if (!described.equals(active.keySet())) {
      described = Set.copyOf(active.keySet());
      description =
          described.stream()
              .map(slot -> slot.port() + " " + slot.reading())
              .sorted()
              .collect(Collectors.joining(", "));
    }
  }

  private static double orZero(Inputs inputs, Reading reading) {
    double value = inputs.get(Port.BRAIN, reading);
    return Double.isNaN(value) ? 0 : value;
  }
}
