package org.lib5839.benchmarks;

import java.lang.management.ManagementFactory;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Counts just a part of what a benchmark's method does, for work that needs a fresh start each time
 * or runs on the loop's own thread. JMH sums the public fields, and {@link Cost} prefers them.
 */
@State(Scope.Thread)
@AuxCounters(AuxCounters.Type.EVENTS)
public class Meter {
  private static final com.sun.management.ThreadMXBean THREADS =
      ManagementFactory.getPlatformMXBean(com.sun.management.ThreadMXBean.class);

  public long operations;
  public long nanos;
  public long cpuNanos;
  public long bytes;

  /** Starts an iteration from zero. */
  @Setup(Level.Iteration)
  public void reset() {
    operations = 0;
    nanos = 0;
    cpuNanos = 0;
    bytes = 0;
  }

  /** Starts to count this thread's work. */
  void start() {
    bytes -= THREADS.getCurrentThreadAllocatedBytes();
    cpuNanos -= THREADS.getCurrentThreadCpuTime();
    nanos -= System.nanoTime();
  }

  /** Stops counting, on the thread that started. */
  void stop(long operationsDone) {
    nanos += System.nanoTime();
    addThisThread();
    operations += operationsDone;
  }

  /** Adds all that this thread has used since it began. */
  void addThisThread() {
    cpuNanos += THREADS.getCurrentThreadCpuTime();
    bytes += THREADS.getCurrentThreadAllocatedBytes();
  }
}
