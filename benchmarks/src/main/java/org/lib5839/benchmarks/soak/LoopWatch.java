package org.lib5839.benchmarks.soak;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Optional;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;
import org.lib5839.core.units.Time;
import org.lib5839.robot.Robot;
import org.lib5839.robot.RoutineResult;
import org.lib5839.robot.Subsystem;

/** Watches from inside the loop what its thread uses, and how each routine ends. */
final class LoopWatch implements Subsystem {
  private final com.sun.management.ThreadMXBean threads =
      ManagementFactory.getPlatformMXBean(com.sun.management.ThreadMXBean.class);
  private final Robot robot;
  private long threadId;
  private long ticks;
  private long cpuNanosBefore;
  private long bytesBefore;
  private boolean hadResult;
  private boolean wasLinked = true;
  private int drops;
  private int routines;
  private int successes;

  LoopWatch(Robot robot) {
    this.robot = robot;
  }

  @Override
  public String name() {
    return "soak";
  }

  @Override
  public synchronized void sense(Time dt) {
    threadId = Thread.currentThread().getId();
    ticks++;
    boolean linked = robot.devices().inputs().get(Port.BRAIN, Reading.LINK_UP) != 0;
    drops += wasLinked && !linked ? 1 : 0;
    wasLinked = linked;
    Optional<RoutineResult> result = robot.autos().lastResult();
    if (result.isPresent() && !hadResult) {
      routines++;
      successes += result.get().succeeded() ? 1 : 0;
    }
    hadResult = result.isPresent();
  }

  synchronized void begin() {
    ticks = 0;
    drops = 0;
    cpuNanosBefore = threads.getThreadCpuTime(threadId);
    bytesBefore = threads.getThreadAllocatedBytes(threadId);
  }

  synchronized List<String> rows() {
    return List.of(
        Host.row("Silences of the Brain that stopped the motors", "%d", drops),
        Host.row(
            "The loop's thread, each tick",
            "%.0f µs of processor time, %,d B",
            (threads.getThreadCpuTime(threadId) - cpuNanosBefore) / 1e3 / ticks,
            (threads.getThreadAllocatedBytes(threadId) - bytesBefore) / ticks),
        Host.row("Runs of `skills` with no problem", "%d of %d", successes, routines));
  }
}
