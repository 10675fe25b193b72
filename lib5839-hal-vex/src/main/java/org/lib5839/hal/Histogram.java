package org.lib5839.hal;

import java.util.Arrays;
import org.lib5839.core.units.Time;

/** Durations in a fixed amount of memory. A percentile is rounded up to the next 20 µs. */
final class Histogram {
  private static final int STEP_MICROS = 20;

  private final long[] counts = new long[4096];
  private long total;
  private long longest;

  void add(long micros) {
    counts[(int) Math.max(0, Math.min(counts.length - 1, micros / STEP_MICROS))]++;
    total++;
    longest = Math.max(longest, micros);
  }

  void clear() {
    Arrays.fill(counts, 0);
    total = 0;
    longest = 0;
  }

  LinkHealth.Spread spread() {
    return new LinkHealth.Spread(percentile(0.5), percentile(0.999), new Time(longest / 1e6));
  }

  private Time percentile(double share) {
    long seen = 0;
    for (int i = 0; i < counts.length - 1; i++) {
      seen += counts[i];
      if (seen >= share * total) {
        return new Time(Math.min(longest, (i + 1L) * STEP_MICROS) / 1e6);
      }
    }
    return new Time(longest / 1e6);
  }
}
