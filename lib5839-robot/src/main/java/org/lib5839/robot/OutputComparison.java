package org.lib5839.robot;

import static org.lib5839.core.units.Units.seconds;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.lib5839.core.geometry.ChassisVelocity;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.io.Request;
import org.lib5839.core.units.Time;
import org.lib5839.robot.log.LogEntry;
import org.lib5839.robot.log.LogExport;
import org.lib5839.robot.log.LogTick;
import org.lib5839.robot.log.internal.EntryNames;

/**
 * Compares a replay with its log, tick by tick: every command and request, then the pose and each
 * of the team's values that both have. The screen shows gains and names, so it often differs long
 * before the robot does; it is reported only if nothing else differs.
 */
final class OutputComparison {
  // Sines and exponentials differ in their last bits between processors.
  private static final double TOLERANCE = 1e-9;
  private static final String OUTPUTS = "/Outputs/";
  private static final LogExport EXACTLY = new LogExport(entry -> true, /* si= */ true);

  private final Map<String, LogTick.Change> logged = new HashMap<>();
  private final Map<String, LogTick.Change> replayed = new HashMap<>();
  private Optional<ReplayResult.Difference> first = Optional.empty();
  private Optional<ReplayResult.Difference> firstOnScreen = Optional.empty();
  private long ticks;
  private long startMicros;
  private Time elapsed = Time.ZERO;

  long ticks() {
    return ticks;
  }

  Time elapsed() {
    return elapsed;
  }

  Optional<ReplayResult.Difference> first() {
    return first.or(() -> firstOnScreen);
  }

  void compare(LogTick then, LogTick now) {
    startMicros = ticks == 0 ? then.timeMicros() : startMicros;
    elapsed = seconds((then.timeMicros() - startMicros) / 1e6);
    if (first.isEmpty()) {
      Set<String> commands = new LinkedHashSet<>();
      Set<String> values = new LinkedHashSet<>();
      take(then, logged, commands, values);
      take(now, replayed, commands, values);
      List<Request> asked = then.requests();
      List<Request> askedAgain = now.requests();
      first =
          firstOf(commands)
              .or(() -> firstOf(values))
              .or(() -> compare(EntryNames.REQUESTS, only(false, asked), only(false, askedAgain)));
      firstOnScreen =
          firstOnScreen.or(
              () -> compare(ReplayResult.SCREEN, only(true, asked), only(true, askedAgain)));
    }
    ticks++;
  }

  private static void take(
      LogTick tick, Map<String, LogTick.Change> latest, Set<String> commands, Set<String> values) {
    for (LogTick.Change change : tick.changes()) {
      LogEntry entry = change.entry();
      if (isCommand(entry)) {
        // By port, so that renaming a device changes nothing.
        latest.put(entry.source(), change);
        commands.add(entry.source());
      } else if (entry.name().startsWith(EntryNames.VALUES)
          || entry.name().equals(EntryNames.POSE)) {
        latest.put(entry.name(), change);
        values.add(entry.name());
      }
    }
  }

  private Optional<ReplayResult.Difference> firstOf(Set<String> keys) {
    for (String key : keys) {
      LogTick.Change then = logged.get(key);
      LogTick.Change now = replayed.get(key);
      LogEntry entry = Objects.requireNonNull(then == null ? now : then).entry();
      if (isCommand(entry)) {
        // A device that only one side has is told nothing on the other.
        then = Objects.requireNonNullElse(then, new LogTick.Change(entry, 0.0));
        now = Objects.requireNonNullElse(now, new LogTick.Change(entry, 0.0));
      }
      if (then != null && now != null && !isSame(then.value(), now.value())) {
        return differs(entry.name(), EXACTLY.show(then), EXACTLY.show(now));
      }
    }
    return Optional.empty();
  }

  private Optional<ReplayResult.Difference> compare(
      String name, List<Request> then, List<Request> now) {
    for (int i = 0; i < Math.max(then.size(), now.size()); i++) {
      if (i >= then.size() || i >= now.size() || !then.get(i).equals(now.get(i))) {
        return differs(name, shown(then, i), shown(now, i));
      }
    }
    return Optional.empty();
  }

  private Optional<ReplayResult.Difference> differs(String name, String then, String now) {
    return Optional.of(new ReplayResult.Difference(ticks, elapsed, name, then, now));
  }

  private static List<Request> only(boolean drawing, List<Request> requests) {
    return requests.stream().filter(request -> isDrawing(request) == drawing).toList();
  }

  private static boolean isDrawing(Request request) {
    return !(request instanceof Request.ControllerText
        || request instanceof Request.Rumble
        || request instanceof Request.CalibrateImu);
  }

  private static String shown(List<Request> requests, int index) {
    return index < requests.size() ? requests.get(index).toString() : "nothing";
  }

  private static boolean isCommand(LogEntry entry) {
    return entry.name().startsWith(OUTPUTS) && !entry.source().isEmpty();
  }

  private static boolean isSame(Object then, Object now) {
    if (then.equals(now)) {
      return true;
    }
    if (then instanceof Double a && now instanceof Double b) {
      return Math.abs(a - b) <= TOLERANCE;
    }
    if (then instanceof Vector2 a && now instanceof Vector2 b) {
      return isSame(a.x(), b.x()) && isSame(a.y(), b.y());
    }
    if (then instanceof Pose a && now instanceof Pose b) {
      return isSame(a.position(), b.position())
          && isSame(a.heading().minus(b.heading()).radians(), 0.0);
    }
    if (then instanceof ChassisVelocity a && now instanceof ChassisVelocity b) {
      return isSame(a.vx(), b.vx()) && isSame(a.vy(), b.vy()) && isSame(a.omega(), b.omega());
    }
    return then instanceof List<?> a
        && now instanceof List<?> b
        && a.size() == b.size()
        && IntStream.range(0, a.size()).allMatch(i -> isSame(a.get(i), b.get(i)));
  }
}
