package org.lib5839.robot;

import static org.lib5839.core.units.Units.seconds;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lib5839.core.Require;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Time;
import org.lib5839.pursuit.Path;

/** An autonomous routine, and what the selector and the simulator know of it beforehand. */
public final class Routine {
  /**
   * A routine as it stands, for any thread to read. Poses and paths are as written, unmirrored.
   *
   * @param period the time that it has to finish in
   * @param mirrored whether it is mirrored for the other alliance
   */
  public record Info(
      String name, Optional<Pose> start, List<Path> paths, Time period, boolean mirrored) {}

  private final String name;
  private final Consumer<Auto> body;
  private final Runnable changed;
  private final List<Supplier<Path>> paths = new ArrayList<>();
  private Optional<Pose> start = Optional.empty();
  private Time period = seconds(15);
  private boolean mirrored = true;

  Routine(String name, Consumer<Auto> body, Runnable changed) {
    this.name = name;
    this.body = body;
    this.changed = changed;
  }

  /** Declares where the robot is placed, which saves the routine a call of {@link Auto#startAt}. */
  @CanIgnoreReturnValue
  public Routine startingAt(Vector2 position, Rotation heading) {
    Require.finite("the start of routine '" + name + "'", position);
    Require.finite("the start heading of routine '" + name + "'", heading.radians());
    start = Optional.of(new Pose(position, heading));
    return changed();
  }

  /** Adds paths to the selector's preview. */
  @CanIgnoreReturnValue
  public Routine showing(Path... more) {
    Stream.of(more).forEach(path -> paths.add(() -> path));
    return changed();
  }

  /** Adds paths from files to the selector's preview. */
  @CanIgnoreReturnValue
  public Routine showing(LivePath... more) {
    paths.addAll(List.of(more));
    return changed();
  }

  /** Sets the time that it has, after which a simulation ends autonomous. Default: 15 s. */
  @CanIgnoreReturnValue
  public Routine within(Time limit) {
    period = Require.positive("the period of routine '" + name + "'", limit);
    return changed();
  }

  /** Keeps it as written whichever alliance is selected, as a skills run needs. */
  @CanIgnoreReturnValue
  public Routine neverMirrored() {
    mirrored = false;
    return changed();
  }

  /** Returns its name. */
  public String name() {
    return name;
  }

  /** Returns what is known of it now. */
  public Info info() {
    return new Info(name, start, paths.stream().map(Supplier::get).toList(), period, mirrored);
  }

  boolean isMirrored() {
    return mirrored;
  }

  void runOn(Auto auto) {
    start.ifPresent(auto::startAt);
    body.accept(auto);
  }

  private Routine changed() {
    changed.run();
    return this;
  }
}
