package org.lib5839.dashboard.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.hash.Hashing;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.lib5839.core.asset.Asset;
import org.lib5839.core.asset.AtomicFiles;
import org.lib5839.dashboard.internal.Json;
import org.lib5839.dashboard.internal.Refusal;
import org.lib5839.dashboard.internal.http.RequestBody;
import org.lib5839.dashboard.internal.http.Routes;

/**
 * Lists, downloads, uploads and deletes the files of one folder, such as {@code paths}. A file in
 * the project's folder hides one of the same name that is packed with the program, as it does for
 * the program itself.
 */
final class FileRoutes {
  private static final int LIMIT = 2_000_000;

  private final String kind;
  private final Folder folder;
  private final Consumer<Asset> check;

  /** Takes a check that throws an {@link IllegalArgumentException} for a file not to be kept. */
  FileRoutes(Path project, String kind, Consumer<Asset> check) {
    this.kind = kind;
    this.folder = new Folder(project.resolve(kind));
    this.check = check;
  }

  void addTo(Routes routes) {
    routes.read(kind, call -> list());
    routes.read(kind + "/<name>", this::download);
    routes.change(HandlerType.PUT, kind + "/<name>", this::upload);
    routes.change(HandlerType.DELETE, kind + "/<name>", this::delete);
  }

  private Object list() throws IOException {
    Map<String, JsonNode> files = new TreeMap<>();
    for (String packed : Asset.packedNames(kind)) {
      String name = packed.substring(kind.length() + 1);
      files.put(name, Json.object().put("name", name).put("packed", true));
    }
    folder
        .files()
        .forEach(
            file -> files.put(Folder.nameOf(file), Folder.describe(file).put("packed", false)));
    return files.values();
  }

  private Object download(Context call) {
    String name = call.pathParam("name");
    byte[] content = find(name).orElseGet(() -> Asset.file(folder.existing(name))).bytes();
    call.header(Header.ETAG, versionOf(content));
    return new ByteArrayInputStream(content);
  }

  private Object upload(Context call) throws IOException {
    String name = call.pathParam("name");
    Path file = folder.place(name);
    byte[] content = RequestBody.bytes(call, LIMIT);
    synchronized (this) {
      check.accept(Asset.ofBytes(name, content));
      requireVersion(call, name);
      AtomicFiles.write(file, content);
    }
    return Folder.describe(file).put("version", versionOf(content));
  }

  private synchronized Object delete(Context call) throws IOException {
    String name = call.pathParam("name");
    requireVersion(call, name);
    Files.delete(folder.existing(name));
    return Json.object();
  }

  private void requireVersion(Context call, String name) {
    String expected = call.header(Header.IF_MATCH);
    if (call.header(Header.IF_NONE_MATCH) != null && find(name).isPresent()) {
      throw new Refusal(
          HttpStatus.PRECONDITION_FAILED, name + " exists already; choose another name");
    }
    if (expected != null
        && find(name)
            .filter(now -> expected.equals("*") || expected.contains(hashOf(now.bytes())))
            .isEmpty()) {
      throw new Refusal(
          HttpStatus.PRECONDITION_FAILED, name + " has changed since it was read; open it again");
    }
  }

  private Optional<Asset> find(String name) {
    Path file = folder.place(name);
    if (Files.exists(file)) {
      return Optional.of(Asset.file(file));
    }
    return Optional.of(kind + "/" + name)
        .filter(Asset.packedNames(kind)::contains)
        .map(Asset::packed);
  }

  private static String versionOf(byte[] content) {
    return '"' + hashOf(content) + '"';
  }

  /** A shell takes the quotes off a version that is pasted into it, so they are not compared. */
  private static String hashOf(byte[] content) {
    return Hashing.sha256().hashBytes(content).toString().substring(0, 32);
  }
}
