package org.lib5839.dashboard.internal.live;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Ascii;
import com.google.common.collect.EvictingQueue;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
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
  private static final int MOST_TICKS_IN_A_FRAME = 20;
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
    int stride = Math.max(1, (newTicks.size() + MOST_TICKS_IN_A_FRAME - 1) / MOST_TICKS_IN_A_FRAME);
    ArrayNode ticks = Json.array();
    for (List<LogTick> merged : Lists.partition(newTicks, stride)) {
      ticks.add(
          tick(
              merged.get(merged.size() - 1),
              merged.stream().flatMap(tick -> tick.changes().stream())));
    }
    return encode(Json.object(), newDocuments, oldEntries, ticks, newRequests, newLines);
  }

  /** Returns the frame for a page that has just joined, or has missed some. */
  String everything() {
    ArrayNode ticks = Json.array();
    if (!latest.isEmpty()) {
      ticks.add(tick(lastTick, latest.stream()));
    }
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

  @SuppressWarnings("ReferenceEquality") // It is the same object until it changes.
  private void updateDocuments() {
    newDocuments.clear();
    Optional<RobotStatus> status = robot.remote().status();
    if (status.isPresent() && status.get() != documented.orElse(null)) {
      documented = status;
      Documents.all().forEach((name, document) -> update(name, document.apply(robot)));
    } else if (status.isPresent()) {
      update("status", Documents.status(robot));
    }
  }

  private void update(String name, JsonNode document) {
    if (!document.equals(documents.put(name, document))) {
      newDocuments.put(name, document);
    }
  }

  /** Returns the time, then each entry's id and its last value. */
  private ArrayNode tick(LogTick last, Stream<LogTick.Change> changes) {
    Map<Integer, Object> values = new LinkedHashMap<>();
    changes.forEach(
        change -> {
          Integer id = ids.get(change.entry().name());
          if (id != null) {
            values.put(id, change.value());
          }
        });
    ArrayNode json = Json.array().add(last.timeMicros() / 1e6);
    values.forEach((id, value) -> json.add(id).add(Json.brief(value)));
    return json;
  }

  private String encode(
      ObjectNode frame,
      Map<String, JsonNode> changed,
      int firstEntry,
      ArrayNode ticks,
      List<Request> requests,
      Collection<JsonNode> lines) {
    frame.put("frame", number()).putObject("documents").setAll(changed);
    frame.set(
        "entries",
        Json.array(
            latest.subList(firstEntry, latest.size()), change -> Json.entry(change.entry())));
    frame.set("ticks", ticks);
    frame.set("requests", Json.array(requests, ScreenCopy::toJson));
    frame.putArray("console").addAll(lines);
    return Json.write(frame);
  }
}
