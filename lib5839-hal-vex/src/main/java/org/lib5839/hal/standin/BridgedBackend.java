package org.lib5839.hal.standin;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.io.Backend;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.MemoryCard;
import org.lib5839.core.io.Outputs;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;
import org.lib5839.core.units.Time;
import org.lib5839.hal.BrainBackend;

/**
 * The whole chain to a robot, in real time and without hardware: a {@link BrainBackend}, a
 * pseudo-terminal and a {@link StandInBrain} whose devices are another backend's.
 */
public final class BridgedBackend implements Backend, MemoryCard {
  private static final Time START_LIMIT = new Time(20);

  /** Long enough for every device to settle, and for the screen to pass to the host. */
  private static final int SETTLING_TICKS = 15;

  private final StandInBrain standIn;
  private final BrainBackend brain;

  private BridgedBackend(StandInBrain standIn, BrainBackend brain) {
    this.standIn = standIn;
    this.brain = brain;
  }

  /**
   * Starts the chain, and ticks it with the motors off until the link is up and the devices have
   * settled.
   *
   * @param world usually a simulator; touch it only through {@link StandInBrain#observe}
   * @throws IOException with advice, if there is no C compiler or the link does not come up
   */
  public static BridgedBackend start(RobotDescription robot, Backend world) throws IOException {
    return connect(robot, StandInBrain.start(robot, world));
  }

  static BridgedBackend connect(RobotDescription robot, StandInBrain standIn) throws IOException {
    BridgedBackend chain = new BridgedBackend(standIn, BrainBackend.open(robot, standIn.device()));
    try {
      chain.brain.awaitLink(START_LIMIT);
      chain.settle();
      return chain;
    } catch (IOException e) {
      chain.close();
      throw e;
    }
  }

  /** Returns the Brain's end of the chain. */
  public StandInBrain standIn() {
    return standIn;
  }

  /** Returns the host's end of the chain. */
  public BrainBackend brain() {
    return brain;
  }

  @Override
  public boolean read(Inputs inputs) {
    return standIn.isRunning() && brain.read(inputs);
  }

  @Override
  public void write(Outputs outputs) {
    brain.write(outputs);
  }

  @Override
  public boolean append(String fileName, ByteBuffer bytes) {
    return brain.append(fileName, bytes);
  }

  @Override
  public void close() {
    brain.close();
    standIn.close();
  }

  private void settle() throws IOException {
    Inputs inputs = new Inputs();
    Outputs idle = new Outputs();
    for (int ticks = 0; ticks < SETTLING_TICKS; write(idle)) {
      if (!read(inputs) || inputs.time().seconds() > 2 * START_LIMIT.seconds()) {
        throw new IOException("the link to the stand-in Brain did not come up");
      }
      ticks += inputs.isSet(Port.BRAIN, Reading.LINK_UP) ? 1 : 0;
    }
    brain.resetHealth();
  }
}
