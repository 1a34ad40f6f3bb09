package dev.arcbreak.exact;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import com.sun.jna.Platform;
import dev.arcbreak.ExactUnavailableException;
import java.io.File;
import java.io.IOException;

/** Loading OR-Tools takes longer than most proofs, so it waits until a proof needs CP-SAT. */
final class NativeCode {
  private NativeCode() {}

  /** Fails as {@link #load} would on the usual obstacles, before any work is done. */
  static void check() {
    String folder = "ortools-" + Platform.RESOURCE_PREFIX + "/";
    if (Loader.class.getClassLoader().getResource(folder) == null || !canRunTemporaryFiles()) {
      // The library may still be installed on the system.
      load();
    }
  }

  private static boolean canRunTemporaryFiles() {
    try {
      File probe = File.createTempFile("arcbreak", null);
      boolean runs = probe.setExecutable(true) && probe.canExecute();
      return probe.delete() && runs;
    } catch (IOException e) {
      return false;
    }
  }

  static void load() {
    try {
      Loader.loadNativeLibraries();
      // The loader keeps some failures to itself, so only a native call can tell.
      OrToolsVersion.getMajorNumber();
    } catch (RuntimeException | LinkageError e) {
      throw new ExactUnavailableException(
          "exact solving needs the native code of OR-Tools for "
              + Platform.RESOURCE_PREFIX
              + ", which cannot be loaded; its jar must be on the class path, and java.io.tmpdir"
              + " must allow writing and executing",
          e);
    }
  }
}
