package dev.arcbreak.io.text;

import dev.arcbreak.io.compression.Compression;
import dev.arcbreak.io.source.InputException;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;

/** Writes a file whole or not at all, compressed if its name ends in .gz, .bz2, .xz or .zst. */
public final class AtomicFile {
  private static final int BUFFER = 1 << 16;
  private static final int MAX_LINKS = 40;

  private AtomicFile() {}

  /** Produces a file's bytes. It may close the stream. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Fails now if the file plainly cannot be written, so that no long run is wasted. */
  public static void checkWritable(Path file) throws IOException {
    Path folder = destination(file).getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw cannotWrite(file, "it is a folder");
    } else if (!Files.isDirectory(folder)) {
      throw cannotWrite(file, "its folder does not exist");
    }
    boolean isDirect = isWrittenDirectly(file);
    if ((Files.exists(file) && !Files.isWritable(file))
        || (!isDirect && !Files.isWritable(folder))) {
      throw cannotWrite(file, "permission denied");
    }
  }

  /** The one name of the place that a write reaches, through links that may lead nowhere yet. */
  public static Path destination(Path file) throws IOException {
    Path target = file.toAbsolutePath();
    if (Files.exists(target)) {
      return Files.isRegularFile(target) && !isOpenStream(file) ? target.toRealPath() : target;
    }
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MAX_LINKS) {
        throw cannotWrite(file, "its symbolic links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    Path folder = target.getParent();
    return folder != null && Files.isDirectory(folder)
        ? folder.toRealPath().resolve(target.getFileName())
        : target;
  }

  /** Returns how many other hard links a file has. A write leaves them with the old content. */
  public static int otherLinks(Path file) throws IOException {
    return Files.exists(file) && !isWrittenDirectly(file) && isUnix(file)
        ? (Integer) Files.getAttribute(file, "unix:nlink") - 1
        : 0;
  }

  /**
   * Writes beside the file and then renames, so the content may read the file that it replaces. A
   * symbolic link is followed, and a device or pipe is written directly.
   *
   * @throws InputException if the file cannot be written, or cannot keep its owner, group and mode
   */
  public static void write(Path file, Content content) throws IOException {
    checkWritable(file);
    try {
      if (isWrittenDirectly(file)) {
        fill(new FileOutputStream(file.toFile(), true), file, content);
        return;
      }
      Path target = destination(file);
      try (Draft draft = new Draft(target)) {
        if (Files.exists(target)) {
          // Only a copy takes over access lists and extended attributes too.
          Files.copy(target, draft.file, StandardCopyOption.COPY_ATTRIBUTES);
          if (!accessTo(draft.file).equals(accessTo(target))) {
            throw cannotWrite(file, "it would lose its owner, group or mode; name a new file");
          }
        }
        fill(new FileOutputStream(draft.file.toFile()), file, content);
        Files.move(draft.file, target, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException e) {
      throw cannotWrite(file, InputException.reason(e));
    }
  }

  private static Map<String, Object> accessTo(Path file) throws IOException {
    return isUnix(file) ? Files.readAttributes(file, "unix:uid,gid,mode") : Map.of();
  }

  private static boolean isUnix(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("unix");
  }

  private static boolean isWrittenDirectly(Path file) {
    return Files.exists(file) && (!Files.isRegularFile(file) || isOpenStream(file));
  }

  /** Renaming over the file behind such a name would cut it off from the process that holds it. */
  private static boolean isOpenStream(Path file) {
    return file.startsWith("/dev/stdout")
        || file.startsWith("/dev/stderr")
        || file.startsWith("/dev/fd")
        || file.startsWith("/proc/self/fd");
  }

  private static void fill(OutputStream raw, Path name, Content content) throws IOException {
    try (raw;
        OutputStream out =
            new BufferedOutputStream(Compression.ofName(name.toString()).compress(raw), BUFFER)) {
      content.writeTo(out);
    }
  }

  private static InputException cannotWrite(Path file, String reason) {
    return new InputException(file.toString(), "cannot be written: " + reason);
  }
}
