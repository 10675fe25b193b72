package org.lib5839.core.asset;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AssetTest {
  private static final String TEXT = "caf\u00e9, 1\n\n2, 3\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, false",
    "UTF-16LE, true",
    "UTF-16BE, false",
    "UTF-16BE, true",
    "UTF-32LE, true",
    "UTF-32BE, true",
    "windows-1252, false"
  })
  void readsEveryEncodingAndLineEndingAlike(String charset, boolean marked) {
    for (String ending : List.of("\n", "\r\n", "\r", "\r\r\n")) {
      byte[] bytes =
          ((marked ? "\uFEFF" : "") + TEXT.replace("\n", ending))
              .getBytes(Charset.forName(charset));
      Asset asset = Asset.ofBytes("a.txt", bytes);

      assertThat(asset.text()).isEqualTo(TEXT);
      assertThat(asset.lines()).containsExactly("caf\u00e9, 1", "", "2, 3");
      assertThat(asset.isEncodingGuessed()).isEqualTo(charset.equals("windows-1252"));
      assertThat(asset.bytes()).isEqualTo(bytes);
      assertThat(asset.length()).isEqualTo(bytes.length);
    }
  }

  @Test
  void aStrayByteLeavesTheRestOfUtf8Alone() {
    byte[] bytes = {(byte) 0xc3, (byte) 0xa9, (byte) 0x80, (byte) 0xc3};

    assertThat(Asset.ofBytes("a", bytes).text()).isEqualTo("\u00e9\u20ac\u00c3");
  }

  @Test
  void splitsAtALiteralDelimiterAndKeepsEmptyParts() {
    assertThat(Asset.ofText("a", "1.|.|2.|").split(".|")).containsExactly("1", "", "2", "");
    assertThatThrownBy(() -> Asset.ofText("a", "1").split("")).hasMessageContaining("delimiter");
  }

  @Test
  void cannotBeChangedThroughAnArray() {
    byte[] bytes = {'a'};
    Asset asset = Asset.ofBytes("a", bytes);
    bytes[0] = 'b';
    asset.bytes()[0] = 'c';

    assertThat(asset.text()).isEqualTo("a");
  }

  @ParameterizedTest
  @CsvSource({"paths/left.rush.txt, left.rush", "C:\\a.b\\rush, rush", ".hidden, .hidden"})
  void baseNameDropsFoldersAndExtension(String name, String base) {
    assertThat(Asset.ofText(name, "").baseName()).isEqualTo(base);
  }

  @Test
  void locatesDamageInText() {
    byte[] whole = "\uFEFFone\ntwo".getBytes(UTF_16LE);

    assertThatThrownBy(Asset.ofBytes("a", Arrays.copyOf(whole, whole.length - 1))::text)
        .hasMessageStartingWith("a, line 2: the UTF-16LE text is damaged");
    assertThatThrownBy(Asset.ofText("a", "first line\nsecond\nth\0ird")::text)
        .hasMessageStartingWith("a, line 3: this is not a text file");
  }

  @Property(seed = "5839")
  void anyBytesGiveCleanTextOrABadFile(@ForAll @Size(max = 40) byte[] bytes) {
    try {
      assertThat(Asset.ofBytes("a", bytes).text()).doesNotContain("\r", "\0");
    } catch (BadFileException e) {
      assertThat(e.line()).isPresent();
    }
  }

  @Test
  void namesAMissingFileAndAFolder() {
    Path missing = folder.resolve("gone.txt");

    assertThatThrownBy(() -> Asset.file(missing))
        .hasMessage(missing + ": cannot be read: no such file or folder");
    assertThatThrownBy(() -> Asset.file(folder)).hasMessageContaining("is a folder");
  }

  @Test
  void theLimitIsInclusive() throws IOException {
    Path file = Files.writeString(folder.resolve("four"), "1234");

    assertThat(Asset.file(file, 4).text()).isEqualTo("1234");
    assertThatThrownBy(() -> Asset.file(file, 3)).hasMessageContaining("limit of 3 bytes");
  }

  @Test
  void refusesOverTenMegabytesFromDiskOrMemory() throws IOException {
    Path file = folder.resolve("big");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(Asset.DEFAULT_LIMIT + 1);
    }

    assertThatThrownBy(() -> Asset.file(file)).hasMessageContaining("10 MB");
    assertThatThrownBy(() -> Asset.ofBytes("a", new byte[Asset.DEFAULT_LIMIT + 1]))
        .hasMessageContaining("10 MB");
  }

  @Test
  void stopsReadingAnEndlessDeviceAtTheLimit() {
    Path endless = Path.of("/dev/zero");
    assumeTrue(Files.exists(endless), "this system has no /dev/zero");

    assertThatThrownBy(() -> Asset.file(endless, 1000)).hasMessageContaining("too large");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void readsAndListsPackedFilesInAJarOrAFolder(boolean inJar) throws IOException {
    List<String> entries =
        List.of(
            "my paths/",
            "my paths/b.txt",
            "my paths/a 1.txt",
            "my paths/old/",
            "my paths/old/c.txt");
    Path root = inJar ? jarOf(entries) : folderOf(entries);
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {root.toUri().toURL()}, null)) {
      Thread.currentThread().setContextClassLoader(loader);

      assertThat(Asset.packedNames("/my paths/"))
          .containsExactly("my paths/a 1.txt", "my paths/b.txt");
      assertThat(Asset.packedNames("none")).isEmpty();
      assertThat(Asset.packed("/my paths/a 1.txt").text()).isEqualTo("my paths/a 1.txt");
      assertThatThrownBy(() -> Asset.packed("my paths/old")).hasMessageContaining("is a folder");
      assertThatThrownBy(() -> Asset.packed("my paths/d.txt"))
          .hasMessageContainingAll("src/main/resources", "my paths/b.txt");
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  private Path jarOf(List<String> entries) throws IOException {
    Path jar = folder.resolve("my robot.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (String entry : entries) {
        out.putNextEntry(new JarEntry(entry));
        out.write(entry.getBytes(UTF_8));
      }
    }
    return jar;
  }

  private Path folderOf(List<String> entries) throws IOException {
    for (String entry : entries) {
      if (!entry.endsWith("/")) {
        AtomicFiles.write(folder.resolve(entry), entry);
      }
    }
    return folder;
  }
}
