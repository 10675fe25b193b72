package org.lib5839.core.asset;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.lib5839.core.Require;

/**
 * The content of a file, read once and never changed. It may be packed in the program's jar (under
 * {@code src/main/resources}), lie on disk or come from memory.
 *
 * <p>A file that is missing, unreadable or over the size limit is refused with a {@link
 * BadFileException} when the asset is made, so make assets at start-up and not in a match.
 */
public final class Asset {
  /** The size limit in bytes, unless another is given: 10 MB. */
  public static final int DEFAULT_LIMIT = 10_000_000;

  private final String name;
  private final byte[] content;

  private Asset(String name, byte[] content) {
    this.name = name;
    this.content = content;
  }

  /** Reads a file that is packed with the program, such as {@code "paths/rush.txt"}. */
  public static Asset packed(String name) {
    URL url = PackedFiles.find(name);
    try {
      URLConnection connection = PackedFiles.open(url);
      try (InputStream in = connection.getInputStream()) {
        checkSize(name, connection.getContentLengthLong(), DEFAULT_LIMIT);
        return read(name, in, DEFAULT_LIMIT);
      }
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /**
   * Lists the files directly inside a packed folder, sorted, by names that {@link #packed} takes. A
   * folder that does not exist has none.
   */
  public static List<String> packedNames(String folder) {
    try {
      return PackedFiles.list(folder);
    } catch (IOException e) {
      throw unreadable(folder, e);
    }
  }

  /** Reads a file on disk. */
  public static Asset file(Path file) {
    return file(file, DEFAULT_LIMIT);
  }

  /**
   * Reads a file on disk of at most {@code limit} bytes. A pipe or a device, which has no size, is
   * read no further than the limit.
   */
  public static Asset file(Path file, int limit) {
    Require.between("the size limit", limit, 0, Integer.MAX_VALUE - 16);
    String name = file.toString();
    if (Files.isDirectory(file)) {
      throw new BadFileException(name, "this is a folder; name a file in it");
    }
    try {
      checkSize(name, Files.size(file), limit);
      try (InputStream in = Files.newInputStream(file)) {
        return read(name, in, limit);
      }
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /** Copies bytes, such as an upload's, within the default limit. The name is for messages. */
  public static Asset ofBytes(String name, byte[] bytes) {
    checkSize(name, bytes.length, DEFAULT_LIMIT);
    return new Asset(name, bytes.clone());
  }

  /** Holds text as UTF-8, within the default limit. The name is for messages. */
  public static Asset ofText(String name, String text) {
    return ofBytes(name, text.getBytes(UTF_8));
  }

  /** Returns the name it was asked for by, with any folders. */
  public String name() {
    return name;
  }

  /** Returns the name without folders or extension: {@code rush} for {@code paths/rush.txt}. */
  public String baseName() {
    String last = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    int dot = last.lastIndexOf('.');
    return dot > 0 ? last.substring(0, dot) : last;
  }

  /** Returns the size in bytes. */
  public int length() {
    return content.length;
  }

  /** Returns a copy of the bytes as stored. */
  public byte[] bytes() {
    return content.clone();
  }

  /**
   * Returns the text, with no byte-order mark and every line ended by {@code \n} alone. UTF-8,
   * UTF-16 and UTF-32 are recognised; other text is read as Windows-1252.
   *
   * @throws BadFileException if the content is not text
   */
  public String text() {
    return TextDecoder.decode(name, content).text();
  }

  /** Returns whether {@link #text} fell back on Windows-1252, so that some letters may be wrong. */
  public boolean isEncodingGuessed() {
    return TextDecoder.decode(name, content).guessed();
  }

  /** Returns the lines of {@link #text}, blank ones included, so that line n has index n - 1. */
  public List<String> lines() {
    return text().lines().toList();
  }

  /** Returns {@link #text} cut at each literal occurrence of a delimiter, keeping empty parts. */
  public List<String> split(String delimiter) {
    if (delimiter.isEmpty()) {
      throw new IllegalArgumentException("the delimiter for " + name + " must not be empty");
    }
    return Splitter.on(delimiter).splitToList(text());
  }

  @Override
  public String toString() {
    return name + " (" + content.length + " bytes)";
  }

  private static Asset read(String name, InputStream in, int limit) throws IOException {
    byte[] content = in.readNBytes(limit + 1);
    checkSize(name, content.length, limit);
    return new Asset(name, content);
  }

  private static void checkSize(String name, long size, int limit) {
    if (size > limit) {
      String shown =
          limit > 0 && limit % 1_000_000 == 0 ? limit / 1_000_000 + " MB" : limit + " bytes";
      throw new BadFileException(
          name,
          "the file is too large, over the limit of " + shown + "; check that it is the right one");
    }
  }

  private static BadFileException unreadable(String name, IOException cause) {
    return new BadFileException(name, 0, "cannot be read: " + IoReasons.of(cause), cause);
  }
}
