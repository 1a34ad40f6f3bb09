package dev.arcbreak.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The files of schema 1. They stand for what users have saved, so they must never be rewritten. */
public final class Stored {
  private Stored() {}

  public static Path file(String name) {
    return Path.of("src/test/resources/dev/arcbreak/cli/schema1", name);
  }

  /** Asserts that the run's JSON has every field of the stored file, with the same type. */
  public static void assertShapeKept(Path stored, Cli run) throws IOException {
    assertThat(run.ok().json()).containsEntry("schema", 1);
    assertThat(shape("", run.json())).containsAll(shape("", Cli.parse(Files.readString(stored))));
  }

  private static Set<String> shape(String path, Object value) {
    Set<String> leaves = new TreeSet<>();
    if (value instanceof Map<?, ?> fields) {
      fields.forEach((name, field) -> leaves.addAll(shape(path + "." + name, field)));
    } else if (value instanceof List<?> items) {
      leaves.add(path + "[]");
      items.forEach(item -> leaves.addAll(shape(path + "[]", item)));
    } else {
      Class<?> type = value == null ? Void.class : value.getClass();
      leaves.add(path + ": " + (value instanceof Number ? Number.class : type).getSimpleName());
    }
    return leaves;
  }
}
