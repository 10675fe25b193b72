package org.lib5839.robot.till;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lib5839.core.action.Action;
import org.lib5839.robot.Robot;
import org.lib5839.robot.mechanism.Mechanism;

/**
 * Lets a program run Till files. Each {@code NAME.till} in the project's {@code blocks} folder, or
 * packed in {@code src/main/resources/blocks}, becomes the routine {@code NAME}.
 *
 * <p>A block program reaches the drive, the controllers, the path files, every sensor's readings,
 * the description's motors and outputs that belong to no drivetrain or mechanism, and whatever is
 * offered here. It reaches nothing else.
 */
public final class BlockPrograms {
  private final Robot robot;
  private final Equipment equipment;
  private boolean loaded;

  private BlockPrograms(Robot robot) {
    this.robot = robot;
    equipment = new Equipment(robot);
  }

  /** Starts to set up block programs. Finish with {@link #load}. */
  public static BlockPrograms on(Robot robot) {
    return new BlockPrograms(robot);
  }

  /** Offers mechanisms, under their own names. */
  @CanIgnoreReturnValue
  public BlockPrograms mechanisms(Mechanism... mechanisms) {
    requireUnloaded();
    Stream.of(mechanisms).forEach(equipment::addMechanism);
    return this;
  }

  /** Offers an action, for {@code do "name"}. The supplier is called each time that it runs. */
  @CanIgnoreReturnValue
  public BlockPrograms action(String name, Supplier<Action> action) {
    requireUnloaded();
    equipment.addAction(name, action);
    return this;
  }

  /**
   * Offers several motors as one.
   *
   * @param motors the names of motors that belong to no drivetrain or mechanism
   */
  @CanIgnoreReturnValue
  public BlockPrograms motorGroup(String name, String... motors) {
    requireUnloaded();
    equipment.addGroup(name, List.of(motors));
    return this;
  }

  /**
   * Adds the files' routines, and follows the files from now on. A change takes effect while the
   * robot is disabled; a file with a mistake raises an alert, and its last good version stays.
   *
   * <p>Call it once, while the program initialises, after the Java routines have been added.
   */
  public void load() {
    requireUnloaded();
    loaded = true;
    new Shelf(robot, equipment).open();
  }

  private void requireUnloaded() {
    if (loaded) {
      throw new IllegalStateException("block programs are loaded already; call load() once, last");
    }
  }
}
