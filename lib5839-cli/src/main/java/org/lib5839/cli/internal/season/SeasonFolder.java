package org.lib5839.cli.internal.season;

import static com.google.common.io.RecursiveDeleteOption.ALLOW_INSECURE;

import com.google.common.io.MoreFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.lib5839.cli.internal.Folders;
import org.lib5839.core.asset.Asset;
import org.lib5839.core.asset.AtomicFiles;

/** The folder of a season project that is being started or updated. */
final class SeasonFolder {
  private static final String POM = "pom.xml";
  private static final String LIBRARY = "lib";

  /** Tuning belongs to one robot, and the rest is written afresh or is another tool's. */
  private static final Set<String> NOT_COPIED =
      Set.of(POM, LIBRARY + "/", "tuning.txt", ".git", ".git/", ".idea/", ".vscode/");

  private static final Set<String> HARMLESS = Set.of(".git", ".DS_Store");

  private final Path folder;
  private final Path source;

  SeasonFolder(Path folder, Path source) throws IOException {
    this.folder = Files.exists(folder) ? folder.toRealPath() : folder.toAbsolutePath().normalize();
    this.source = source.toRealPath();
  }

  Path path() {
    return folder;
  }

  void create(Library library) throws IOException {
    checkIsFree();
    String pom = library.dependOnIt(renamed(readPom(source)));
    List<String> files = Folders.projectFiles(source, name -> !NOT_COPIED.contains(name));
    Files.createDirectories(folder);
    try {
      for (String name : files) {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.copy(source.resolve(name), folder.resolve(name));
      }
      // A download as a zip file loses the permission.
      folder.resolve("robot").toFile().setExecutable(true, /* ownerOnly= */ false);
      library.writeTo(folder.resolve(LIBRARY));
      AtomicFiles.write(folder.resolve(POM), pom);
    } catch (IOException e) {
      for (Path written : contents()) {
        MoreFiles.deleteRecursively(written, ALLOW_INSECURE);
      }
      throw e;
    }
  }

  /** The order leaves a project that builds, wherever it is interrupted. */
  void update(Library library) throws IOException {
    if (folder.equals(source)) {
      throw refusal("it is the project that is running; run this in a newer checkout of lib5839");
    }
    String pom = library.dependOnIt(readPom(folder));
    library.writeTo(folder.resolve(LIBRARY));
    AtomicFiles.write(folder.resolve(POM), pom);
    library.removeOtherCopiesFrom(folder.resolve(LIBRARY));
  }

  private void checkIsFree() throws IOException {
    if (folder.startsWith(source)) {
      throw refusal("it is inside the project that is being copied; choose a folder outside it");
    }
    if (folder.toString().contains(File.pathSeparator)) {
      throw refusal("Java cannot run from a path with '" + File.pathSeparator + "' in it");
    }
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw refusal("it is a file; name a new or empty folder");
    }
    if (Files.exists(folder) && !contents().isEmpty()) {
      throw refusal(
          "it is not empty; name a new or empty folder, or add --update to renew a project's library");
    }
  }

  private List<Path> contents() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> !HARMLESS.contains(String.valueOf(file.getFileName()))).toList();
    }
  }

  private String renamed(String pom) {
    String name =
        String.valueOf(folder.getFileName())
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-")
            .replaceAll("^-|-$", "");
    return pom.replaceFirst(
        "(<groupId>team</groupId>\\s*<artifactId>)[^<]+",
        "$1" + (name.isEmpty() ? "season" : name));
  }

  private static String readPom(Path project) {
    Path file = project.resolve(POM);
    String pom = Files.isRegularFile(file) ? Asset.file(file).text() : "";
    if (!Library.isNamedIn(pom)) {
      throw new IllegalArgumentException(
          project + ": it is not a season project, for it has no pom.xml that names lib5839-cli");
    }
    return pom;
  }

  private IllegalArgumentException refusal(String reason) {
    return new IllegalArgumentException(folder + ": " + reason);
  }
}
