package org.lib5839.cli.internal.dashboard;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;
import org.lib5839.core.asset.Asset;
import org.lib5839.core.asset.AtomicFiles;
import org.lib5839.core.asset.BadFileException;

/** Keeps the dashboard's token, so that a tablet stays unlocked when the robot restarts. */
final class TokenFile {
  private static final String NAME = "dashboard-token.txt";
  private static final int RANDOM_BYTES = 16;

  private TokenFile() {}

  static String readOrCreate(Path folder) throws IOException {
    Path file = folder.resolve(NAME);
    if (!Files.exists(file)
        && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      // The save below keeps these permissions, so the token is never readable by others.
      Files.createFile(
          file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    }
    String token = Files.exists(file) ? Asset.file(file, 1000).text().strip() : "";
    if (token.isEmpty()) {
      byte[] random = new byte[RANDOM_BYTES];
      new SecureRandom().nextBytes(random);
      token = HexFormat.of().formatHex(random);
      AtomicFiles.write(file, token + "\n");
    }
    if (!token.matches("[\\w-]{16,128}")) {
      throw new BadFileException(
          file.toString(),
          "it must hold 16 to 128 letters and digits; delete it to get a new token");
    }
    return token;
  }
}
