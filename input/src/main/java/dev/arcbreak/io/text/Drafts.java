package dev.arcbreak.io.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * The temporary files that are being written, which must not outlive the JVM. {@code deleteOnExit}
 * remembers every name for good, so it is called only once the JVM is ending. It acts after all
 * hooks, one of which may be waiting for the write to finish.
 */
final class Drafts {
  private static final Set<Path> OPEN = new HashSet<>();
  private static @Nullable Thread hook;
  private static boolean ending;

  private Drafts() {}

  /** Returns the name for a draft, in a new folder that nobody else may enter. */
  static synchronized Path beside(Path target) throws IOException {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path folder = target.resolveSibling(".arcbreak-" + unique + ".tmp");
    if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.createDirectory(
          folder,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    } else {
      Files.createDirectory(folder);
    }
    Path draft = folder.resolve("draft");
    OPEN.add(draft);
    if (hook == null) {
      hook = new Thread(Drafts::onShutdown, "arcbreak-drafts");
      try {
        Runtime.getRuntime().addShutdownHook(hook);
      } catch (IllegalStateException shuttingDown) {
        ending = true;
      }
    }
    if (ending) {
      onShutdown();
    }
    return draft;
  }

  /** Forgets a draft, and deletes it unless it has been renamed. */
  static synchronized void discard(Path draft) throws IOException {
    OPEN.remove(draft);
    if (OPEN.isEmpty() && hook != null) {
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
        hook = null;
      } catch (IllegalStateException shuttingDown) {
        ending = true;
      }
    }
    Files.deleteIfExists(draft);
    Files.deleteIfExists(folderOf(draft));
  }

  private static synchronized void onShutdown() {
    ending = true;
    for (Path draft : OPEN) {
      // They are deleted in the reverse order.
      folderOf(draft).toFile().deleteOnExit();
      draft.toFile().deleteOnExit();
    }
  }

  private static Path folderOf(Path draft) {
    return Objects.requireNonNull(draft.getParent());
  }
}
