package dev.arcbreak.stream.source;

import dev.arcbreak.stream.StreamException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The raw bytes of a file or a pipe. */
final class Input {
  final String name;
  private final @Nullable Path path;
  private final @Nullable InputStream pipe;
  private @Nullable List<?> firstSeen;
  private boolean opened;

  private Input(String name, @Nullable Path path, @Nullable InputStream pipe) {
    this.name = name;
    this.path = path;
    this.pipe = pipe;
  }

  static Input of(Path path) {
    return new Input(path.toString(), path, null);
  }

  static Input of(String name, InputStream pipe) {
    return new Input(name, null, pipe);
  }

  boolean isPipe() {
    return path == null
        || (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path));
  }

  /** The length in bytes, or 0 for a pipe. */
  long size() throws IOException {
    return path == null || isPipe() ? 0 : Files.size(path);
  }

  synchronized InputStream open() throws IOException {
    if (opened && isPipe()) {
      throw error("a pipe can be read only once; save it to a file");
    }
    opened = true;
    if (path == null) {
      return pipe == null ? InputStream.nullInputStream() : pipe;
    }
    if (firstSeen == null && !Files.exists(path)) {
      throw error("there is no such file");
    } else if (Files.isDirectory(path)) {
      throw error("this is a folder; name the files in it");
    }
    requireUnchanged();
    // A channel would be closed by an interrupt, which must end the run in good order.
    return path.getFileSystem().equals(Path.of("").getFileSystem())
        ? new FileInputStream(path.toFile())
        : Files.newInputStream(path);
  }

  synchronized void requireUnchanged() throws IOException {
    if (path == null || isPipe()) {
      return;
    }
    List<?> now = List.of();
    if (Files.exists(path)) {
      BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
      now = Arrays.asList(file.size(), file.lastModifiedTime(), file.fileKey());
    }
    if (firstSeen != null && !firstSeen.equals(now)) {
      throw error("the file changed while it was being read; run again on a stable copy");
    }
    firstSeen = now;
  }

  StreamException error(String cause) {
    return new StreamException(name + ": " + cause);
  }

  StreamException error(long line, String cause) {
    return new StreamException(name + ":" + line + ": " + cause);
  }
}
