package org.lib5839.pursuit.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lib5839.core.asset.Asset;
import org.lib5839.core.asset.AtomicFiles;
import org.lib5839.pursuit.Path;

/** The code in docs/path-files.md. */
class PathFilesDocExamples {
  @Test
  void readsChangesAndSaves(@TempDir java.nio.file.Path folder) throws IOException {
    PathFile file = PathFiles.read(Asset.packed("path-files/tarball.txt"));
    Path rush = file.path("Rush 1.5").withBackwards(true);
    AtomicFiles.write(folder.resolve("rush.json"), PathFiles.toNative(List.of(PathEntry.of(rush))));

    assertThat(PathFiles.read(Asset.file(folder.resolve("rush.json"))).path()).isEqualTo(rush);
  }
}
