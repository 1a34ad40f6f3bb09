package dev.arcbreak.cli.deps;

import static dev.arcbreak.deps.CycleAssertions.assertNoCycles;
import static dev.arcbreak.deps.CycleAssertions.assertNoNewCycles;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arcbreak.cli.Cli;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CycleAssertionsTest {
  @TempDir Path folder;

  private static Class<?> load(Path classes, String name) throws Exception {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
      return loader.loadClass(name);
    }
  }

  private Path compileCycle() throws IOException {
    return Sources.compile(
        folder,
        "package shop; public class Cart { bank.Account a, b; }",
        "package bank; public class Account { shop.Cart cart; }");
  }

  @Test
  void aFailureSaysWhatTheCommandSays() throws Exception {
    Path classes = compileCycle();
    Class<?> cart = load(classes, "shop.Cart");
    String explanation =
        Cli.withInput("{\"cut\": []}", "deps", classes, "--baseline", "-")
            .out()
            .replace("new cycle", "cycle");
    assertThatThrownBy(() -> assertNoCycles(cart))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll(explanation, "bank.Account.cart", "to pass, remove 1 reference")
        .hasMessageNotContaining("baseline");

    Path baseline = folder.resolve("baseline.json");
    assertThatThrownBy(() -> assertNoNewCycles(baseline, cart))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("write the baseline first");
    Cli.run("deps", classes, "--write-baseline", baseline, "--level", "class").ok();
    assertNoNewCycles(baseline, cart);
  }

  @Test
  void aClassOfAGradleModuleStandsForAllItsLanguages() throws Exception {
    Path classes = compileCycle();
    Path java = Files.createDirectories(folder.resolve("a b/build/classes/java/main"));
    Files.move(classes.resolve("shop"), java.resolve("shop"));
    Class<?> cart = load(java, "shop.Cart");
    assertNoCycles(cart);
    Path kotlin = Files.createDirectories(folder.resolve("a b/build/classes/kotlin/main"));
    Files.move(classes.resolve("bank"), kotlin.resolve("bank"));
    assertThatThrownBy(() -> assertNoCycles(cart)).hasMessageContaining("bank -> shop -> bank");
    assertThatThrownBy(() -> assertNoCycles(String.class)).hasMessageContaining("your own classes");
  }
}
