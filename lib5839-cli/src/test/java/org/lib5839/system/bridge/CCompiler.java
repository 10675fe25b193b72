package org.lib5839.system.bridge;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.util.stream.Stream;

/** What a test through the compiled bridge needs. */
public final class CCompiler {
  private CCompiler() {}

  /** Skips the test on a machine with no C compiler. In CI the test goes on, and fails. */
  public static void require() {
    assumeTrue(
        "true".equals(System.getenv("CI"))
            || Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(folder -> new File(folder, "cc").canExecute()),
        "cc is not installed");
  }
}
