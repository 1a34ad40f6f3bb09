package dev.arcbreak.io.webgraph;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Source;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the two files of a BVGraph from either one or their common name, loading no library. */
public final class BvGraphFiles {
  static final String DATA = ".graph";
  static final String PROPERTIES = ".properties";

  private BvGraphFiles() {}

  public static boolean areNamedBy(Source source) {
    if (source.path().isEmpty()) {
      return false;
    }
    Path path = source.path().get();
    String base = withoutExtension(path.toString());
    boolean isOtherFile = base.equals(path.toString()) && Files.isRegularFile(path);
    return !isOtherFile && bothExist(base);
  }

  static String baseName(Source source) throws InputException {
    String base = withoutExtension(source.name());
    if (source.path().isEmpty() || !bothExist(base)) {
      throw new InputException(
          source.name(), "a BVGraph needs the files NAME.graph and NAME.properties side by side");
    }
    return base;
  }

  private static boolean bothExist(String base) {
    return Files.isRegularFile(Path.of(base + DATA))
        && Files.isRegularFile(Path.of(base + PROPERTIES));
  }

  private static String withoutExtension(String name) {
    boolean has = name.endsWith(DATA) || name.endsWith(PROPERTIES);
    return has ? name.substring(0, name.lastIndexOf('.')) : name;
  }
}
