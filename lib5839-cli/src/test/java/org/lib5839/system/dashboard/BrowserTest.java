package org.lib5839.system.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Runs the tests in lib5839-dashboard/web/tests, which start {@link BrowserRobot}. After one run of
 * this, {@code npm test} there runs them too.
 */
class BrowserTest {
  @Test
  void pageWorksInChromium() throws Exception {
    Files.writeString(
        Path.of("target/browser-class-path.txt"), System.getProperty("java.class.path"));
    boolean found =
        System.getenv("CHROMIUM") != null
            || isOnPath("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome");
    assumeTrue(found || "true".equals(System.getenv("CI")), "Chromium is not installed");

    Path output = Path.of("target/browser-tests.txt");
    Process tests =
        new ProcessBuilder("node", "../lib5839-dashboard/web/scripts/tasks.js", "test")
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    if (!tests.waitFor(15, TimeUnit.MINUTES)) {
      tests.descendants().forEach(ProcessHandle::destroy);
      tests.destroyForcibly();
    }

    String report = Files.readString(output);
    System.out.println(report);
    assertThat(tests.waitFor()).as(report).isZero();
  }

  private static boolean isOnPath(String... names) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(folder -> Stream.of(names).anyMatch(name -> new File(folder, name).canExecute()));
  }
}
