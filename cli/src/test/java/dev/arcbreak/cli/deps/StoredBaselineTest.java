package dev.arcbreak.cli.deps;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.cli.Cli;
import dev.arcbreak.cli.Stored;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A baseline that a user committed under schema 1 must keep its meaning. */
class StoredBaselineTest {
  private static final Path BASELINE = Stored.file("baseline.json");
  private static final String CART =
      "package shop; public class Cart { bank.Account a; bank.Account b; }";
  private static final String ACCOUNT = "package bank; public class Account { shop.Cart cart; }";

  @TempDir Path folder;

  @Test
  void acceptsItsOwnCycleAndStillHasItsFields() throws IOException {
    Path classes = Sources.compile(folder, CART, ACCOUNT);
    Cli.run("deps", classes, "--baseline", BASELINE).ok();
    Stored.assertShapeKept(BASELINE, Cli.run("deps", classes, "--json"));
  }

  @Test
  void aBaselineOfPairsBringsItsOptionsAndIsWrittenTheSame() throws IOException {
    Path stored = Stored.file("baseline-pairs.json");
    String stub = "package tax; public class Stub { bank.sub.Loan loan; }";
    String loan = "package bank.sub; public class Loan { tax.Stub stub; shop.Cart cart; }";
    String cart = CART.replace("Account b;", "Account b, c;");
    Path classes = Sources.compile(folder, cart, "\n\n" + ACCOUNT, stub, loan);
    Cli.run("deps", classes, "--baseline", stored).ok();
    Path written = folder.resolve("written.json");
    Cli.run("deps", classes, "--depth", 1, "--exclude", "*Stub", "--write-baseline", written).ok();
    assertThat(written).hasSameTextualContentAs(stored);
    Cli.run("deps", classes, "--baseline", stored, "--exclude", "*Account").failsWith(1, "tax");
  }

  @Test
  void failsOnANewCycle() throws IOException {
    Path classes =
        Sources.compile(
            folder,
            CART,
            ACCOUNT,
            "package shop; public class Till { tax.Rate rate; }",
            "package tax; public class Rate { shop.Till till; }");
    Cli run = Cli.run("deps", classes, "--baseline", BASELINE);
    assertThat(run.exit()).isOne();
    assertThat(run.out() + run.err()).contains("tax.Rate");
  }
}
