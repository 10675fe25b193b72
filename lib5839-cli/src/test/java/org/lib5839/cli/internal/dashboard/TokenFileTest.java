package org.lib5839.cli.internal.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TokenFileTest {
  @TempDir Path folder;

  @Test
  void isMadeOnceForItsOwnerAlone(@TempDir Path other) throws IOException {
    String token = TokenFile.readOrCreate(folder);

    assertThat(token)
        .hasSize(32)
        .isEqualTo(TokenFile.readOrCreate(folder))
        .isNotEqualTo(TokenFile.readOrCreate(other));
    if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      assertThat(
              PosixFilePermissions.toString(
                  Files.getPosixFilePermissions(folder.resolve("dashboard-token.txt"))))
          .isEqualTo("rw-------");
    }
  }

  @Test
  void takesATeamsOwnUnlessItIsWeak() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("dashboard-token.txt"), "\uFEFF our-own-long-secret \r\n\r\n");
    assertThat(TokenFile.readOrCreate(folder)).isEqualTo("our-own-long-secret");

    Files.writeString(file, "1234");
    assertThatThrownBy(() -> TokenFile.readOrCreate(folder))
        .hasMessageContaining("dashboard-token.txt")
        .hasMessageContaining("delete it");
  }
}
