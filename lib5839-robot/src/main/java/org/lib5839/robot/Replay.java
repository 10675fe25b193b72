package org.lib5839.robot;

import java.util.List;
import org.lib5839.core.io.Message;
import org.lib5839.robot.log.LogWriters;
import org.lib5839.robot.log.RobotLog;
import org.lib5839.robot.log.internal.EntryNames;

/** Runs a program on a log's inputs, and compares its outputs with the log's. It saves no file. */
public final class Replay {
  private final RobotLog log;

  private Replay(RobotLog log) {
    this.log = log;
  }

  /** Returns the replay of a log. */
  public static Replay of(RobotLog log) {
    return new Replay(log);
  }

  /** Returns the files and messages that the logged run started with. */
  public List<Message> startUp() {
    return log.ticks()
        .limit(1)
        .filter(tick -> tick.intact() && tick.number() == 0)
        .flatMap(tick -> LogBackend.messages(tick, EntryNames.START_UP).stream())
        .toList();
  }

  /** Replays it through a fresh program. */
  public ReplayResult run(RobotProgram program) {
    return run(prepare(RobotLoop.builder(program)));
  }

  /** Initialises a program as the logged run was, so that writers can be added to its loop. */
  public RobotLoop prepare(LoopBuilder builder) {
    startUp().forEach(builder::startWith);
    return builder.simulatedTime().build();
  }

  /** Replays it through a loop from {@link #prepare}, to the end even if an output differs. */
  public ReplayResult run(RobotLoop loop) {
    LogBackend backend = new LogBackend(log.ticks().iterator());
    OutputComparison comparison = new OutputComparison();
    loop.logTo(LogWriters.ticks(tick -> comparison.compare(backend.current(), tick)));
    loop.run(backend);
    if (comparison.ticks() != backend.ticks()) {
      throw new IllegalStateException("the replay was not compared: " + loop.logFailure());
    }
    return new ReplayResult(
        comparison.ticks(), comparison.elapsed(), comparison.first(), backend.isDamaged());
  }
}
