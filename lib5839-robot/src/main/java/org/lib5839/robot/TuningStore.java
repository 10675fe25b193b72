package org.lib5839.robot;

import java.util.List;
import org.lib5839.core.Alerts;
import org.lib5839.core.asset.Asset;
import org.lib5839.core.asset.BadFileException;
import org.lib5839.core.tuning.Tunables;
import org.lib5839.core.tuning.TuningFile;

/** Keeps the tunables in the project's tuning file. */
final class TuningStore {
  private static final String FILE = "tuning.txt";
  private static final String UNKNOWN_ALERT = "tuning/unknown";

  private TuningStore() {}

  /** Loads the file. A bad one stops start-up, since the robot would run on the wrong values. */
  static Tunables open(RobotFiles files) {
    Tunables tunables = new Tunables();
    files.read(FILE).map(TuningFile::read).ifPresent(tunables::load);
    return tunables;
  }

  /** Follows edits of the file. Call it once every tunable has been added. */
  static void watch(Tunables tunables, RobotFiles files, Alerts alerts) {
    files.watch(
        FILE,
        new RobotFiles.Listener() {
          @Override
          public void changed(Asset file) {
            load(TuningFile.read(file), tunables, alerts);
          }

          @Override
          public void removed(String name) {
            load(TuningFile.EMPTY, tunables, alerts);
          }
        });
  }

  static void save(Tunables tunables, RobotFiles files, Alerts alerts) {
    try {
      TuningFile base = files.latest(FILE).map(TuningFile::read).orElse(TuningFile.EMPTY);
      load(base, tunables, alerts);
      files.save(FILE, tunables.saveInto(base).text());
      alerts.clear("file/" + FILE);
    } catch (BadFileException e) {
      alerts.raise("file/" + FILE, e.getMessage() + " (nothing was saved over it)");
    }
  }

  private static void load(TuningFile file, Tunables tunables, Alerts alerts) {
    tunables.load(file);
    List<String> unknown = tunables.unknownNames();
    if (unknown.isEmpty()) {
      alerts.clear(UNKNOWN_ALERT);
    } else {
      alerts.raise(
          UNKNOWN_ALERT,
          "%s sets '%s'%s, which the program does not have; mend the name or delete the line"
              .formatted(
                  FILE,
                  unknown.get(0),
                  unknown.size() > 1 ? " and " + (unknown.size() - 1) + " more" : ""));
    }
  }
}
