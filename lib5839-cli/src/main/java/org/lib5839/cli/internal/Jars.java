package org.lib5839.cli.internal;

import com.google.common.base.Splitter;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The running program, as jars. */
public final class Jars {
  private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private Jars() {}

  /** Returns the jars and folders that this process's classes come from, in order. */
  public static List<Path> classPath() {
    return Splitter.on(File.pathSeparatorChar)
        .trimResults()
        .omitEmptyStrings()
        .splitToStream(System.getProperty("java.class.path"))
        .map(entry -> Path.of(entry).toAbsolutePath())
        .filter(Files::exists)
        .toList();
  }

  /** Returns a jar's bytes, or packs a folder: the same files always give the same bytes. */
  public static byte[] bytesOf(Path jarOrFolder) throws IOException {
    if (!Files.isDirectory(jarOrFolder)) {
      return Files.readAllBytes(jarOrFolder);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream jar = new ZipOutputStream(bytes)) {
      for (String name : Folders.list(jarOrFolder, any -> true)) {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(FIXED_TIME);
        jar.putNextEntry(entry);
        if (!name.endsWith("/")) {
          Files.copy(jarOrFolder.resolve(name), jar);
        }
      }
    }
    return bytes.toByteArray();
  }
}
