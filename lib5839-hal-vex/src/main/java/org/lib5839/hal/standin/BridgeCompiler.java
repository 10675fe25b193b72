package org.lib5839.hal.standin;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Compiles the bridge and its stand-in from the sources in the jar, and keeps the result. */
final class BridgeCompiler {
  private static final List<String> FLAGS =
      List.of("-std=gnu11", "-O1", "-D_GNU_SOURCE", "-D_XOPEN_SOURCE=700", "-D_DARWIN_C_SOURCE");

  private final String compiler;
  private final List<String> flags;
  private final Path cache;

  BridgeCompiler(String compiler, List<String> extraFlags, Path cache) {
    this.compiler = compiler;
    this.cache = cache;
    flags = Stream.concat(FLAGS.stream(), extraFlags.stream()).toList();
  }

  /** Uses {@code $CC} or {@code cc}, and the user's cache folder. */
  static BridgeCompiler standard() {
    Path home = Path.of(System.getProperty("user.home"));
    Path caches = Path.of(environment("XDG_CACHE_HOME", home.resolve(".cache").toString()));
    return new BridgeCompiler(environment("CC", "cc"), List.of(), caches.resolve("lib5839"));
  }

  /** Returns the program, which is compiled only if these sources have not been before. */
  Path program() throws IOException {
    if (System.getProperty("os.name").startsWith("Windows")) {
      throw new IOException("the stand-in Brain needs pseudo-terminals; on Windows, run it in WSL");
    }
    Map<String, String> sources = packedSources();
    Path program = cache.resolve("standin-" + digest(sources)).toAbsolutePath();
    if (!Files.isExecutable(program)) {
      Path folder = workFolder();
      try {
        Files.move(compile(sources, folder), program, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Folders.delete(folder);
      }
    }
    return program;
  }

  private Path workFolder() throws IOException {
    try {
      return Files.createTempDirectory(Files.createDirectories(cache), "build");
    } catch (IOException e) {
      throw new IOException(
          "cannot keep the compiled bridge in "
              + cache
              + "; set XDG_CACHE_HOME to a folder of yours",
          e);
    }
  }

  private Path compile(Map<String, String> sources, Path folder) throws IOException {
    List<String> command =
        new ArrayList<>(List.of(compiler, "-o", "program", "-iquote", "standin"));
    command.addAll(flags);
    for (Map.Entry<String, String> source : sources.entrySet()) {
      Path file = folder.resolve(source.getKey());
      Files.createDirectories(file.getParent());
      Files.writeString(file, source.getValue());
      if (source.getKey().endsWith(".c")) {
        command.add(source.getKey());
      }
    }
    command.add("-lm");
    Process process;
    try {
      process =
          new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    } catch (IOException e) {
      throw new IOException(
          "running the bridge on this computer needs a C compiler, and '"
              + compiler
              + "' was not found; install gcc (on macOS: xcode-select --install) or set CC",
          e);
    }
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException("'" + compiler + "' could not compile the bridge:\n" + output);
    }
    return folder.resolve("program");
  }

  private static Map<String, String> packedSources() throws IOException {
    URI location;
    try {
      location = BridgeCompiler.class.getProtectionDomain().getCodeSource().getLocation().toURI();
    } catch (URISyntaxException e) {
      throw new IOException("cannot find the jar that holds the bridge's sources", e);
    }
    if (Files.isDirectory(Path.of(location))) {
      return sourcesIn(Path.of(location));
    }
    try (FileSystem jar = FileSystems.newFileSystem(Path.of(location))) {
      return sourcesIn(jar.getPath("/"));
    }
  }

  private static Map<String, String> sourcesIn(Path classes) throws IOException {
    Path root = classes.resolve("org/lib5839/hal/bridge");
    Map<String, String> sources = new TreeMap<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        sources.put(root.relativize(file).toString(), Files.readString(file));
      }
    }
    return sources;
  }

  private String digest(Map<String, String> sources) {
    String all = compiler + flags + System.getProperty("os.arch") + sources;
    try {
      byte[] hash =
          MessageDigest.getInstance("SHA-256").digest(all.getBytes(StandardCharsets.UTF_8));
      return HexFormat.of().formatHex(hash, 0, 12);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  private static String environment(String name, String otherwise) {
    String value = System.getenv(name);
    return value == null || value.isBlank() ? otherwise : value;
  }
}
