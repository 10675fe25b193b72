package org.lib5839.cli.internal.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;

/** Stands in for a season project, and starts in a fraction of its time. */
final class TinyProgram {
  private TinyProgram() {}

  public static void main(String[] args) throws IOException {
    try (InputStream in = TinyProgram.class.getResourceAsStream("/version")) {
      String version = new String(in.readAllBytes(), UTF_8);
      System.out.print(String.join(" ", version, String.join(" ", args)).strip());
      System.exit(version.equals("broken") ? 1 : 0);
    }
  }
}
