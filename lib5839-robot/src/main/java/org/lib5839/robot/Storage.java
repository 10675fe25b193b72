package org.lib5839.robot;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lib5839.core.io.Message;

/**
 * Where a program's files come from and go. Content arrives as messages, so a log holds it, and a
 * replay has a storage that reads that log and saves nothing.
 */
interface Storage {
  /** Returns a message for a file, or for each in a folder whose name ends with a slash. */
  List<Message> load(String name);

  /** Saves a file, without waiting. */
  default void save(String name, String text) {}

  /** Starts to post a message whenever something that was loaded changes, or a save fails. */
  default void watch(Consumer<Message> inbox) {}

  /** Finishes saving, and stops watching. */
  default void close() {}

  /** Returns the name of the file that a message is about, if it is about one. */
  static Optional<String> fileOf(Message message) {
    return Stream.of(Topics.FILE, Topics.FILE_UNREADABLE, Topics.FILE_REMOVED)
        .filter(message.topic()::startsWith)
        .findFirst()
        .map(prefix -> message.topic().substring(prefix.length()));
  }

  /** Returns whether a file is the one named, or lies directly in the folder named. */
  static boolean covers(String name, String file) {
    return name.endsWith("/")
        ? file.startsWith(name) && file.indexOf('/', name.length()) < 0
        : file.equals(name);
  }
}
