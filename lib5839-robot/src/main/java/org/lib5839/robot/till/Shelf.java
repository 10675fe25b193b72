package org.lib5839.robot.till;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.lib5839.core.asset.Asset;
import org.lib5839.core.asset.BadFileException;
import org.lib5839.robot.Autos;
import org.lib5839.robot.Robot;
import org.lib5839.robot.RobotFiles;
import org.lib5839.robot.Routine;
import org.lib5839.robot.till.internal.Checker;
import org.lib5839.robot.till.internal.Menus;
import org.lib5839.robot.till.internal.Parser;
import org.lib5839.robot.till.internal.Program;

/** Keeps the selector's routines in step with the Till files, and with the paths that they name. */
final class Shelf {
  private static final String PROGRAMS = "blocks";
  private static final String PATHS = "paths";
  // Notepad adds ".txt" unasked, and that deserves an alert. Any other file here is ignored.
  private static final Pattern MEANT_AS_PROGRAM = Pattern.compile("(?i).*\\.till(\\.txt)?");

  private final Robot robot;
  private final Equipment equipment;
  private final Runner runner;
  private final Map<String, Asset> sources = new TreeMap<>();
  private final Map<String, Machine> machines = new TreeMap<>();
  private final Set<String> listed = new LinkedHashSet<>();
  private String menusJson = "";
  private String digestsJson = "";
  private boolean open;

  Shelf(Robot robot, Equipment equipment) {
    this.robot = robot;
    this.equipment = equipment;
    runner = new Runner(robot, this::selected);
  }

  void open() {
    robot.log().add(Menus.LOGGED, String.class, () -> menusJson);
    robot.log().add(Program.LOGGED, String.class, () -> digestsJson);
    follow(PATHS, equipment.paths(), this::pathChanged);
    follow(PROGRAMS, sources, this::reload);
    open = true;
    List.copyOf(sources.keySet()).forEach(this::reload);
    publish();
  }

  private Optional<Machine> selected() {
    return robot.autos().selected().map(routine -> machines.get(routine.name()));
  }

  /** Keeps a folder's files in a map by name. One in the project hides a packed one. */
  private void follow(String folder, Map<String, Asset> files, Consumer<String> changed) {
    List<String> packed = Asset.packedNames(folder);
    BiConsumer<String, Optional<Asset>> update =
        (file, content) -> {
          String name = file.substring(folder.length() + 1);
          files.compute(name, (unused, before) -> content.orElse(null));
          if (open) {
            changed.accept(name);
            publish();
          }
        };
    packed.forEach(file -> update.accept(file, Optional.of(Asset.packed(file))));
    robot
        .files()
        .watch(
            folder + "/",
            new RobotFiles.Listener() {
              @Override
              public void changed(Asset file) {
                update.accept(file.name(), Optional.of(file));
              }

              @Override
              public void removed(String file) {
                update.accept(file, Optional.of(file).filter(packed::contains).map(Asset::packed));
              }
            });
  }

  /** A program holds its paths as they were when it loaded, and may have been waiting for one. */
  private void pathChanged(String path) {
    for (String file : List.copyOf(sources.keySet())) {
      if (robot.alerts().isRaised(alertOf(file))
          || machines.values().stream().anyMatch(m -> m.isFrom(file) && m.follows(path))) {
        reload(file);
      }
    }
  }

  private void reload(String file) {
    if (!MEANT_AS_PROGRAM.matcher(file).matches()) {
      return;
    }
    Asset source = sources.get(file);
    try {
      if (source == null) {
        machines.values().removeIf(machine -> machine.isFrom(file));
      } else {
        String name = freeName(file);
        Program program = Parser.parse(source);
        Checker.check(program, equipment.menus(), robot.field());
        machines.put(name, ScriptCompiler.compile(program, robot, equipment));
      }
      robot.alerts().clear(alertOf(file));
    } catch (BadFileException e) {
      boolean kept = machines.values().stream().anyMatch(machine -> machine.isFrom(file));
      robot
          .alerts()
          .raise(
              alertOf(file),
              e.getMessage() + (kept ? " (the earlier version stays)" : " (it is not in use)"));
    }
  }

  private String freeName(String file) {
    String name = Program.routineName(PROGRAMS + "/" + file);
    if (!listed.contains(name)
        && robot.autos().all().stream().anyMatch(routine -> routine.name().equals(name))) {
      throw new BadFileException(
          PROGRAMS + "/" + file, "a Java routine is named '" + name + "' already; rename the file");
    }
    return name;
  }

  private static String alertOf(String file) {
    return PROGRAMS + "/" + file;
  }

  /** Lists them all afresh, so that their order does not depend on which was saved last. */
  private void publish() {
    Autos autos = robot.autos();
    Optional<String> chosen = autos.selected().map(Routine::name);
    listed.forEach(autos::remove);
    listed.clear();
    ObjectNode digests = JsonNodeFactory.instance.objectNode();
    machines.forEach(
        (name, machine) -> {
          machine.describeTo(autos.add(name, auto -> runner.runAutonomous(machine, auto)));
          listed.add(name);
          digests.put(name, machine.program().digest());
        });
    if (chosen.isPresent() && autos.selected().isEmpty()) {
      robot
          .alerts()
          .raise("routine/missing", "the routine '" + chosen.get() + "' is gone; select another");
    }
    runner.forgetUnless(machines.values());
    menusJson = equipment.menus().toJson();
    digestsJson = digests.toString();
  }
}
