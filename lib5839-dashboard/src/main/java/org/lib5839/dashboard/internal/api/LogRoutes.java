package org.lib5839.dashboard.internal.api;

import com.google.common.primitives.Doubles;
import com.google.common.util.concurrent.Uninterruptibles;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.lib5839.core.Require;
import org.lib5839.core.asset.BadFileException;
import org.lib5839.dashboard.internal.LiveRobot;
import org.lib5839.dashboard.internal.Refusal;
import org.lib5839.dashboard.internal.http.RequestBody;
import org.lib5839.dashboard.internal.http.Routes;
import org.lib5839.robot.log.RobotLog;

/** Lists, downloads, uploads and reads the logs in the project's folder. */
final class LogRoutes {
  private static final String EXTENSION = ".wpilog";
  private static final long UPLOAD_LIMIT = 200_000_000;
  private static final int MOST_ENTRIES = 64;
  private static final int MOST_WAITING = 8;
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(15);

  private final LiveRobot robot;
  private final Folder folder;
  // Reading is heavy, and the loop shares this processor.
  private final Semaphore reading = new Semaphore(1, true);

  LogRoutes(LiveRobot robot) {
    this.robot = robot;
    folder = new Folder(robot.folder().resolve("logs"));
  }

  void addTo(Routes routes) {
    routes.read("logs", call -> list());
    routes.read("logs/{name}", call -> Files.newInputStream(folder.existing(name(call))));
    routes.read(
        "logs/{name}/summary",
        call -> read(call, log -> LogSummary.of(log, robot.status().field())));
    routes.read("logs/{name}/series", this::series);
    routes.change(HandlerType.PUT, "logs/{name}", this::upload);
  }

  private Object list() throws IOException {
    return folder.files().stream()
        .filter(file -> Folder.nameOf(file).endsWith(EXTENSION))
        .map(Folder::describe)
        .toList();
  }

  private Object series(Context call) throws IOException {
    Set<String> entries = Set.copyOf(call.queryParams("entry"));
    if (entries.isEmpty() || entries.size() > MOST_ENTRIES) {
      throw new IllegalArgumentException(
          "give 1 to " + MOST_ENTRIES + " names, each as entry=NAME");
    }
    Optional<Long> from = micros(call, "from");
    Optional<Long> to = micros(call, "to");
    return read(
        call,
        log ->
            LogSeries.of(
                log, entries, from.orElse(0L), to.orElseGet(() -> log.summary().endMicros())));
  }

  private Object read(Context call, Function<RobotLog, Object> reader) throws IOException {
    RobotLog log = open(folder.existing(name(call)), name(call));
    // Those who wait hold server threads, which must stay free to disable the robot.
    if (reading.getQueueLength() >= MOST_WAITING
        || !Uninterruptibles.tryAcquireUninterruptibly(reading, LONGEST_WAIT)) {
      throw new Refusal(HttpStatus.TOO_MANY_REQUESTS, "another log is being read; try again");
    }
    try {
      return reader.apply(log);
    } finally {
      reading.release();
    }
  }

  private Object upload(Context call) throws IOException {
    String name = name(call);
    Path file = folder.place(name);
    requireNew(file);
    Path draft = file.resolveSibling("." + UUID.randomUUID() + ".tmp");
    Files.createDirectories(Objects.requireNonNull(file.getParent()));
    try {
      try (OutputStream out = Files.newOutputStream(draft)) {
        RequestBody.copy(call, out, UPLOAD_LIMIT);
      }
      checkHeader(draft, name);
      synchronized (this) {
        requireNew(file);
        Files.move(draft, file);
      }
    } finally {
      Files.deleteIfExists(draft);
    }
    return Folder.describe(file);
  }

  /** Opening the file would map it, and Windows cannot move a file that is mapped. */
  private static void checkHeader(Path file, String name) throws IOException {
    try (var in = Files.newInputStream(file)) {
      if (RobotLog.of(name, in.readNBytes(1 << 20)).ticks().findFirst().isEmpty()) {
        throw new BadFileException(name, "it holds no tick; choose another log");
      }
    }
  }

  private static void requireNew(Path file) {
    if (Files.exists(file)) {
      throw new Refusal(
          HttpStatus.CONFLICT,
          "there is a log named " + Folder.nameOf(file) + " already; rename this one");
    }
  }

  private static RobotLog open(Path file, String name) throws IOException {
    try {
      return RobotLog.open(file);
    } catch (BadFileException e) {
      throw new BadFileException(name, 0, e.reason(), e);
    }
  }

  private static String name(Context call) {
    String name = call.pathParam("name");
    if (!name.endsWith(EXTENSION)) {
      throw new IllegalArgumentException("a log's name ends with " + EXTENSION);
    }
    return name;
  }

  private static Optional<Long> micros(Context call, String name) {
    return Optional.ofNullable(call.queryParam(name))
        .map(text -> Objects.requireNonNullElse(Doubles.tryParse(text), Double.NaN))
        .map(
            value ->
                Math.round(Require.between("'" + name + "', in seconds,", value, 0, 1e12) * 1e6));
  }
}
