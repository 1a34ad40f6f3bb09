package dev.arcbreak.cli.deps;

import static dev.arcbreak.cli.deps.Sources.compile;
import static dev.arcbreak.cli.deps.Sources.jar;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.LIST;

import dev.arcbreak.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which classes are read, and how they are grouped. */
class ScopeTest {
  private static final String CART = "com/acme/shop/cart/Cart.class";
  private static final String TILL = "com/acme/shop/till/Till.class";
  private static final String BANK = "com/acme/bank/Bank.class";
  private static final String MAIN = "com/acme/Main.class";

  @TempDir static Path shared;
  private static Path classes;
  @TempDir Path folder;

  /** No package lies on a cycle, but the shop and the bank use each other. */
  @BeforeAll
  static void build() throws IOException {
    classes =
        compile(
            shared,
            "package com.acme.shop.cart; public class Cart { com.acme.bank.Bank a, b; }",
            "package com.acme.bank; public class Bank { com.acme.shop.till.Till till; }",
            "package com.acme.shop.till; public class Till {}",
            "package com.acme; public class Main { com.acme.bank.Bank bank; }");
  }

  private void place(String output, String... files) throws IOException {
    for (String file : files) {
      Path copy = folder.resolve(output).resolve(file);
      Files.createDirectories(copy.getParent());
      Files.copy(classes.resolve(file), copy);
    }
  }

  private void write(String file, String text) throws IOException {
    Files.createDirectories(folder.resolve(file).getParent());
    Files.writeString(folder.resolve(file), text);
  }

  private static Map<String, Object> json(Object... arguments) {
    Object[] all = Stream.concat(Stream.of("deps", "--json"), Stream.of(arguments)).toArray();
    return Cli.run(all).ok().json();
  }

  private static void assertVertices(Map<String, Object> result, int weight, String... names) {
    assertThat(result).containsEntry("weight", weight);
    assertThat(result.get("order")).asInstanceOf(LIST).containsExactlyInAnyOrder((Object[]) names);
  }

  @Test
  void depthAndSlicesGroupPackages() {
    assertThat(json(classes)).containsEntry("weight", 0);
    assertVertices(json(classes, "--depth", 3), 1, "com.acme", "com.acme.shop", "com.acme.bank");
    assertVertices(json(classes, "--slices", "com.acme.(*).."), 1, "shop", "bank");
    assertVertices(json(classes, "--slices", "..(*).[cart|till]"), 0, "shop");
    assertVertices(json(classes, "--slices", "com.*.shop.(**)"), 0, "cart", "till");
    assertVertices(json(classes, "--slices", "(*)..(b*)"), 0, "com.bank");
    assertThat(Cli.run("deps", classes, "--slices", "com.acme.(*)..").err())
        .contains("read 3 classes in 2 slices, and left out 1 in no slice", "1 tangle of 2 slices");

    Cli.run("deps", classes, "--slices", "com.acme..").failsWith(2, "no (*)");
    Cli.run("deps", classes, "--slices", "com.(*..").failsWith(2, "brackets");
    Cli.run("deps", classes, "--slices", "org.(*)..").failsWith(2, "no package matches", "Main");
    Cli.run("deps", classes, "--depth", 0).failsWith(2, "1 or more");
    Cli.run("deps", classes, "--depth", 2, "--slices", "(*)..").failsWith(2, "not both");
    Cli.run("deps", classes, "--depth", 2, "--level", "class").failsWith(2, "level class");
  }

  @Test
  void resultsAndBaselinesKeepTheGrouping() {
    for (List<String> flag : List.of(List.of("--depth", "3"), List.of("--slices", "*.*.(*).."))) {
      String result = Cli.run("deps", classes, "--json", flag.get(0), flag.get(1)).ok().out();
      assertThat(Cli.withInput(result, "verify", classes, "-").ok().out()).contains("of weight 1");
      assertThat(Cli.withInput(result, "deps", classes, "--baseline", "-").ok().err())
          .doesNotContain("no longer");
      Cli.withInput(result, "deps", classes, "--baseline", "-", "--depth", 4)
          .failsWith(2, "made with " + String.join(" ", flag));
    }
  }

  @Test
  void aMavenProjectIsTheMainClassesOfItsModules() throws IOException {
    write(
        "pom.xml",
        """
        <project xmlns="http://maven.apache.org/POM/4.0.0"><name>J&ouml;rg</name>
          <modules><module> apps </module><!-- <module>gone</module> --></modules>
          <profiles><profile><modules><module>bank/pom.xml</module></modules></profile></profiles>
        </project>
        """);
    write("apps/pom.xml", "<project><modules><module>shop</module></modules></project>");
    write("apps/shop/pom.xml", "<project/>");
    write(
        "bank/pom.xml", "<project><build><directory>${basedir}/out</directory></build></project>");
    write("bank/src/main/java/Bank.java", "");
    Cli.run("deps", "--project", folder).failsWith(2, "no module is compiled", "mvn compile");
    place("apps/shop/target/classes", CART, TILL);
    place("apps/shop/target/test-classes", MAIN);
    place("gone/target/classes", MAIN);
    Path baseline = folder.resolve("baseline.json");
    Cli.run("deps", "--project", folder, "--strict").failsWith(2, "module bank is not compiled");
    Cli.run("deps", "--project", folder, "--write-baseline", baseline).failsWith(2, "module bank");
    Cli.withInput("{\"cut\": []}", "deps", "--project", folder, "--baseline", "-")
        .failsWith(2, "module bank");
    Cli.run("deps", "--project", folder, "--write-baseline", baseline, "--exclude", "bank").ok();
    place("bank/out/classes", BANK);

    Map<String, Object> result = json("--project", folder, "--level", "jar");
    assertVertices(result, 1, "apps/shop", "bank");
    assertThat(result).containsEntry("classes", 3).containsEntry("warnings", List.of());
    assertVertices(json("--project", folder, "--level", "jar", "--exclude", "apps"), 0, "bank");
    String stored = Cli.run("deps", "--project", folder, "--level", "jar", "--json").out();
    Cli.withInput(stored, "verify", folder, "-").ok();

    write("apps/pom.xml", "<project>\n<modules></project>");
    Cli.run("deps", "--project", folder).failsWith(2, "pom.xml:2: the XML is malformed");
    Cli.run("deps", "--project", classes).failsWith(2, "no pom.xml");
    Cli.run("deps", classes, "--project", folder).failsWith(2, "either");
  }

  @Test
  void aGradleModuleJoinsItsLanguagesAndAPlainFolderLeavesOutTests() throws IOException {
    write("settings.gradle.kts", "");
    place("shop/build/classes/java/main", CART);
    place("shop/build/classes/kotlin/main", TILL);
    place("build/classes/java/main", BANK);
    place("shop/build/classes/java/test", MAIN);
    assertVertices(json("--project", folder, "--level", "jar"), 1, ".", "shop");
    assertThat(json("--project", folder)).containsEntry("classes", 3);

    jar(folder.resolve("build/shop-tests.jar"), "-C", classes, MAIN);
    assertThat(Cli.run("deps", folder, "--strict").ok().err())
        .contains("read 3 classes in 3 packages, and left out 1 test class");
  }

  @Test
  void aClassThatTwoModulesHaveCountsInBoth() throws IOException {
    write("settings.gradle", "");
    place("b/build/classes/java/main", CART, TILL, BANK);
    Path first = Files.createDirectories(folder.resolve("a/build/classes/java")).resolve("main");
    Files.move(compile(shared, "package com.acme.bank; public class Bank {}"), first);
    assertThat(json("--project", folder, "--depth", 3)).containsEntry("weight", 1);
    assertThat(json("--project", folder, "--level", "jar")).containsEntry("arcs", 0);
  }

  @Test
  void aWildcardIsTheJarsOfItsFolderAlone() throws IOException {
    place("lib/sub", MAIN);
    jar(folder.resolve("lib/bank.jar"), "-C", classes, BANK);
    jar(folder.resolve("lib/shop.JAR"), "-C", classes, "com/acme/shop");
    jar(folder.resolve("lib/sub/deep.jar"), "-C", classes, MAIN);
    assertVertices(json(folder + "/lib/*", "--level", "jar"), 1, "bank.jar", "shop.JAR");
  }
}
