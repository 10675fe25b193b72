package org.lib5839.robot.till.internal;

import com.google.common.hash.Hashing;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lib5839.core.asset.BadFileException;

/**
 * A Till file that has been parsed.
 *
 * @param digest stands for its text, however the file was encoded
 * @param scripts its events, and the comments between them
 */
public record Program(String file, String digest, List<Node> scripts) {
  /** The version of the language that this release writes, and the newest that it reads. */
  public static final int VERSION = 1;

  /** What the name of a program's file ends with. */
  public static final String EXTENSION = ".till";

  /** The name of the logged value that holds, as JSON, each loaded program's digest by name. */
  public static final String LOGGED = "blocks/loaded";

  private static final int LONGEST_NAME = 40;

  public Program {
    scripts = List.copyOf(scripts);
  }

  /** Returns the routine's name for a file, or throws if the file cannot be a routine. */
  public static String routineName(String file) {
    String name =
        file.endsWith(EXTENSION)
            ? file.substring(file.lastIndexOf('/') + 1, file.length() - EXTENSION.length())
            : "";
    if (name.isEmpty() || name.length() > LONGEST_NAME || !name.equals(name.strip())) {
      throw new BadFileException(
          file,
          "name the file with 1 to %d characters, no space at either end, and then %s"
              .formatted(LONGEST_NAME, EXTENSION));
    }
    return name;
  }

  /** Returns every node, in the order of the text. */
  public Stream<Node> all() {
    return scripts.stream().flatMap(Node::all);
  }

  /** Returns its script for an event, if it has one. */
  public Optional<Node> script(Form event) {
    return scripts.stream().filter(script -> script.form() == event).findFirst();
  }

  /** Returns the {@code start at} that its autonomous script begins with, if it does. */
  public Optional<Node> start() {
    return script(Form.WHEN_AUTONOMOUS)
        .flatMap(script -> script.body().stream().filter(n -> n.form() != Form.COMMENT).findFirst())
        .filter(first -> first.form() == Form.START_AT);
  }

  static String digestOf(List<String> lines) {
    return Hashing.farmHashFingerprint64()
        .hashString(String.join("\n", lines), StandardCharsets.UTF_8)
        .toString();
  }
}
