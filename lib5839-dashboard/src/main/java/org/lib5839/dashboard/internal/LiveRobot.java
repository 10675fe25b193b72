package org.lib5839.dashboard.internal;

import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.http.HttpStatus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.io.Message;
import org.lib5839.core.io.Port;
import org.lib5839.core.units.Time;
import org.lib5839.dashboard.panel.Panel;
import org.lib5839.robot.Messages;
import org.lib5839.robot.Remote;
import org.lib5839.robot.RobotStatus;
import org.lib5839.robot.SimulationControl;

/** The running program, as the dashboard's routes and sockets see and steer it. */
public final class LiveRobot implements AutoCloseable {
  private static final String REFUSED_ALERT = "message/refused";

  private final Remote remote;
  private final Path folder;
  private final Optional<SimulationControl> simulation;
  private final List<Panel> panels;
  private final Receipts receipts = new Receipts();
  private final TypedValues typedValues;
  private @Nullable Pump pump;

  /** Makes the view of a program, and of its project's folder. */
  public LiveRobot(
      Remote remote, Path folder, Optional<SimulationControl> simulation, List<Panel> panels) {
    this.remote = remote;
    this.folder = folder;
    this.simulation = simulation;
    this.panels = panels;
    typedValues = new TypedValues(remote);
  }

  /** Starts to hand batches of ticks to some consumers, all on one thread. */
  public void start(List<Consumer<Batch>> consumers) {
    List<Consumer<Batch>> all =
        new ArrayList<>(List.of(receipts::watch, batch -> typedValues.review()));
    simulation.ifPresent(control -> all.add(new Referee(remote, control)::watch));
    all.addAll(consumers);
    pump = new Pump(remote, all);
  }

  /** Returns the way to the program. Prefer {@link #post} and {@link #command} for messages. */
  public Remote remote() {
    return remote;
  }

  /** Returns the project's folder. */
  public Path folder() {
    return folder;
  }

  /** Returns the controls of the simulation, if this is one. */
  public Optional<SimulationControl> simulation() {
    return simulation;
  }

  /** Returns the team's panels. */
  public List<Panel> panels() {
    return panels;
  }

  /** Returns the readings that are typed in. */
  public TypedValues typedValues() {
    return typedValues;
  }

  /** Returns the program's state, or refuses the request if it has not yet ticked. */
  public RobotStatus status() {
    return remote
        .status()
        .orElseThrow(
            () ->
                new Refusal(HttpStatus.SERVICE_UNAVAILABLE, "the program is starting; try again"));
  }

  /** Returns whether the program is running with no field or switch in control. */
  public boolean isSteerable() {
    return remote.status().filter(status -> !status.underCompetitionControl()).isPresent();
  }

  /** Refuses the request unless {@link #isSteerable}. */
  public void requireSteerable() {
    if (status().underCompetitionControl()) {
      throw new Refusal(
          HttpStatus.CONFLICT, "the dashboard is read-only under competition control");
    }
  }

  /** Queues a message for the next tick, or refuses the request. */
  public void post(Message message) {
    if (!remote.post(message)) {
      requireSteerable();
      throw new Refusal(
          HttpStatus.TOO_MANY_REQUESTS, "too many messages wait for the program; try again");
    }
  }

  /**
   * Gives the loop one of {@link Messages} and waits for it, unless a simulation is paused.
   *
   * @return whether it was applied, and the time of the tick that did so
   * @throws IllegalArgumentException with the loop's reason for refusing it
   */
  public JsonNode command(Message message) {
    if (simulation.filter(SimulationControl::isPaused).isPresent()) {
      post(message);
      return Json.object().put("applied", false);
    }
    Optional<Time> taken = receipts.await(message, () -> post(message));
    String refusal = status().alerts().get(REFUSED_ALERT);
    if (taken.isPresent() && refusal != null) {
      throw new IllegalArgumentException(refusal);
    }
    return taken
        .map(time -> Json.object().put("applied", true).put("time", time.seconds()))
        .orElseGet(() -> Json.object().put("applied", false));
  }

  @Override
  public void close() {
    if (pump != null) {
      pump.close();
    }
    typedValues.release();
    remote.release(Port.CONTROLLER);
  }
}
