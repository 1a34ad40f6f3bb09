package dev.arcbreak.io.text;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.ThreadLocalRandom;

/** A temporary file, in a folder that nobody else may enter and that does not outlive the JVM. */
final class Draft implements Closeable {
  final Path file;
  private final Path folder;
  private final Thread hook = new Thread(this::deleteOnExit, "arcbreak-draft");

  Draft(Path target) throws IOException {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    folder = target.resolveSibling(".arcbreak-" + unique + ".tmp");
    file = folder.resolve("draft");
    if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      var ownerOnly = PosixFilePermissions.fromString("rwx------");
      Files.createDirectory(folder, PosixFilePermissions.asFileAttribute(ownerOnly));
    } else {
      Files.createDirectory(folder);
    }
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      deleteOnExit();
    }
  }

  /**
   * The JVM remembers these names for good, so it is told only once it is ending. It deletes them
   * in reverse after all hooks, one of which may be waiting for the write to finish.
   */
  private void deleteOnExit() {
    folder.toFile().deleteOnExit();
    file.toFile().deleteOnExit();
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(file);
    Files.deleteIfExists(folder);
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook finds nothing left to delete.
    }
  }
}
