package org.lib5839.odometry;

import java.util.Arrays;

/**
 * The latest distance readings. They are kept in the trail's frame, where corrections to the
 * estimate do not move them, so they can be tried against any other pose.
 */
final class BeamLog {
  private static final int CAPACITY = 256;
  private static final double LONGEST_SECONDS = 2.5;

  private final MovingPose estimate;
  private final Trail trail;
  private final Beam[] ring = new Beam[CAPACITY];
  private int newest;
  private int size;

  BeamLog(Estimate estimate) {
    this.estimate = estimate.filter.pose;
    trail = estimate.trail;
    Arrays.setAll(ring, i -> new Beam());
  }

  /** Adds a beam as the estimate places it on the field. */
  void add(Beam beam) {
    newest = (newest + 1) % CAPACITY;
    size = Math.min(CAPACITY, size + 1);
    ring[newest].carry(beam, estimate, trail.pose);
  }

  /** Forgets all but so many of the latest beams. */
  void keep(int beams) {
    size = Math.min(size, beams);
  }

  Beam get(int beamsAgo) {
    return ring[(newest - beamsAgo + CAPACITY) % CAPACITY];
  }

  double age(int beamsAgo) {
    return trail.seconds - get(beamsAgo).seconds;
  }

  /** Returns how many beams are at most this old, and not too old to be placed well. */
  int countWithin(double seconds) {
    int count = 0;
    while (count < size && age(count) <= Math.min(seconds, LONGEST_SECONDS)) {
      count++;
    }
    return count;
  }
}
