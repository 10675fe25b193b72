package org.lib5839.core.asset;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableSortedSet;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** Finds files on the class path, whether that is a jar or a build's folder of classes. */
final class PackedFiles {
  private static final int MOST_SUGGESTED = 12;

  private PackedFiles() {}

  static URL find(String name) {
    String resource = resourceName(name);
    URL url = loader().getResource(resource);
    try {
      if (url == null) {
        throw new BadFileException(
            name,
            "no such file is packed with the program; put it in src/main/resources"
                + neighbors(resource));
      }
      if (isFolder(url)) {
        throw new BadFileException(name, "this is a folder; name a file in it");
      }
    } catch (IOException e) {
      throw new BadFileException(name, 0, "cannot be read: " + IoReasons.of(e), e);
    }
    return url;
  }

  static URLConnection open(URL url) throws IOException {
    URLConnection connection = url.openConnection();
    // A cached jar is shared, so closing it would break other readers.
    connection.setUseCaches(false);
    return connection;
  }

  static List<String> list(String folder) throws IOException {
    String resource = resourceName(folder);
    String prefix = resource.isEmpty() ? "" : resource + "/";
    ImmutableSortedSet.Builder<String> names = ImmutableSortedSet.naturalOrder();
    for (URL url : Collections.list(loader().getResources(prefix))) {
      if (open(url) instanceof JarURLConnection connection) {
        try (JarFile jar = connection.getJarFile()) {
          jar.stream()
              .map(JarEntry::getName)
              .filter(name -> name.startsWith(prefix) && name.length() > prefix.length())
              .filter(name -> name.indexOf('/', prefix.length()) < 0)
              .forEach(names::add);
        }
      } else if (isFolder(url)) {
        try (Stream<Path> files = Files.list(onDisk(url))) {
          files
              .filter(Files::isRegularFile)
              .forEach(file -> names.add(prefix + file.getFileName()));
        }
      }
    }
    return names.build().asList();
  }

  private static String neighbors(String resource) throws IOException {
    List<String> names = list(resource.substring(0, resource.lastIndexOf('/') + 1));
    return names.isEmpty() || names.size() > MOST_SUGGESTED
        ? ""
        : ", or use one of " + String.join(", ", names);
  }

  private static boolean isFolder(URL url) throws IOException {
    if (open(url) instanceof JarURLConnection connection) {
      try (JarFile jar = connection.getJarFile()) {
        String entry = connection.getEntryName();
        return entry == null || jar.getJarEntry(entry).isDirectory();
      }
    }
    return url.getProtocol().equals("file") && Files.isDirectory(onDisk(url));
  }

  private static Path onDisk(URL url) throws IOException {
    try {
      return Path.of(url.toURI());
    } catch (URISyntaxException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private static String resourceName(String name) {
    return CharMatcher.is('/').trimFrom(name.replace('\\', '/'));
  }

  private static ClassLoader loader() {
    return Objects.requireNonNullElse(
        Thread.currentThread().getContextClassLoader(), ClassLoader.getSystemClassLoader());
  }
}
