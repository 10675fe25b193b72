package org.lib5839.benchmarks.soak;

import java.io.IOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToLongFunction;

/** This process's memory, from when the object is made until its report. */
final class Memory {
  private static final double MEGABYTE = 1 << 20;
  private static final Path LINUX_STATUS = Path.of("/proc/self/status");

  private final long liveBefore = liveBytes();
  private final long collectionsBefore = sum(GarbageCollectorMXBean::getCollectionCount);
  private final long pausedBefore = sum(GarbageCollectorMXBean::getCollectionTime);

  /** Returns its lines of the report. It stops the process for a full collection. */
  List<String> rows() throws IOException {
    long collections = sum(GarbageCollectorMXBean::getCollectionCount) - collectionsBefore;
    long paused = sum(GarbageCollectorMXBean::getCollectionTime) - pausedBefore;
    return List.of(
        Host.row("Garbage collections", "%,d, %,d ms in all", collections, paused),
        Host.row(
            "Live heap",
            "%.1f MB at the start, %.1f MB at the end",
            liveBefore / MEGABYTE,
            liveBytes() / MEGABYTE),
        Host.row("Most resident memory", "%s", mostResident()));
  }

  private static long liveBytes() {
    MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
    memory.gc();
    return memory.getHeapMemoryUsage().getUsed();
  }

  private static long sum(ToLongFunction<GarbageCollectorMXBean> count) {
    return ManagementFactory.getGarbageCollectorMXBeans().stream().mapToLong(count).sum();
  }

  private static String mostResident() throws IOException {
    List<String> status = Files.exists(LINUX_STATUS) ? Files.readAllLines(LINUX_STATUS) : List.of();
    return status.stream()
        .filter(line -> line.startsWith("VmHWM:"))
        .map(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024 + " MB")
        .findFirst()
        .orElse("known only on Linux");
  }
}
