package org.lib5839.dashboard.internal.live;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Ascii;
import com.google.common.collect.EvictingQueue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import org.lib5839.core.io.Request;
import org.lib5839.dashboard.internal.Batch;
import org.lib5839.dashboard.internal.Documents;
import org.lib5839.dashboard.internal.Json;
import org.lib5839.dashboard.internal.LiveRobot;
import org.lib5839.robot.RobotStatus;
import org.lib5839.robot.log.LogTick;
import org.lib5839.robot.log.internal.EntryNames;

/**
 * What a page must know, kept up to date and encoded as frames. It belongs to the pump's thread.
 */
final class Frames {

  private static final int MOST_LINES = 100;
  private static final int LONGEST_LINE = 4000;

  private final LiveRobot robot;
  private final AtomicLong number = new AtomicLong();
  private final Map<String, Integer> ids = new HashMap<>();
  private final List<LogTick.Change> latest = new ArrayList<>();
  private final Map<String, JsonNode> documents = new HashMap<>();
  private final Queue<JsonNode> console = EvictingQueue.create(MOST_LINES);
  private final ScreenCopy screen = new ScreenCopy();
  private Optional<RobotStatus> documented = Optional.empty();
  private String run = "";
  private LogTick lastTick = new LogTick(-1, 0, List.of(), true);

  // What the latest batch brought.
  private final Map<String, JsonNode> newDocuments = new HashMap<>();
  private final Queue<JsonNode> newLines = EvictingQueue.create(MOST_LINES);
  private final List<Request> newRequests = new ArrayList<>();
  private List<LogTick> newTicks = List.of();
  private int oldEntries;

  Frames(LiveRobot robot) {
    this.robot = robot;
  }

  /** Returns the number of the latest frame, to any thread. */
  long number() {
    return number.get();
  }

  void advance(Batch batch) {
    number.incrementAndGet();
    if (batch.startsRun()) {
      run = UUID.randomUUID().toString();
      ids.clear();
      latest.clear();
      console.clear();
      screen.clear();
    }
    newLines.clear();
    newRequests.clear();
    oldEntries = latest.size();
    newTicks = batch.ticks();
    newTicks.forEach(this::take);
    updateDocuments();
  }

  /** Returns the frame for a page that had the one before. */
  String changes() {
    return encode(Json.object(), newDocuments, oldEntries, newTicks, newRequests, newLines);
  }

  /** Returns the frame for a page that has just joined, or has missed some. */
  String everything() {
    List<LogTick> ticks =
        latest.isEmpty()
            ? List.of()
            : List.of(new LogTick(lastTick.number(), lastTick.timeMicros(), latest, true));
    return encode(Json.object().put("run", run), documents, 0, ticks, screen.requests(), console);
  }

  private void take(LogTick tick) {
    boolean missedSome = tick.number() != 0 && tick.number() != lastTick.number() + 1;
    lastTick = tick;
    for (LogTick.Change change : tick.changes()) {
      String name = change.entry().name();
      if (name.equals(EntryNames.CONSOLE)) {
        String text = Ascii.truncate(change.value().toString(), LONGEST_LINE, "...");
        JsonNode line = Json.array().add(tick.timeMicros() / 1e6).add(text);
        console.add(line);
        newLines.add(line);
      } else if (!EntryNames.isEvent(name)) {
        int id = ids.computeIfAbsent(name, unused -> latest.size());
        if (id == latest.size()) {
          latest.add(change);
        }
        latest.set(id, change);
      }
    }
    List<Request> requests = tick.requests();
    newRequests.addAll(requests);
    if (!screen.draw(requests) || missedSome) {
      robot.remote().redrawScreen();
    }
  }

  private void updateDocuments() {
    newDocuments.clear();
    robot
        .remote()
        .status()
        .ifPresent(
            status -> {
              Documents.changedSince(documented, status, robot).forEach(this::update);
              documented = Optional.of(status);
            });
  }

  private void update(String name, JsonNode document) {
    if (!document.equals(documents.put(name, document))) {
      newDocuments.put(name, document);
    }
  }

  private String encode(
      ObjectNode frame,
      Map<String, JsonNode> changed,
      int firstEntry,
      List<LogTick> ticks,
      List<Request> requests,
      Collection<JsonNode> lines) {
    frame.put("frame", number()).putObject("documents").setAll(changed);
    frame.set(
        "entries",
        Json.array(
            latest.subList(firstEntry, latest.size()), change -> Json.entry(change.entry())));
    frame.putPOJO("ticks", new TickRows(ticks, ids));
    frame.set("requests", Json.array(requests, ScreenCopy::toJson));
    frame.putArray("console").addAll(lines);
    return Json.write(frame);
  }
}
