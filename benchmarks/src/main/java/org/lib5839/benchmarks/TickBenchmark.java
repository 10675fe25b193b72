package org.lib5839.benchmarks;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.Outputs;
import org.lib5839.hal.FakeBridge;
import org.lib5839.hal.WireBackend;
import org.lib5839.robot.Messages;
import org.lib5839.robot.Robot;
import org.lib5839.robot.RobotLoop;
import org.lib5839.robot.RoutineResult;
import org.lib5839.robot.screen.BrainScreens;
import org.lib5839.sim.Simulator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import team.CompetitionRobot;

/**
 * The example's skills routine from the bytes of a sensor frame to the bytes of a command, with
 * fusion, mechanisms, planning, screens and the log. The simulator makes the frames once,
 * beforehand; every measured run is given those, and must answer with the same bytes.
 */
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 4, time = 1)
public class TickBenchmark extends Defaults {
  /** The robot waits disabled for this long, which leaves its start-up out of the measurement. */
  private static final int DISABLED_TICKS = 100;

  @Param({"SELECTOR", "ODOMETRY"})
  public BrainScreens.Page page = BrainScreens.Page.SELECTOR;

  private final List<byte[]> frames = new ArrayList<>();
  private final ByteBuffer logQueue = ByteBuffer.allocate(1 << 20);
  private long answers;

  /** Runs the routine against the simulator, and keeps the frames. */
  @Setup
  public void simulate() {
    RobotLoop loop = newLoop();
    Robot robot = loop.robot();
    Simulator simulator =
        Simulator.builder(loop.description())
            .field(robot.field())
            .startAt(robot.autos().named("skills").info().start().orElseThrow())
            .build();
    FakeBridge bridge = new FakeBridge(loop.description(), simulator);
    answers =
        run(
            loop,
            new WireBackend.Peer() {
              @Override
              public byte @Nullable [] nextFrame() {
                if (robot.autos().lastResult().isPresent()) {
                  return null;
                }
                simulator.setMode(frames.size() < DISABLED_TICKS ? Mode.DISABLED : Mode.AUTONOMOUS);
                frames.add(bridge.nextFrame());
                return frames.get(frames.size() - 1);
              }

              @Override
              public void take(ByteBuffer wire, Outputs outputs) {
                bridge.take(wire, outputs);
              }
            });
  }

  /** Counts every tick of the routine, on the loop's thread. */
  @Benchmark
  public void skills(Meter meter) {
    long sent =
        run(
            newLoop(),
            new WireBackend.Peer() {
              private int tick;

              @Override
              public byte @Nullable [] nextFrame() {
                if (tick == DISABLED_TICKS) {
                  meter.start();
                } else if (tick == frames.size()) {
                  meter.stop(tick - DISABLED_TICKS);
                  return null;
                }
                return frames.get(tick++);
              }
            });
    check(sent == answers, "the program answered the same frames differently");
  }

  private RobotLoop newLoop() {
    RobotLoop loop =
        RobotLoop.builder(new CompetitionRobot())
            .simulatedTime()
            .startWith(Messages.select("skills"))
            .build();
    loop.robot().screens().show(page);
    // On a robot too the loop only copies each tick to a queue, and another thread writes the file.
    loop.logTo(
        tick -> (logQueue.remaining() < tick.remaining() ? logQueue.clear() : logQueue).put(tick));
    return loop;
  }

  /** Returns the checksum of all that the program sent. */
  private static long run(RobotLoop loop, WireBackend.Peer peer) {
    WireBackend backend = new WireBackend(loop.description(), peer);
    loop.run(backend);
    RoutineResult result = loop.robot().autos().lastResult().orElseThrow();
    check(result.succeeded(), result.toString());
    check(loop.logFailure().isEmpty(), "the log failed");
    return backend.checksum();
  }
}
