package org.lib5839.robot;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lib5839.chassis.Drive;
import org.lib5839.chassis.Followable;
import org.lib5839.core.asset.Asset;
import org.lib5839.core.asset.BadFileException;
import org.lib5839.pursuit.Path;
import org.lib5839.pursuit.PathMotion;
import org.lib5839.pursuit.file.PathFile;
import org.lib5839.pursuit.file.PathFiles;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A path from a file that can be replaced without a rebuild; see {@link Robot#path}. It changes
 * only while the robot is disabled.
 */
public final class LivePath implements Supplier<Path>, Followable<PathMotion> {
  private static final Logger LOG = LoggerFactory.getLogger(LivePath.class);
  private static final String FOLDER = "paths/";

  private final String file;
  private final Function<PathFile, Path> choice;
  private final Runnable changed;
  private @Nullable Path path;

  private LivePath(String file, Function<PathFile, Path> choice, Runnable changed) {
    this.file = file;
    this.choice = choice;
    this.changed = changed;
  }

  static LivePath load(String name, Function<PathFile, Path> choice, Robot robot) {
    LivePath live = new LivePath(FOLDER + name, choice, robot.autos()::changed);
    Optional<Path> packed = live.readPacked();
    live.path = packed.orElse(null);
    robot
        .files()
        .watch(
            live.file,
            new RobotFiles.Listener() {
              @Override
              public void changed(Asset file) {
                live.use(live.read(file), "the project's folder");
              }

              @Override
              public void removed(String file) {
                packed.ifPresent(path -> live.use(path, "the program"));
              }
            });
    if (live.path == null) {
      // With nothing to fall back on, the reason why a dropped file was refused is the error.
      robot.files().read(live.file).ifPresent(live::read);
      throw new BadFileException(
          live.file, "there is no such file; put it in src/main/resources/paths, or in paths");
    }
    return live;
  }

  /** Returns the path as it is now. */
  @Override
  public Path get() {
    return Objects.requireNonNull(path);
  }

  /** Is called by {@link Drive#follow}, whose motion keeps the path as it is at that moment. */
  @Override
  public PathMotion motionOn(Drive drive) {
    return get().motionOn(drive);
  }

  private Optional<Path> readPacked() {
    return Asset.packedNames(file.substring(0, file.lastIndexOf('/'))).contains(file)
        ? Optional.of(read(Asset.packed(file)))
        : Optional.empty();
  }

  @CanIgnoreReturnValue
  private Path read(Asset asset) {
    return choice.apply(PathFiles.read(asset));
  }

  private void use(Path replacement, String source) {
    LOG.info("Using {} from {}", file, source);
    path = replacement;
    changed.run();
  }
}
