package org.lib5839.system.dashboard;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lib5839.robot.RobotProgram;

/**
 * Measures ticks and memory with 20 clients, one of which never reads; see docs/dashboard.md. The
 * clients run in a second process, so that the memory is the robot's alone.
 */
public final class DashboardLoad {
  private static final int TICKS_IN_A_ROW = 2000;

  private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
  private final long[] wall = new long[TICKS_IN_A_ROW];
  private final long[] processor = new long[TICKS_IN_A_ROW];
  private long beganWall;
  private long beganProcessor;
  private volatile int count = TICKS_IN_A_ROW;

  /** Takes the name of a program's class. */
  public static void main(String[] args) throws Exception {
    if (args.length == 2) {
      watch(Integer.parseInt(args[0]), Integer.parseInt(args[1]));
      return;
    }
    RobotProgram program =
        Class.forName(args[0]).asSubclass(RobotProgram.class).getConstructor().newInstance();
    try (Served served =
        new Served(Files.createTempDirectory("dashboard-load"), program, builder -> {})) {
      new DashboardLoad().measure(served);
    }
  }

  private void measure(Served served) throws Exception {
    served.backend.simulator.controller().setLeftStick(0, 0.4);
    served.backend.simulator.controller().setRightStick(0.4, 0);
    served.backend.beforeTick = this::begin;
    served.backend.afterTick = this::end;
    System.out.println(
        "clients | processor us: median, 99% | wall us: median, 99% | heap MB | unlogged ticks");
    for (String row : List.of("warm-up", "warm-up", "0")) {
      row(row, served);
    }
    Process clients =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                DashboardLoad.class.getName(),
                "" + served.port(),
                "" + served.dashboard.networkTablesPort())
            .inheritIO()
            .start();
    try {
      for (int i = 0; i < 4; i++) {
        row("20", served);
      }
    } finally {
      clients.destroy();
    }
    row("0", served);
  }

  private void row(String clients, Served served) throws Exception {
    count = 0;
    Served.await(() -> count == TICKS_IN_A_ROW);
    Arrays.sort(wall);
    Arrays.sort(processor);
    ManagementFactory.getMemoryMXBean().gc();
    int most = TICKS_IN_A_ROW * 99 / 100;
    System.out.printf(
        "%7s | %d, %d | %d, %d | %.1f | %s%n",
        clients,
        processor[TICKS_IN_A_ROW / 2] / 1000,
        processor[most] / 1000,
        wall[TICKS_IN_A_ROW / 2] / 1000,
        wall[most] / 1000,
        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6,
        served.value("/Log/DroppedTicks"));
  }

  private void begin() {
    beganProcessor = threads.getCurrentThreadCpuTime();
    beganWall = System.nanoTime();
  }

  private void end() {
    int done = count;
    if (done < TICKS_IN_A_ROW) {
      wall[done] = System.nanoTime() - beganWall;
      processor[done] = threads.getCurrentThreadCpuTime() - beganProcessor;
      count = done + 1;
    }
  }

  /** Runs 14 pages, 5 NetworkTables clients of every change, and a page that never reads. */
  private static void watch(int port, int tablesPort) throws Exception {
    List<TestSocket> clients = new ArrayList<>();
    for (int i = 0; i < 19; i++) {
      clients.add(
          i < 14
              ? new TestSocket(port, "/api/live")
              : new TestSocket(tablesPort, "/nt/load", TestSocket.NT));
      clients.get(i).keeping = false;
      if (i >= 14) {
        clients
            .get(i)
            .call("subscribe", "'topics':[''],'subuid':1,'options':{'prefix':true,'all':true}");
      }
    }
    byte[] pong = {(byte) 0x8A, (byte) 0x80, 0, 0, 0, 0};
    for (int attempt = 0; attempt < 20; attempt++) {
      try (Socket stuck = Served.open(port, "GET /api/live", Served.upgrade("Host: localhost"))) {
        for (int second = 0; second < 120; second++) {
          Thread.sleep(1000);
          stuck.getOutputStream().write(pong);
        }
      } catch (IOException e) {
        long others = clients.stream().filter(client -> client.closeCode == 0).count();
        System.out.println(
            "The stuck client was cut off, and joins again. Others connected: " + others);
      }
    }
  }
}
