package org.lib5839.hal.standin;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.Require;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.io.Backend;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Outputs;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Request;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A process that runs the bridge's own sources in real time, behind a pseudo-terminal, with the
 * quirks of PROS. Its devices are those of another backend, the world, which it ticks on a thread
 * of its own. Any thread may call it.
 */
public final class StandInBrain implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(StandInBrain.class);
  private static final int MOST_DRAWN = 20_000;
  private static final int TAP_TICKS = 3;

  private final Path program;
  private final int linkPort;
  private final Backend world;
  private final Path folder;
  private final Inputs inputs = new Inputs();
  private final Outputs outputs = new Outputs();
  private final WorldWriter writer;
  private final WorldReader reader;
  private final Conditions conditions = new Conditions();
  private final Deque<Request> drawn = new ArrayDeque<>();
  private final Thread thread = new Thread(this::run, "stand-in");

  private Process process;
  private Report report = Report.NONE;
  private boolean worldStarted;
  private boolean worldEnded;
  private boolean restarting;
  private boolean closed;

  StandInBrain(Path program, List<DeviceSpec> devices, Backend world, int linkPort)
      throws IOException {
    this.program = program;
    this.world = world;
    this.linkPort = linkPort;
    writer = new WorldWriter(devices, inputs);
    reader = new WorldReader(devices, outputs);
    folder = Files.createTempDirectory("lib5839-standin");
    Files.createDirectory(folder.resolve("card"));
    process = launch(program, folder, linkPort);
    thread.setDaemon(true);
    thread.start();
  }

  /**
   * Starts a Brain that talks over its USB port. The first use compiles the bridge, which takes a
   * few seconds.
   *
   * @param robot what is plugged into it
   * @param world gives those devices' readings and takes their commands; it is not closed
   * @throws IOException with advice, if there is no C compiler
   */
  public static StandInBrain start(RobotDescription robot, Backend world) throws IOException {
    return new StandInBrain(BridgeCompiler.standard().program(), robot.devices(), world, 0);
  }

  /** Returns the name of its serial port, for {@code BrainBackend.open} or {@code --serial}. */
  public String device() {
    return folder.resolve("user-port").toString();
  }

  /** Returns the folder that is its SD card, whenever the world reports a card. */
  public Path cardFolder() {
    return folder.resolve("card");
  }

  /** Runs code between two ticks of the world, which is the only safe way to touch the world. */
  @CanIgnoreReturnValue
  public synchronized <T> T observe(Supplier<T> look) {
    return look.get();
  }

  /** Touches the screen for 30 ms, in pixels from its top left. */
  public synchronized void tap(int x, int y) {
    conditions.touchX = x;
    conditions.touchY = y;
    conditions.touchTicks = TAP_TICKS;
    conditions.presses++;
  }

  /** Returns what the bridge has drawn since the last call, up to the latest 20,000 shapes. */
  public synchronized List<Request> takeDrawn() {
    List<Request> shapes = List.copyOf(drawn);
    drawn.clear();
    return shapes;
  }

  /** Makes its clock wait a little for each answer, so that a test holds on a busy machine. */
  public synchronized void setPatient(boolean patient) {
    // On a half-duplex line a late answer waits for the next frame, so that must come soon.
    conditions.patienceMillis = !patient ? 0 : linkPort == 0 ? 250 : 20;
  }

  /** Makes the cable lose one share of the frames each way and damage another, each from 0 to 1. */
  public synchronized void setFrameFaults(double dropped, double damaged) {
    conditions.dropShare = Require.between("the share of frames dropped", dropped, 0, 1);
    conditions.damageShare = Require.between("the share of frames damaged", damaged, 0, 1);
  }

  /** Pulls out the serial cable, or plugs it in again. */
  public synchronized void setCablePlugged(boolean plugged) {
    conditions.cablePlugged = plugged;
  }

  /**
   * Pulls out the device on a smart port, or plugs it in again, with its settings and count lost.
   */
  public synchronized void setPlugged(Port port, boolean plugged) {
    if (plugged) {
      conditions.unplugged.remove(port);
    } else {
      conditions.unplugged.add(port);
    }
  }

  /** Kills the bridge and starts it again. */
  public synchronized void restart() {
    restarting = true;
    kill();
  }

  /** Ends the process, and deletes the port and the card's folder. */
  @Override
  public void close() {
    synchronized (this) {
      if (closed) {
        return;
      }
      closed = true;
      kill();
    }
    try {
      thread.join();
      Folders.delete(folder);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (IOException e) {
      LOG.warn("could not delete {}: {}", folder, e.toString());
    }
  }

  boolean isRunning() {
    return thread.isAlive();
  }

  synchronized Report report() {
    return report;
  }

  synchronized void change(Consumer<Conditions> change) {
    change.accept(conditions);
  }

  private static Process launch(Path program, Path folder, int linkPort) throws IOException {
    return new ProcessBuilder(
            program.toString(),
            folder.resolve("user-port").toString(),
            folder.resolve("card").toString(),
            Integer.toString(linkPort))
        .redirectError(folder.resolve("errors").toFile())
        .start();
  }

  private void kill() {
    removePort();
    process.destroyForcibly();
  }

  // Once the process has gone, any program may be given the pseudo-terminal that the port names.
  private void removePort() {
    try {
      Files.deleteIfExists(Path.of(device()));
    } catch (IOException e) {
      LOG.warn("could not delete {}: {}", device(), e.toString());
    }
  }

  private void run() {
    try {
      for (Process next = observe(() -> process); next != null; next = successor()) {
        serve(next);
      }
    } catch (IOException e) {
      LOG.error("the stand-in Brain failed: {}", e.getMessage());
    }
  }

  private void serve(Process bridge) {
    try (BufferedReader lines = bridge.inputReader(StandardCharsets.US_ASCII);
        Writer replies = bridge.outputWriter(StandardCharsets.US_ASCII)) {
      for (String reply = tick(reader.read(lines));
          reply != null;
          reply = tick(reader.read(lines))) {
        replies.write(reply);
        replies.flush();
      }
    } catch (IOException e) {
      LOG.debug("the bridge ended: {}", e.getMessage());
    } finally {
      removePort();
      bridge.destroyForcibly().onExit().join();
    }
  }

  private synchronized @Nullable Process successor() throws IOException {
    if (restarting && !closed) {
      restarting = false;
      process = launch(program, folder, linkPort);
      return process;
    }
    if (!closed && !worldEnded) {
      throw new IOException("it stopped. " + Files.readString(folder.resolve("errors")));
    }
    return null;
  }

  /** Returns the stand-in's next readings, or null once the world has ended. */
  private synchronized @Nullable String tick(Report newest) {
    report = newest;
    for (Request request : outputs.requests()) {
      if (isDrawing(request) && drawn.add(request) && drawn.size() > MOST_DRAWN) {
        drawn.remove();
      }
    }
    if (worldStarted) {
      world.write(outputs);
    }
    worldStarted = true;
    if (!world.read(inputs)) {
      worldEnded = true;
      return null;
    }
    String reply = writer.write(conditions);
    conditions.touchTicks = Math.max(0, conditions.touchTicks - 1);
    return reply;
  }

  private static boolean isDrawing(Request request) {
    return !(request instanceof Request.ControllerText
        || request instanceof Request.Rumble
        || request instanceof Request.CalibrateImu);
  }
}
