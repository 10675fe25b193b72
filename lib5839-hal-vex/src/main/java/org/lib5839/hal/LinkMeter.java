package org.lib5839.hal;

/** Keeps the counts behind {@link LinkHealth}. Not thread-safe. */
final class LinkMeter {
  private final Histogram roundTrip = new Histogram();
  private final Histogram response = new Histogram();
  private final SensorFrame previous = new SensorFrame();
  private long frames;
  private long lostFrames;
  private long commands;
  private long lostCommands;
  private long damagedFrames;
  private long missedTicks;
  private long bytesIn;
  private long bytesOut;

  void frameReceived(SensorFrame frame) {
    frames++;
    if (frame.session() == previous.session()) {
      lostFrames += Math.max(0, frame.sequence() - previous.sequence() - 1);
      int taken = (frame.commandsTaken() - previous.commandsTaken()) & 0xFFFF;
      lostCommands +=
          Math.max(0, ((frame.lastCommand() - previous.lastCommand()) & 0xFFFF) - taken);
      damagedFrames += (frame.rejectedFrames() - previous.rejectedFrames()) & 0xFFFF;
      if (taken > 0) {
        roundTrip.add(frame.roundTripMicros());
      }
    }
    previous.copyFrom(frame);
  }

  void commandSent(long nanosSinceFrame) {
    commands++;
    response.add(nanosSinceFrame / 1000);
  }

  void frameDamaged() {
    damagedFrames++;
  }

  void tickMissed() {
    missedTicks++;
  }

  void addBytes(int in, int out) {
    bytesIn += in;
    bytesOut += out;
  }

  /** Forgets everything counted so far. */
  void reset() {
    frames = 0;
    lostFrames = 0;
    commands = 0;
    lostCommands = 0;
    damagedFrames = 0;
    missedTicks = 0;
    bytesIn = 0;
    bytesOut = 0;
    roundTrip.clear();
    response.clear();
  }

  LinkHealth health() {
    return new LinkHealth(
        frames,
        lostFrames,
        commands,
        lostCommands,
        damagedFrames,
        missedTicks,
        bytesIn,
        bytesOut,
        roundTrip.spread(),
        response.spread());
  }
}
