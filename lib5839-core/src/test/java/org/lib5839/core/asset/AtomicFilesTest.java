package org.lib5839.core.asset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.condition.OS.WINDOWS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
  @TempDir Path folder;

  @Test
  void makesFoldersReplacesContentAndLeavesNoDraft() throws IOException {
    Path file = folder.resolve("new/deep/tuning.json");
    AtomicFiles.write(file, "a long first version");
    AtomicFiles.write(file, "second");

    assertThat(file).hasContent("second");
    assertThat(file.getParent().toFile().list()).containsExactly("tuning.json");
  }

  @Test
  @DisabledOnOs(WINDOWS)
  void neverWritesIntoTheOldFile() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "old");
    try (var reader = Files.newBufferedReader(file)) {
      AtomicFiles.write(file, "new");

      assertThat(reader.readLine()).isEqualTo("old");
    }
  }

  @Test
  @DisabledOnOs(WINDOWS)
  void keepsLinksAndPermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    AtomicFiles.write(link, "new");

    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void namesTheFileThatCannotBeSaved() throws IOException {
    Path inTheWay = Files.writeString(folder.resolve("file"), "kept");
    Path below = inTheWay.resolve("below");

    assertThatThrownBy(() -> AtomicFiles.write(below, "x"))
        .hasMessageContainingAll(below.toString(), "not a folder");
    assertThatThrownBy(() -> AtomicFiles.write(folder, "x"))
        .hasMessageStartingWith(folder + ": cannot be saved");
    assertThat(inTheWay).hasContent("kept");
  }
}
