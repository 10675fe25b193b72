package org.lib5839.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Lists what is in a folder. */
public final class Folders {
  /** What a build or a run makes in a project's folder, which belongs to that one computer. */
  private static final Set<String> MADE_LOCALLY =
      Set.of("target/", "logs/", "selection.txt", "dashboard-token.txt", "tuning-sim.txt");

  private Folders() {}

  /**
   * Returns the relative names of the files and folders under a folder, in a fixed order, with
   * forward slashes, and with one at the end of a folder's name. Links are followed.
   *
   * @param wanted says whether to list a name, and whether to look inside a folder
   */
  public static List<String> list(Path folder, Predicate<String> wanted) throws IOException {
    List<String> names = new ArrayList<>();
    add(folder, "", wanted, names);
    return names;
  }

  /** Returns a project's own files, without what building and running it have left behind. */
  public static List<String> projectFiles(Path project, Predicate<String> wanted)
      throws IOException {
    return list(project, wanted.and(name -> !MADE_LOCALLY.contains(name))).stream()
        .filter(name -> !name.endsWith("/"))
        .toList();
  }

  private static void add(Path folder, String prefix, Predicate<String> wanted, List<String> names)
      throws IOException {
    List<String> children;
    try (Stream<Path> files = Files.list(folder)) {
      children = files.map(file -> String.valueOf(file.getFileName())).sorted().toList();
    }
    for (String child : children) {
      Path file = folder.resolve(child);
      if (Files.isRegularFile(file) && wanted.test(prefix + child)) {
        names.add(prefix + child);
      } else if (Files.isDirectory(file) && wanted.test(prefix + child + "/")) {
        if (Files.isSymbolicLink(file) && folder.toRealPath().startsWith(file.toRealPath())) {
          throw new IOException(file + ": it links to a folder that holds it; remove the link");
        }
        names.add(prefix + child + "/");
        add(file, prefix + child + "/", wanted, names);
      }
    }
  }
}
