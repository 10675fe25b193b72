package org.lib5839.pursuit.file;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lib5839.core.asset.BadFileException;
import org.lib5839.pursuit.Path;

/**
 * What a path file holds. Each way of picking a path throws a {@link BadFileException} that lists
 * the choices if it cannot give exactly one.
 *
 * @param name the file's name, for messages
 * @param entries its paths in order, empty ones included
 * @param notes what was passed over in reading it, in words for the user
 */
public record PathFile(
    String name, PathFormat format, List<PathEntry> entries, List<String> notes) {
  private static final int MOST_LISTED = 40;

  public PathFile {
    entries = List.copyOf(entries);
    notes = List.copyOf(notes);
  }

  /** Returns every path that has points, in order. */
  public List<Path> paths() {
    return entries.stream().flatMap(entry -> entry.path().stream()).toList();
  }

  /** Returns the file's only path. */
  public Path path() {
    List<Path> paths = paths();
    if (paths.isEmpty()) {
      throw new BadFileException(name, "no path in it has any points; draw one and save it again");
    }
    if (paths.size() > 1) {
      throw refusal("it holds " + paths.size() + " paths, so pick one by name or number");
    }
    return paths.get(0);
  }

  /** Returns the path with a name. */
  public Path path(String pathName) {
    return path(numberOf(pathName));
  }

  /** Returns the path at a position in the file, counted from 1. */
  public Path path(int number) {
    if (number < 1 || number > entries.size()) {
      throw refusal("there is no path number " + number);
    }
    return entries
        .get(number - 1)
        .path()
        .orElseThrow(() -> refusal("path " + number + " has no points"));
  }

  /** Returns the position in the file, counted from 1, of the path with a name. */
  public int numberOf(String pathName) {
    List<Integer> found =
        IntStream.rangeClosed(1, entries.size())
            .filter(number -> entries.get(number - 1).label().equals(pathName))
            .boxed()
            .toList();
    if (found.isEmpty()) {
      throw refusal("there is no path named " + Excerpt.of(pathName));
    }
    if (found.size() > 1) {
      throw refusal(
          found.size() + " paths are named " + Excerpt.of(pathName) + ", so pick one by number");
    }
    return found.get(0);
  }

  private BadFileException refusal(String reason) {
    String choices =
        IntStream.range(0, Math.min(entries.size(), MOST_LISTED))
            .mapToObj(i -> (i + 1) + " " + Excerpt.of(entries.get(i).label()))
            .collect(
                Collectors.joining(", ", "; it has ", entries.size() > MOST_LISTED ? ", ..." : ""));
    return new BadFileException(name, reason + (entries.isEmpty() ? "" : choices));
  }
}
