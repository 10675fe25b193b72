package org.lib5839.hal;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.io.Backend;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.MemoryCard;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.Outputs;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;
import org.lib5839.core.units.Time;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A V5 Brain that runs the bridge, over USB or a smart port. It connects, and connects again, by
 * itself.
 *
 * <p>When frames stop for 50 ms, ticks go on with no readings, {@link Reading#LINK_UP} at 0 and the
 * mode unchanged, while the bridge brakes the motors. After 2 s the mode is disabled, and each
 * motor stays braked until the program changes its command. An autonomous period that was cut off
 * in this way is not entered again.
 *
 * <p>One thread calls {@link #read}. Any thread may call the rest.
 */
public final class BrainBackend implements Backend, MemoryCard {
  private static final Logger LOG = LoggerFactory.getLogger(BrainBackend.class);

  private final PortSetup setup;
  private final Link link;
  private final SensorDecoder sensors;
  private final CommandEncoder commands;
  private final RequestEncoder requests;
  private final CardEncoder card;
  private final ModeKeeper modes;
  private final TickClock clock = new TickClock(System.nanoTime());
  private final SensorFrame incoming = new SensorFrame();
  private final SensorFrame frame = new SensorFrame();
  private final Object lock = new Object();

  private boolean fresh;
  private Mode mode = Mode.DISABLED;
  private boolean cardFailed;
  private volatile boolean closed;

  private BrainBackend(RobotDescription robot, @Nullable String device) {
    Streams streams = new Streams();
    setup = new PortSetup(robot.devices());
    sensors = new SensorDecoder(setup);
    commands = new CommandEncoder(setup);
    requests = new RequestEncoder(streams);
    card = new CardEncoder(streams);
    modes = new ModeKeeper(commands::markStale);
    link = new Link(setup, streams, device);
    link.start();
  }

  /** Starts looking for a Brain on USB, and returns at once. */
  public static BrainBackend open(RobotDescription robot) {
    return new BrainBackend(robot, null);
  }

  /**
   * Starts connecting through one serial port, and returns at once.
   *
   * @param device a Brain's user port or an RS-485 adapter, such as {@code /dev/ttyUSB0} or {@code
   *     COM4}
   */
  public static BrainBackend open(RobotDescription robot, String device) {
    return new BrainBackend(robot, device);
  }

  /**
   * Waits until the bridge is sending readings.
   *
   * @throws LinkException if it is not by then, or at once if waiting cannot help
   */
  public void awaitLink(Time limit) throws LinkException {
    link.awaitBridge((long) (limit.seconds() * 1e9));
  }

  /** Returns why no readings are coming and how to mend it, or nothing while they come. */
  public Optional<String> problem() {
    return link.problem().map(LinkException::getMessage);
  }

  /** Returns how the link has done since it was opened, or since {@link #resetHealth}. */
  public LinkHealth health() {
    return link.health();
  }

  /** Starts the counts of {@link #health} again, for instance after warming up. */
  public void resetHealth() {
    link.resetHealth();
  }

  /** Returns each port that is described or in use, in order; none while the link is down. */
  public List<PortCheck> checkPorts() {
    SensorFrame newest = new SensorFrame();
    return link.peek(newest) ? PortSurvey.of(setup, newest) : List.of();
  }

  /** {@inheritDoc} It returns false once closed or interrupted. */
  @Override
  public boolean read(Inputs inputs) {
    boolean arrived;
    try {
      arrived = link.awaitFrame(incoming, clock.deadlineNanos());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
    synchronized (lock) {
      if (closed) {
        return false;
      }
      fresh = arrived;
      if (arrived) {
        readFrame(inputs);
      } else {
        readSilence(inputs);
      }
      inputs.set(Port.BRAIN, Reading.SCREEN_EPOCH, requests.screenEpoch());
      return true;
    }
  }

  @Override
  public void write(Outputs outputs) {
    synchronized (lock) {
      if (closed) {
        return;
      }
      requests.encode(outputs.requests(), fresh);
      ByteBuffer devices = commands.encode(outputs, mode != Mode.DISABLED);
      if (fresh) {
        link.answer(frame, devices);
      }
    }
  }

  /**
   * {@inheritDoc} The queue holds 256 kB, and a card whose last write failed counts as missing.
   *
   * @param fileName 1 to 48 letters, digits, '.', '_' and '-'
   */
  @Override
  public boolean append(String fileName, ByteBuffer bytes) {
    CardEncoder.checkName(fileName);
    return link.hasCard() && card.append(fileName, bytes);
  }

  /** Stops the motors, allows up to a second for the card's queue to go, and frees the port. */
  @Override
  public void close() {
    ByteBuffer lastCommands;
    synchronized (lock) {
      if (closed) {
        return;
      }
      closed = true;
      lastCommands = commands.stopped();
    }
    link.close(lastCommands);
  }

  private void readFrame(Inputs inputs) {
    frame.copyFrom(incoming);
    mode = modes.tick(frame);
    inputs.beginTick(clock.tick(frame), mode);
    sensors.decode(frame, inputs);
    requests.amend(frame, link.deliveredWithFrame(), inputs);
    if (frame.cardFailed() && !cardFailed) {
      LOG.warn("the Brain cannot write to its SD card; check that it is FAT32 and not full");
    }
    cardFailed = frame.cardFailed();
  }

  private void readSilence(Inputs inputs) {
    long nanos = System.nanoTime();
    mode = modes.tickInSilence(nanos);
    inputs.beginTick(clock.tickInSilence(nanos), mode);
    inputs.clearReadings();
    inputs.set(Port.BRAIN, Reading.LINK_UP, false);
  }
}
