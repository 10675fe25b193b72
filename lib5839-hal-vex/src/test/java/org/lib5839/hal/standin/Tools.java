package org.lib5839.hal.standin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The programs that the tests of the C need. */
public final class Tools {
  /** Warnings as errors, under the address and undefined-behaviour sanitizers. */
  public static final List<String> STRICT =
      List.of(
          "-Wall",
          "-Wextra",
          "-Wpedantic",
          "-Wshadow",
          "-Wconversion",
          "-Werror",
          "-fsanitize=address,undefined",
          "-fno-sanitize-recover=all");

  private Tools() {}

  /** Skips the test if a tool is missing, or fails it in CI. */
  public static void require(String tool) {
    boolean found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(folder -> new File(folder, tool).canExecute());
    if ("true".equals(System.getenv("CI"))) {
      assertThat(found).as(tool + " is installed").isTrue();
    }
    assumeTrue(found, tool + " is not installed");
  }

  /** Runs a command that must succeed, and returns what it printed. */
  public static String run(List<String> command) throws Exception {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    // The leak checker needs to trace the process, which containers often forbid.
    builder.environment().put("ASAN_OPTIONS", "detect_leaks=0");
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as("%s%n%s", command, output).isZero();
    return output;
  }

  /** Compiles a program in bridge/test with the bridge's framing and messages, and runs it. */
  public static String runTestProgram(String name, List<String> arguments) throws Exception {
    require("cc");
    String program = Path.of("target", name).toAbsolutePath().toString();
    List<String> compile = new ArrayList<>(List.of("cc", "-std=gnu11", "-O2", "-o", program));
    compile.addAll(STRICT);
    compile.addAll(
        List.of(
            "-Ibridge/src",
            "bridge/src/frame.c",
            "bridge/src/messages.c",
            "bridge/test/" + name + ".c"));
    run(compile);
    return run(Stream.concat(Stream.of(program), arguments.stream()).toList());
  }

  /** Returns the stand-in, built strictly. */
  static Path standIn() throws IOException {
    require("cc");
    List<String> flags = Stream.concat(STRICT.stream(), Stream.of("-O0")).toList();
    return new BridgeCompiler("cc", flags, Path.of("target", "standin")).program();
  }
}
