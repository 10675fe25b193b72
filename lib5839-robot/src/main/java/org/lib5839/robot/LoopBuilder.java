package org.lib5839.robot;

import static org.lib5839.core.units.Units.seconds;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.Require;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.io.Message;
import org.lib5839.core.units.Time;

/** Sets up a {@link RobotLoop}. Start with {@link RobotLoop#builder}. */
public final class LoopBuilder {
  private final RobotProgram program;
  private final List<Message> startUp = new ArrayList<>();
  private Storage storage = name -> List.of();
  private UnaryOperator<RobotDescription> redescribe = UnaryOperator.identity();
  private Consumer<Pose> placed = pose -> {};
  private @Nullable Remote remote;
  private @Nullable Time patience;
  private boolean realTime = true;

  LoopBuilder(RobotProgram program) {
    this.program = program;
  }

  /** Gives the program a project's folder to read, watch and save in. */
  @CanIgnoreReturnValue
  public LoopBuilder folder(Path folder) {
    storage = new FolderStorage(folder);
    return this;
  }

  /**
   * Gives the program a project's files as they are at start-up, for a repeatable run. It saves
   * nothing, and the remembered selection is ignored.
   */
  @CanIgnoreReturnValue
  public LoopBuilder readOnlyFolder(Path folder) {
    Storage files = new FolderStorage(folder);
    storage = name -> name.equals(Selection.FILE) ? List.of() : files.load(name);
    return this;
  }

  /** Adds a message to the first tick. A {@link Messages#file} is there while it initialises. */
  @CanIgnoreReturnValue
  public LoopBuilder startWith(Message message) {
    startUp.add(Inbox.asLogged(message));
    return this;
  }

  /** Calibrates each IMU at start-up unless a match is under way, as a real robot should. */
  @CanIgnoreReturnValue
  public LoopBuilder calibrateImus() {
    return startWith(new Message(Topics.CALIBRATE_IMUS, ""));
  }

  /** Changes the program's description, before its saved tuning is applied. */
  @CanIgnoreReturnValue
  public LoopBuilder redescribe(UnaryOperator<RobotDescription> change) {
    redescribe = change;
    return this;
  }

  /** Tells a listener of each {@link Auto#startAt}, so that a simulator can put the robot there. */
  @CanIgnoreReturnValue
  public LoopBuilder onPlaced(Consumer<Pose> listener) {
    placed = listener;
    return this;
  }

  /** Lets other threads steer and watch the run. */
  @CanIgnoreReturnValue
  public LoopBuilder remote(Remote value) {
    remote = value;
    return this;
  }

  /**
   * Declares that the backend's time stands still between ticks. The loop then waits for its log
   * writers and so drops nothing, and a slow tick is no overrun.
   */
  @CanIgnoreReturnValue
  public LoopBuilder simulatedTime() {
    realTime = false;
    return this;
  }

  /** Sets how long a tick may take before the run is abandoned. Default: 5 s, or 15 s simulated. */
  @CanIgnoreReturnValue
  public LoopBuilder giveUpAfter(Time limit) {
    patience = Require.positive("the time to give up after", limit);
    return this;
  }

  /** Returns the robot's description with its saved tuning, without initialising the program. */
  public RobotDescription describe() {
    LoopSettings settings = settings();
    return RobotLoop.describe(
        program, settings, TuningStore.open(new RobotFiles(settings.storage())));
  }

  /**
   * Initialises the program, and returns the loop.
   *
   * @throws IllegalArgumentException for a bad description, tuning file or packed path
   */
  public RobotLoop build() {
    return new RobotLoop(program, settings());
  }

  private LoopSettings settings() {
    Map<Boolean, List<Message>> isFile =
        startUp.stream().collect(Collectors.partitioningBy(m -> Storage.fileOf(m).isPresent()));
    return new LoopSettings(
        new GivenFiles(isFile.getOrDefault(true, List.of()), storage),
        isFile.getOrDefault(false, List.of()),
        redescribe,
        placed,
        remote,
        realTime,
        Objects.requireNonNullElse(patience, seconds(realTime ? 5 : 15)));
  }

  /** Files that were given as messages, in front of those of another storage. */
  private record GivenFiles(List<Message> given, Storage behind) implements Storage {
    @Override
    public List<Message> load(String name) {
      Map<String, Message> byFile = new TreeMap<>();
      Stream.concat(behind.load(name).stream(), given.stream())
          .forEach(message -> byFile.put(Storage.fileOf(message).orElseThrow(), message));
      byFile.keySet().removeIf(file -> !Storage.covers(name, file));
      return List.copyOf(byFile.values());
    }

    @Override
    public void save(String name, String text) {
      behind.save(name, text);
    }

    @Override
    public void watch(Consumer<Message> inbox) {
      behind.watch(inbox);
    }

    @Override
    public void close() {
      behind.close();
    }
  }
}
