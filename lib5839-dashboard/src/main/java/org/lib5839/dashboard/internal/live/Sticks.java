package org.lib5839.dashboard.internal.live;

import static org.lib5839.core.units.Units.milliseconds;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.Require;
import org.lib5839.core.io.Button;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;
import org.lib5839.core.units.Time;
import org.lib5839.dashboard.internal.LiveRobot;
import org.lib5839.dashboard.internal.Pump;

/** Lets one page at a time stand in for the main controller, for as long as it keeps sending. */
final class Sticks {
  // With the tick that notices, the controls are neutral well within 250 ms.
  private static final Duration LEASE = Duration.ofMillis(200);
  private static final long OLDEST_FRAME = Duration.ofMillis(500).dividedBy(Pump.PERIOD);
  private static final int ALL_BUTTONS = Stream.of(Button.values()).mapToInt(Button::mask).sum();
  private static final List<Reading> AXES =
      List.of(
          Reading.CONTROLLER_LEFT_X,
          Reading.CONTROLLER_LEFT_Y,
          Reading.CONTROLLER_RIGHT_X,
          Reading.CONTROLLER_RIGHT_Y);

  private final LiveRobot robot;
  private final LongSupplier frame;
  private @Nullable Viewer holder;
  private long heardNanos;

  Sticks(LiveRobot robot, LongSupplier frame) {
    this.robot = robot;
    this.frame = frame;
  }

  /** Takes {@code {"frame": n, "axes": [leftX, leftY, rightX, rightY], "buttons": bits}}. */
  synchronized void move(Viewer sender, JsonNode message) {
    Map<Reading, Double> readings = readings(message);
    boolean taken =
        holder != null
            && !holder.equals(sender)
            && System.nanoTime() - heardNanos < LEASE.toNanos();
    // A message names the last frame that its sender saw, which shows up one that a network held.
    boolean stale = frame.getAsLong() - message.path("frame").asLong() > OLDEST_FRAME;
    if (taken) {
      return;
    }
    if (stale
        || !robot.isSteerable()
        || robot.status().mode() != Mode.DRIVER
        || readings.values().stream().allMatch(value -> value == 0)) {
      letGo(sender);
      return;
    }
    holder = sender;
    heardNanos = System.nanoTime();
    readings.put(Reading.CONTROLLER_CONNECTED, 1.0);
    Time lease = milliseconds((double) LEASE.toMillis());
    readings.forEach(
        (reading, value) -> robot.remote().override(Port.CONTROLLER, reading, value, lease));
  }

  synchronized void letGo(Viewer sender) {
    if (sender.equals(holder)) {
      holder = null;
      robot.remote().release(Port.CONTROLLER);
    }
  }

  private static Map<Reading, Double> readings(JsonNode message) {
    Map<Reading, Double> readings = new EnumMap<>(Reading.class);
    for (int i = 0; i < AXES.size(); i++) {
      readings.put(AXES.get(i), within(message.path("axes").path(i), -1, 1));
    }
    readings.put(
        Reading.CONTROLLER_BUTTONS, Math.floor(within(message.path("buttons"), 0, ALL_BUTTONS)));
    return readings;
  }

  private static double within(JsonNode number, double least, double most) {
    return Require.between(
        "a control", number.isNumber() ? number.asDouble() : Double.NaN, least, most);
  }
}
