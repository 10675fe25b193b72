package org.lib5839.robot;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.io.Backend;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Message;
import org.lib5839.core.io.Outputs;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;
import org.lib5839.robot.log.ValueType;
import org.lib5839.robot.log.internal.EntryNames;
import org.lib5839.robot.log.internal.Recorder;
import org.lib5839.robot.log.internal.RequestText;

/** Carries each tick between a backend and the program, and records both directions. */
final class Exchange implements Lifecycle.Ticks {
  private static final long TICK_NANOS = Math.round(Backend.TICK.seconds() * 1e9);
  private static final long DROPS_BETWEEN_ALERTS = 100;
  private static final int MOST_MESSAGES_IN_A_TICK = 200;

  private final Robot robot;
  private final Recorder recorder;
  private final Backend backend;
  private final Watchdog watchdog;
  private final Outside outside;
  private final DeviceTable table;
  private final StateLog state;
  private final Inputs real = new Inputs();
  private final Outputs sent = new Outputs();
  private final StringBuilder requestText = new StringBuilder();
  private List<Message> startUp;
  private long dropsReported = -DROPS_BETWEEN_ALERTS + 1;
  private boolean failureReported;
  private volatile boolean stopping;
  private volatile @Nullable RuntimeException failure;

  /**
   * What other threads put in.
   *
   * @param notices from the library's own threads
   * @param console lines for the log alone
   */
  record Outside(Inbox notices, Inbox console, @Nullable Remote remote, boolean realTime) {}

  Exchange(
      Robot robot,
      Recorder recorder,
      Backend backend,
      Watchdog watchdog,
      Outside outside,
      List<Message> startUp) {
    this.robot = robot;
    this.recorder = recorder;
    this.backend = backend;
    this.watchdog = watchdog;
    this.outside = outside;
    this.startUp = startUp;
    table = new DeviceTable(robot.devices().description());
    recorder.addValue(EntryNames.MODE, ValueType.TEXT, real::mode);
    table.log(recorder, sent);
    state = new StateLog(robot, recorder);
    recorder.addNumber("/Log/DroppedTicks", "", "", () -> (double) recorder.droppedTicks());
    if (outside.remote() != null) {
      recorder.addValue("/Log/Overrides", ValueType.TEXT, outside.remote().overrides()::describe);
    }
  }

  void stop() {
    stopping = true;
  }

  /** Returns what the backend threw, which ended the run. */
  @Nullable RuntimeException failure() {
    return failure;
  }

  @Override
  public boolean read() {
    try {
      if (stopping || watchdog.hasGivenUp() || !backend.read(real)) {
        return false;
      }
    } catch (RuntimeException e) {
      failure = e;
      return false;
    }
    watchdog.tickBegun();
    Inputs inputs = robot.devices().inputs();
    inputs.beginTick(real.timeMicros(), real.mode());
    table.take(real);
    takeStartUp(inputs);
    for (int i = 0; i < real.messages().size(); i++) {
      accept(Inbox.asLogged(real.messages().get(i)), inputs);
    }
    drain(outside.notices(), inputs, true);
    Remote remote = outside.remote();
    if (remote != null) {
      double connected = real.get(Port.BRAIN, Reading.COMPETITION_CONNECTED);
      boolean allowed =
          Double.isNaN(connected) ? !robot.isUnderCompetitionControl() : connected == 0;
      remote.overrides().apply(real, table, allowed);
      drain(remote.inbox(), inputs, allowed);
    }
    table.give(inputs);
    return true;
  }

  @Override
  public void write() {
    Outputs outputs = robot.devices().outputs();
    sent.copyFrom(outputs);
    outputs.clearRequests();
    if (real.get(Port.BRAIN, Reading.LINK_UP) == 0) {
      // Only the copy is stopped, so that what was running resumes when the link is back.
      sent.stopMotors();
    }
    long nanos = watchdog.tickDone(sent);
    if (watchdog.hasGivenUp()) {
      return;
    }
    try {
      // The motors come first, so that logging adds nothing to their delay.
      backend.write(sent);
      record();
    } catch (RuntimeException e) {
      failure = e;
      stopping = true;
    }
    if (outside.realTime() && nanos > TICK_NANOS) {
      outside.notices().offer(new Message(Topics.SLOW_TICK, Double.toString(nanos / 1e6)));
    }
  }

  private void takeStartUp(Inputs inputs) {
    for (int i = 0; i < startUp.size(); i++) {
      Message message = startUp.get(i);
      recorder.event(EntryNames.START_UP, message.topic() + "\n" + message.text());
      if (Storage.fileOf(message).isEmpty()) {
        inputs.add(message);
      }
    }
    startUp = List.of();
  }

  private void drain(Inbox inbox, Inputs inputs, boolean allowed) {
    for (int i = 0; i < MOST_MESSAGES_IN_A_TICK; i++) {
      Message message = inbox.poll();
      if (message == null) {
        return;
      }
      if (allowed) {
        accept(message, inputs);
      }
    }
  }

  private void accept(Message message, Inputs inputs) {
    recorder.event(EntryNames.MESSAGES, message.topic() + "\n" + message.text());
    inputs.add(message);
  }

  private void record() {
    if (!sent.requests().isEmpty()) {
      recorder.event(EntryNames.REQUESTS, RequestText.format(sent.requests(), requestText));
    }
    for (int i = 0; i < MOST_MESSAGES_IN_A_TICK; i++) {
      Message line = outside.console().poll();
      if (line == null) {
        break;
      }
      recorder.event(EntryNames.CONSOLE, line.text());
    }
    state.refresh();
    recorder.record(real.timeMicros());
    if (outside.remote() != null) {
      state.publishTo(outside.remote());
    }
    reportLogTrouble();
  }

  /** Alerts about the log are posted as inputs, or a replay would not draw the same screens. */
  private void reportLogTrouble() {
    if (recorder.droppedTicks() >= dropsReported + DROPS_BETWEEN_ALERTS) {
      dropsReported = recorder.droppedTicks();
      raise("log/dropped", "a writer is too slow; ticks left out of its log: " + dropsReported);
    }
    String why = failureReported ? null : recorder.failure();
    if (why != null) {
      failureReported = true;
      raise("log/failed", "logging has stopped: " + why);
    }
  }

  private void raise(String alert, String text) {
    outside.notices().offer(new Message(Topics.RAISE + alert, text));
  }
}
