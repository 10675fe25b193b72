package org.lib5839.cli.internal.season;

import static com.google.common.io.RecursiveDeleteOption.ALLOW_INSECURE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.lib5839.cli.internal.Folders;
import org.lib5839.cli.internal.Jars;
import org.lib5839.core.asset.AtomicFiles;

/**
 * The library that is running, to be written out as a Maven repository.
 *
 * <p>Maven never fetches one version twice, so the copy's version has a digest of its content in
 * it. It can then be mistaken neither for another copy nor for a release.
 */
final class Library {
  private static final String GROUP_FOLDER = "org/lib5839";
  private static final String COPY_MARK = "-copy-";
  private static final String CLI = "lib5839-cli";
  private static final Pattern COORDINATES =
      Pattern.compile("(<artifactId>(lib5839-[a-z-]+)</artifactId>\\s*<version>)([^<]+)");
  private static final Pattern PACKED_POM =
      Pattern.compile("META-INF/maven/org\\.lib5839/[^/]+/pom\\.xml");

  private record Module(String name, String version, String pom, Path classes) {}

  private final List<Module> modules;
  private final String parentPom;
  private final Path project;
  private final String version;

  private Library(List<Module> modules, Path project) throws IOException {
    this.modules = modules;
    this.project = project;
    parentPom = Resources.toString(Resources.getResource(Library.class, "pom.xml"), UTF_8);
    Hasher digest = Hashing.sha256().newHasher();
    for (Module module : modules) {
      digest.putString(module.pom(), UTF_8).putBytes(Jars.bytesOf(module.classes()));
    }
    Module cli =
        modules.stream()
            .filter(module -> module.name().equals(CLI))
            .findFirst()
            .orElseThrow(() -> new IOException(CLI + " is not on the class path; use ./robot"));
    version = cli.version() + COPY_MARK + digest.hash().toString().substring(0, 10);
  }

  /** Finds the library's modules on a project's class path. */
  static Library on(List<Path> classPath, Path project) throws IOException {
    List<Module> modules = new ArrayList<>();
    for (Path entry : classPath) {
      pomOf(entry).flatMap(pom -> module(pom, entry)).ifPresent(modules::add);
    }
    return new Library(modules, project);
  }

  static boolean isNamedIn(String pom) {
    return COORDINATES.matcher(pom).results().anyMatch(found -> found.group(2).equals(CLI));
  }

  String version() {
    return version;
  }

  /** Returns a POM with this copy's version on every module of the library. */
  String dependOnIt(String pom) {
    return COORDINATES.matcher(pom).replaceAll("$1" + Matcher.quoteReplacement(version));
  }

  void writeTo(Path repository) throws IOException {
    write(repository, "lib5839-parent", ".pom", dependOnIt(parentPom).getBytes(UTF_8));
    for (Module module : modules) {
      write(repository, module.name(), ".pom", dependOnIt(module.pom()).getBytes(UTF_8));
      write(repository, module.name(), ".jar", Jars.bytesOf(module.classes()));
      // The sources let an editor show the Javadoc.
      Path inCheckout = project.resolveSibling(module.name()).resolve("src/main/java");
      Path inProject = fileIn(project.resolve("lib"), module.name(), "-sources.jar");
      Path sources = Files.exists(inProject) ? inProject : inCheckout;
      if (Files.exists(sources)) {
        write(repository, module.name(), "-sources.jar", Jars.bytesOf(sources));
      }
    }
  }

  void removeOtherCopiesFrom(Path repository) throws IOException {
    Path group = repository.resolve(GROUP_FOLDER);
    for (String name : Folders.list(group, any -> true)) {
      if (name.endsWith("/") && name.contains(COPY_MARK) && !name.contains(version)) {
        MoreFiles.deleteRecursively(group.resolve(name), ALLOW_INSECURE);
      }
    }
  }

  @SuppressWarnings("deprecation") // SHA-1 is the checksum that Maven asks for.
  private void write(Path repository, String module, String ending, byte[] content)
      throws IOException {
    AtomicFiles.write(fileIn(repository, module, ending), content);
    AtomicFiles.write(
        fileIn(repository, module, ending + ".sha1"), Hashing.sha1().hashBytes(content).toString());
  }

  private Path fileIn(Path repository, String module, String ending) {
    return repository.resolve(
        String.join("/", GROUP_FOLDER, module, version, module + "-" + version + ending));
  }

  /** A module's POM names its parent first, and itself second. */
  private static Optional<Module> module(String pom, Path classes) {
    return COORDINATES
        .matcher(pom)
        .results()
        .limit(2)
        .filter(found -> pom.contains("lib5839-parent") && !found.group(2).endsWith("-parent"))
        .findFirst()
        .map(found -> new Module(found.group(2), found.group(3), pom, classes));
  }

  private static Optional<String> pomOf(Path entry) throws IOException {
    if (Files.isDirectory(entry)) {
      Path pom = entry.resolve("../../pom.xml").normalize();
      boolean isModule = entry.endsWith("target/classes") && Files.exists(pom);
      return isModule ? Optional.of(Files.readString(pom)) : Optional.empty();
    }
    try (ZipFile jar = new ZipFile(entry.toFile())) {
      Optional<? extends ZipEntry> pom =
          jar.stream().filter(file -> PACKED_POM.matcher(file.getName()).matches()).findFirst();
      if (pom.isEmpty()) {
        return Optional.empty();
      }
      try (InputStream in = jar.getInputStream(pom.get())) {
        return Optional.of(new String(in.readAllBytes(), UTF_8));
      }
    }
  }
}
