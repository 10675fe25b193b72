package org.lib5839.robot;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.asset.Asset;
import org.lib5839.core.asset.AtomicFiles;
import org.lib5839.core.asset.BadFileException;
import org.lib5839.core.io.Message;

/** The project's folder. One thread saves and polls, so that no tick waits for the disk. */
final class FolderStorage implements Storage {
  private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(200);
  private static final long CLOSE_MILLIS = 5000;
  private static final int MOST_FILES = 200;

  private final Path folder;
  private final Set<String> watched = new LinkedHashSet<>();
  private final Map<String, String> delivered = new HashMap<>();
  private final Map<String, String> unsaved = new ConcurrentHashMap<>();
  private Map<String, String> lastSeen = Map.of();
  private @Nullable Thread thread;
  private volatile boolean closing;

  FolderStorage(Path folder) {
    this.folder = folder;
  }

  @Override
  public List<Message> load(String name) {
    watched.add(name);
    Map<String, String> found = stamps(name);
    delivered.putAll(found);
    return found.keySet().stream().map(this::read).toList();
  }

  @Override
  public void save(String name, String text) {
    unsaved.put(name, text);
  }

  @Override
  public void watch(Consumer<Message> inbox) {
    thread = new Thread(() -> work(inbox), "project files");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void close() {
    closing = true;
    if (thread != null) {
      LockSupport.unpark(thread);
      Uninterruptibles.joinUninterruptibly(thread, Duration.ofMillis(CLOSE_MILLIS));
    }
  }

  private void work(Consumer<Message> inbox) {
    while (!closing) {
      LockSupport.parkNanos(POLL_NANOS);
      saveAll(inbox);
      poll(inbox);
    }
    saveAll(inbox);
  }

  private void saveAll(Consumer<Message> inbox) {
    for (Map.Entry<String, String> file : Map.copyOf(unsaved).entrySet()) {
      unsaved.remove(file.getKey(), file.getValue());
      String alert = Topics.RAISE + "save/" + file.getKey();
      try {
        AtomicFiles.write(folder.resolve(file.getKey()), file.getValue());
        delivered.putAll(stamps(file.getKey()));
        inbox.accept(new Message(alert, ""));
      } catch (IOException e) {
        inbox.accept(new Message(alert, String.valueOf(e.getMessage())));
      }
    }
  }

  private void poll(Consumer<Message> inbox) {
    Map<String, String> seen = new TreeMap<>();
    watched.forEach(name -> seen.putAll(stamps(name)));
    seen.forEach(
        (name, stamp) -> {
          // A file is read once two polls agree, so as not to catch it half copied.
          if (stamp.equals(lastSeen.get(name)) && !stamp.equals(delivered.put(name, stamp))) {
            inbox.accept(read(name));
          }
        });
    for (String name : List.copyOf(delivered.keySet())) {
      if (!seen.containsKey(name) && !lastSeen.containsKey(name)) {
        delivered.remove(name);
        inbox.accept(new Message(Topics.FILE_REMOVED + name, ""));
      }
    }
    lastSeen = seen;
  }

  private Message read(String name) {
    try {
      return Messages.file(name, Asset.file(folder.resolve(name)).text());
    } catch (BadFileException e) {
      return new Message(Topics.FILE_UNREADABLE + name, e.reason());
    }
  }

  /** Returns, for each file that a name covers, a text that changes when the file does. */
  private Map<String, String> stamps(String name) {
    Map<String, String> stamps = new TreeMap<>();
    for (String file : name.endsWith("/") ? list(name) : List.of(name)) {
      stamp(folder.resolve(file)).ifPresent(stamp -> stamps.put(file, stamp));
    }
    return stamps;
  }

  private static Optional<String> stamp(Path file) {
    try {
      BasicFileAttributes about = Files.readAttributes(file, BasicFileAttributes.class);
      return about.isRegularFile()
          ? Optional.of(about.lastModifiedTime() + " " + about.size() + " " + about.fileKey())
          : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private List<String> list(String name) {
    try (Stream<Path> files = Files.list(folder.resolve(name))) {
      return files
          .map(file -> String.valueOf(file.getFileName()))
          .filter(file -> !file.startsWith(".") && file.chars().noneMatch(Character::isISOControl))
          .sorted()
          .limit(MOST_FILES)
          .map(file -> name + file)
          .toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }
}
