package org.lib5839.cli.internal.deploy;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lib5839.cli.internal.Folders;
import org.lib5839.cli.internal.Jars;
import org.lib5839.core.asset.Asset;

/**
 * All that the robot needs. Contents go by their SHA-256 digests, as they do on the robot.
 *
 * @param jars the class path's digests, in order
 * @param files the digest of each of the project's files, by its name
 * @param leftOut why each file that might have been expected is not here
 */
record Payload(
    String mainClass,
    List<String> jars,
    Map<String, String> files,
    Map<String, byte[]> contents,
    List<String> leftOut) {
  private static final int MOST_FILES = 1000;
  private static final long MOST_BYTES = 200_000_000;
  private static final Set<String> FOR_BUILDING =
      Set.of("src/", "lib/", "pom.xml", "robot", "README.md");

  static Payload of(String mainClass, List<Path> classPath, Path project) throws IOException {
    Payload payload =
        new Payload(
            mainClass,
            new ArrayList<>(),
            new LinkedHashMap<>(),
            new LinkedHashMap<>(),
            new ArrayList<>());
    for (Path entry : classPath) {
      payload.jars.add(payload.keep(Jars.bytesOf(entry)));
    }
    long bytes = 0;
    for (String name : Folders.projectFiles(project, Payload::isForTheRobot)) {
      long size = Files.size(project.resolve(name));
      if (size > Asset.DEFAULT_LIMIT) {
        payload.leftOut.add(name + " is left out: a program cannot read a file over 10 MB.");
      } else if (name.chars().anyMatch(Character::isISOControl)) {
        payload.leftOut.add(name + " is left out: its name has a control character.");
      } else {
        bytes += size;
        if (bytes > MOST_BYTES || payload.files.size() == MOST_FILES) {
          throw new IllegalArgumentException(
              "%s: at %s, the files to deploy pass 1,000 or 200 MB; move out what the robot does not need"
                  .formatted(project, name));
        }
        payload.files.put(name, payload.keep(Files.readAllBytes(project.resolve(name))));
      }
    }
    return payload;
  }

  private String keep(byte[] content) {
    String digest = Hashing.sha256().hashBytes(content).toString();
    contents.put(digest, content);
    return digest;
  }

  private static boolean isForTheRobot(String name) {
    return !FOR_BUILDING.contains(name)
        && !("/" + name).contains("/.")
        && !name.endsWith(".wpilog");
  }
}
