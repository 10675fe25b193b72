package org.lib5839.hal.standin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BridgeCompilerTest {
  @TempDir Path folder;

  @Test
  void aMissingCompilerIsNamedAndLeavesNothingBehind() {
    BridgeCompiler compiler = new BridgeCompiler("no-such-compiler", List.of(), folder);

    assertThatThrownBy(compiler::program)
        .isInstanceOf(IOException.class)
        .hasMessageContainingAll("C compiler", "no-such-compiler", "install gcc");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aCacheThatCannotBeMadeIsNamed() throws IOException {
    Path file = Files.createFile(folder.resolve("file"));

    assertThatThrownBy(new BridgeCompiler("cc", List.of(), file)::program)
        .hasMessageContainingAll(file.toString(), "XDG_CACHE_HOME");
  }
}
