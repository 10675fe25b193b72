package org.lib5839.robot;

import static org.lib5839.core.units.Units.seconds;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.Alerts;
import org.lib5839.core.asset.Asset;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.device.Devices;
import org.lib5839.core.io.Backend;
import org.lib5839.core.io.Message;
import org.lib5839.core.tuning.Tunables;
import org.lib5839.robot.log.LogPlaces;
import org.lib5839.robot.log.LogWriter;
import org.lib5839.robot.log.LogWriters;
import org.lib5839.robot.log.Telemetry;
import org.lib5839.robot.log.internal.EntryNames;
import org.lib5839.robot.log.internal.Recorder;
import org.lib5839.robot.log.internal.TeamValues;

/** One run of a {@link RobotProgram}, on any backend. Start with {@link #builder}. */
public final class RobotLoop {
  private static final long NOTICE_CHARACTERS = 4L * Asset.DEFAULT_LIMIT;
  private static final long CONSOLE_CHARACTERS = 1_000_000;

  private final RobotProgram program;
  private final LoopSettings settings;
  private final Recorder recorder;
  private final Robot robot;
  private final Telemetry simulationLog;
  private final Exchange.Outside outside;
  private final List<Message> startUp;
  private final AtomicReference<@Nullable Exchange> running = new AtomicReference<>();
  private volatile boolean stopping;

  RobotLoop(RobotProgram program, LoopSettings settings) {
    this.program = program;
    this.settings = settings;
    outside =
        new Exchange.Outside(
            new Inbox(NOTICE_CHARACTERS),
            new Inbox(CONSOLE_CHARACTERS),
            settings.remote(),
            settings.realTime());
    RobotFiles files = new RobotFiles(settings.storage());
    Tunables tunables = TuningStore.open(files);
    Devices devices = new Devices(describe(program, settings, tunables));
    Alerts alerts = devices.alerts();
    files.raiseOn(alerts);
    recorder =
        new Recorder(
            (name, problem) ->
                alerts.raise("log/value", name + " is left out: " + TeamCode.describe(problem)));
    simulationLog = new TeamValues(recorder, "/Simulation/");
    Telemetry log = new TeamValues(recorder, EntryNames.VALUES);
    Consumer<Message> mail = settings.realTime() ? outside.notices()::offer : message -> {};
    robot = new Robot(program, devices, tunables, log, files, settings.placed(), mail);
    initialize(program, robot);
    startUp = Stream.concat(files.start().stream(), settings.commands().stream()).toList();
  }

  /** Starts to set up a run, in real time and with no files. */
  public static LoopBuilder builder(RobotProgram program) {
    return new LoopBuilder(program);
  }

  /** Returns the robot. While the loop runs, touch it only from the backend's own calls. */
  public Robot robot() {
    return robot;
  }

  /** Returns the description, with its saved tuning, for making the backend. */
  public RobotDescription description() {
    return robot.devices().description();
  }

  /** Returns the way to log what the program must not see, under {@code /Simulation/}. */
  public Telemetry simulationLog() {
    return simulationLog;
  }

  /** Adds a writer of the log, before the run. The loop closes it. */
  public void logTo(LogWriter writer) {
    if (settings.realTime()) {
      recorder.addQueued(writer);
    } else {
      recorder.addDirect(writer);
    }
  }

  /** Adds the writers that the program chooses. */
  public void logTo(LogPlaces places) {
    program.logWriters(places).forEach(this::logTo);
  }

  /** Puts a line of text in the log, from any thread. Lines past 1 MB waiting are dropped. */
  public void print(String line) {
    outside.console().offer(new Message("", line));
  }

  /** Returns why a log is incomplete, once the run has ended. */
  public Optional<String> logFailure() {
    return Optional.ofNullable(recorder.failure());
  }

  /**
   * Runs the program, on a thread of its own, until the backend has no more ticks or {@link #stop}
   * is called. Then it closes the backend and the logs.
   *
   * @throws StuckProgramException if a tick never ends
   */
  public void run(Backend backend) {
    Duration patience = Duration.ofNanos(Math.round(settings.patience().seconds() * 1e9));
    Watchdog watchdog = new Watchdog(backend, patience, settings.realTime());
    if (running.get() != null) {
      throw new IllegalStateException("a loop runs once; build another with a fresh program");
    }
    Exchange exchange = new Exchange(robot, recorder, backend, watchdog, outside, startUp);
    running.set(exchange);
    if (stopping) {
      exchange.stop();
    }
    // The motors stop first, and the backend closes last, for a log may be going to its SD card.
    try (backend) {
      try {
        Remote remote = settings.remote();
        if (remote != null) {
          recorder.addQueued(LogWriters.ticks(remote::publish));
        }
        settings.storage().watch(outside.notices()::offer);
        supervise(exchange, watchdog);
      } finally {
        settings.storage().close();
        recorder.close();
      }
    }
  }

  /** Ends the run at the next tick. Any thread may call it. */
  public void stop() {
    stopping = true;
    Exchange exchange = running.get();
    if (exchange != null) {
      exchange.stop();
    }
  }

  /** Returns whether {@link #stop} has been called, for a backend that may wait long. */
  public boolean isStopping() {
    return stopping;
  }

  private void supervise(Exchange exchange, Watchdog watchdog) {
    AtomicReference<@Nullable Throwable> escaped = new AtomicReference<>();
    Thread thread = new Thread(() -> robot.lifecycle().run(exchange), "robot loop");
    thread.setDaemon(true);
    thread.setUncaughtExceptionHandler((unused, problem) -> escaped.set(problem));
    thread.start();
    if (!watchdog.supervise(thread)) {
      StuckProgramException stuck = new StuckProgramException(thread.getStackTrace());
      recorder.lastWords("ERROR " + stuck.getMessage());
      throw stuck;
    }
    RuntimeException failure = exchange.failure();
    if (failure != null) {
      throw failure;
    }
    if (settings.realTime()) {
      watchdog.brake();
    }
    if (escaped.get() != null) {
      throw new IllegalStateException("the loop failed", escaped.get());
    }
  }

  static RobotDescription describe(RobotProgram program, LoopSettings settings, Tunables tunables) {
    return DescriptionTuning.correct(settings.redescribe().apply(program.describe()), tunables);
  }

  private static void initialize(RobotProgram program, Robot robot) {
    RobotFiles files = robot.files();
    DriveTuning driveTuning = new DriveTuning(robot.drive(), robot.tunables());
    robot.readiness().waitFor("swerve modules", robot.drive()::isHomed, seconds(1));
    robot.autos().rememberIn(files);
    program.initialize(robot);
    driveTuning.adoptProgramValues();
    robot.log().addMarked("", program);
    robot.autos().checkSelection();
    TuningStore.watch(robot.tunables(), files, robot.alerts());
  }
}
