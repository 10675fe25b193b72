package org.lib5839.robot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.lib5839.core.Alerts;
import org.lib5839.core.asset.Asset;
import org.lib5839.core.asset.BadFileException;
import org.lib5839.core.io.Message;

/**
 * The text files of the project's folder, as a program may use them: their content enters as an
 * input, and saving never makes a tick wait. A headless simulation or a replay saves nothing.
 *
 * <p>Names are relative to the folder, with forward slashes. A file may be up to 10 MB.
 */
public final class RobotFiles {
  /** Takes a file's content. */
  public interface Listener {
    /**
     * Takes a new or changed file. Throwing an {@link IllegalArgumentException} refuses it, which
     * raises an alert; the listener should then keep what it had.
     */
    void changed(Asset file);

    /** Learns that a file has been deleted. */
    default void removed(String name) {}
  }

  private record Watch(String name, Listener listener) {}

  private final Storage storage;
  private final Map<String, List<Message>> loaded = new LinkedHashMap<>();
  private final Map<String, Message> latest = new HashMap<>();
  private final Map<String, Message> pending = new LinkedHashMap<>();
  private final List<Watch> watches = new ArrayList<>();
  private Alerts alerts = new Alerts();
  private boolean started;

  RobotFiles(Storage storage) {
    this.storage = storage;
  }

  /** The robot's alerts come later, for its description depends on the tuning file. */
  void raiseOn(Alerts robotAlerts) {
    alerts = robotAlerts;
  }

  /**
   * Returns a file, if it exists. Call it while the program initialises.
   *
   * @throws BadFileException if it exists and cannot be read
   */
  public Optional<Asset> read(String name) {
    return load(name).stream().findFirst().map(message -> contentOf(name, message));
  }

  /**
   * Hands a file to a listener now if it exists, and again at the first disabled moment after each
   * change. Call it while the program initialises.
   *
   * @param name a file, or a folder with a slash at its end for the first 200 files in it
   */
  public void watch(String name, Listener listener) {
    Watch watch = new Watch(name, listener);
    load(name).forEach(message -> deliver(Storage.fileOf(message).orElseThrow(), message, watch));
    watches.add(watch);
  }

  /** Saves a file atomically, in the background. A failure raises an alert. */
  public void save(String name, String text) {
    checkName(name);
    latest.put(name, new Message(Topics.FILE + name, text));
    pending.remove(name);
    storage.save(name, text);
  }

  /**
   * Returns a file's newest text, even if its listeners have not had it yet. Throws if it is
   * unreadable.
   */
  Optional<Asset> latest(String name) {
    return Optional.ofNullable(latest.get(name)).map(message -> contentOf(name, message));
  }

  List<String> watched() {
    return watches.stream().map(Watch::name).distinct().toList();
  }

  /** Ends start-up, and returns all that was loaded in it. */
  List<Message> start() {
    started = true;
    return loaded.values().stream().flatMap(List::stream).distinct().toList();
  }

  void receive(String name, Message message) {
    if (watches.stream().anyMatch(watch -> Storage.covers(watch.name(), name))) {
      keep(name, message);
      pending.put(name, message);
    }
  }

  void deliverPending() {
    while (!pending.isEmpty()) {
      String name = pending.keySet().iterator().next();
      Message message = Objects.requireNonNull(pending.remove(name));
      alerts.clear("file/" + name);
      watches.stream()
          .filter(watch -> Storage.covers(watch.name(), name))
          .forEach(watch -> deliver(name, message, watch));
    }
  }

  private List<Message> load(String name) {
    if (started) {
      throw new IllegalStateException("read or watch '" + name + "' in initialize, not later");
    }
    checkName(name);
    List<Message> messages = loaded.computeIfAbsent(name, storage::load);
    messages.forEach(message -> keep(Storage.fileOf(message).orElseThrow(), message));
    return messages;
  }

  private void keep(String name, Message message) {
    if (message.topic().startsWith(Topics.FILE_REMOVED)) {
      latest.remove(name);
    } else {
      latest.put(name, message);
    }
  }

  private void deliver(String name, Message message, Watch watch) {
    try {
      if (message.topic().startsWith(Topics.FILE_REMOVED)) {
        watch.listener().removed(name);
      } else {
        watch.listener().changed(contentOf(name, message));
      }
    } catch (IllegalArgumentException e) {
      alerts.raise("file/" + name, e.getMessage() + " (the file is not in use)");
    }
  }

  private static Asset contentOf(String name, Message message) {
    if (message.topic().startsWith(Topics.FILE_UNREADABLE)) {
      throw new BadFileException(name, message.text());
    }
    return Asset.ofText(name, message.text());
  }

  private static void checkName(String name) {
    if (name.isEmpty()
        || name.startsWith("/")
        || ("/" + name + "/").contains("/../")
        || name.chars().anyMatch(c -> c == '\\' || c == ':' || Character.isISOControl(c))) {
      throw new IllegalArgumentException(
          "'" + name + "' is not inside the project's folder; use a name such as paths/rush.txt");
    }
  }
}
