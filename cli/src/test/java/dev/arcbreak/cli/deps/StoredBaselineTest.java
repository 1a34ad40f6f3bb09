package dev.arcbreak.cli.deps;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.cli.Cli;
import dev.arcbreak.cli.Stored;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
  void aBaselineOfPairsBringsItsOptionsAndIsWrittenWithMore() throws IOException {
    Path stored = Stored.file("baseline-pairs.json");
    String stub = "package tax; public class Stub { bank.sub.Loan loan; }";
    String loan = "package bank.sub; public class Loan { tax.Stub stub; shop.Cart cart; }";
    String cart = CART.replace("Account b;", "Account b, c;");
    Path classes = Sources.compile(folder, cart, "\n\n" + ACCOUNT, stub, loan);
    Cli.run("deps", classes, "--baseline", stored).ok();
    Path written = folder.resolve("written.json");
    Cli.run("deps", classes, "--depth", 1, "--exclude", "*Stub", "--write-baseline", written).ok();
    assertThat(Files.readString(written))
        .startsWith(Files.readString(stored).replace("]\n}\n", "],"));
    Cli.run("deps", classes, "--baseline", stored, "--exclude", "*Account").failsWith(1, "tax");
  }

  /** These record no tangles, so any cycle through an accepted dependency passes. */
  @Test
  void thoseOfBothReleasesKeepTheirRule() throws IOException {
    String rate = "package tax; public class Rate { bank.Account account; }";
    String till = "package shop; public class Till { tax.Rate rate; }";
    Path joined = Sources.compile(folder, CART, ACCOUNT, rate, till);
    Path avoiding = Sources.compile(folder, CART, rate, ACCOUNT.replace("shop.Cart", "tax.Rate"));
    for (String name : List.of("fc4af02", "d791d69", "d791d69-result")) {
      Path stored = Stored.file("baseline-" + name + ".json");
      Cli.run("deps", joined, "--baseline", stored).ok();
      assertThat(Cli.run("deps", avoiding, "--baseline", stored).exit()).isOne();
      Path again = folder.resolve("again.json");
      Cli.run(
              "deps",
              Sources.compile(folder, CART, ACCOUNT),
              "--baseline",
              stored,
              "--write-baseline",
              again)
          .ok();
      Cli.run("deps", joined, "--baseline", again).failsWith(1, "tax joins a tangle");
    }
  }

  @Test
  void storedResultsThatCountedTestClassesOrAllReleasesAreStillValid() throws IOException {
    String test = "package bank; public class AccountTest { shop.Cart a, b; }";
    Path target = Files.createDirectory(folder.resolve("target"));
    Path main = Files.move(Sources.compile(folder, CART, ACCOUNT, test), target.resolve("classes"));
    Path tests = Files.createDirectories(target.resolve("test-classes/bank"));
    Files.move(main.resolve("bank/AccountTest.class"), tests.resolve("AccountTest.class"));
    Cli.run("verify", target, Stored.file("result-with-tests.json"), "--strict").ok();

    Path newer = Sources.compile(folder, CART, ACCOUNT.replace("cart;", "other;"));
    Path jar =
        Sources.jar(
            folder.resolve("mr.jar"), "-C", main, ".", "--release", 17, "-C", newer, "bank");
    Cli.run("verify", jar, Stored.file("result-all-releases.json"), "--strict").ok();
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
