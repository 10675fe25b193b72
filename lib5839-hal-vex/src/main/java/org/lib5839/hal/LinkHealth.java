package org.lib5839.hal;

import org.lib5839.core.units.Time;

/**
 * How the link to the Brain has done.
 *
 * @param frames sensor frames received
 * @param lostFrames sensor frames that never came whole
 * @param commands command frames sent
 * @param lostCommands command frames that the bridge never had, or refused as too late
 * @param damagedFrames frames that failed their checksum, at either end
 * @param missedTicks sensor frames that a newer one replaced before the program read them
 * @param bytesIn bytes received
 * @param bytesOut bytes sent
 * @param roundTrip from a sample until its command is back at the bridge, on the Brain's clock
 * @param response from a sensor frame's arrival until its command is handed to the port
 */
public record LinkHealth(
    long frames,
    long lostFrames,
    long commands,
    long lostCommands,
    long damagedFrames,
    long missedTicks,
    long bytesIn,
    long bytesOut,
    Spread roundTrip,
    Spread response) {

  /**
   * The spread of a delay. All are zero until one has been measured.
   *
   * @param percentile999 what only one in a thousand exceeds
   */
  public record Spread(Time median, Time percentile999, Time longest) {}
}
