package dev.arcbreak.cli.deps;

import static dev.arcbreak.cli.deps.Sources.compile;
import static dev.arcbreak.cli.deps.Sources.jar;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.cli.Cli;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DepsCommandTest {
  private static final String VIEW =
      """
      package ui;
      public class View {
        public static void show() {
          db.Store.save();
          db.Store.load();
          db.Store.load();
        }
      }
      """;
  private static final String STORE =
      """
      package db;
      public class Store {
        public static void save() { ui.View.show(); }
        public static void load() {}
        static class Row { Object view = new ui.View(); }
      }
      """;

  @TempDir static Path folder;
  private static Path app;
  private static Path baseline;

  @BeforeAll
  static void build() throws IOException {
    app = compile(folder, VIEW, STORE);
    baseline = write("baseline.json", Cli.run("deps", app, "--json").ok().out());
  }

  private static Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void theLighterDirectionIsCutAndItsReferencesAreNamed() {
    Cli run = Cli.run("deps", app).ok();
    assertThat(run.out())
        .isEqualTo(
            """
            1 tangle; in a tangle, each package depends on all the others, directly or not
              2 packages: db, ui

            where to start: the cuts that free the most for the fewest references
            1. 2 references to free 2 packages: db, ui
              cut db -> ui (2 references)
                Store (2) uses View

            layers after the cut; each uses only those below it
              2  ui
              1  db
            """);
    assertThat(run.err().lines())
        .containsExactly(
            "read 3 classes in 2 packages",
            "1 tangle of 2 packages",
            "cut 2 of 5 references, in 1 of 2 dependencies; this is optimal");
    assertThat(Cli.withInput("db ui", "deps", app, "--verbose", "--keep", "-").ok().out())
        .contains("closes ui -> db -> ui", "ui.View.show(View.java:4) calls db.Store.save");
  }

  @Test
  void theOrderIsATable() {
    assertThat(Cli.run("deps", app, "--order", "-").ok().out().lines())
        .containsExactly("vertex,position,layer,tangle,classes", "ui,0,0,0,1", "db,1,1,0,2");
  }

  @Test
  void theJsonHasTheFieldsOfSolveAndTheReferences() {
    String expected =
        """
        {"schema": 1, "warnings": [], "algorithm": "auto", "seed": 0,
         "options": {"format": "bytecode", "unweighted": false, "level": "package",
                     "include": [], "exclude": [], "kept": []},
         "vertices": 2, "arcs": 2, "totalWeight": 5, "hash": "c6d0dbf304e48b14",
         "weight": 2, "lowerBound": 2, "optimal": true, "minimal": true,
         "cut": [{"arc": 0, "from": "db", "to": "ui", "weight": 2, "references": [
           {"fromClass": "db.Store", "fromMember": "save", "kind": "calls", "toClass": "ui.View",
            "toMember": "show", "sourceFile": "Store.java", "line": 3},
           {"fromClass": "db.Store$Row", "fromMember": "<init>", "kind": "creates",
            "toClass": "ui.View", "toMember": null, "sourceFile": "Store.java", "line": 5}]}],
         "order": ["ui", "db"], "classes": 3, "layers": [["db"], ["ui"]],
         "tangles": [["db", "ui"]], "used": [{"name": "ui.View", "references": 2}]}
        """;
    assertThat(Cli.run("deps", app, "--json").ok().json()).isEqualTo(Cli.parse(expected));
  }

  @Test
  void everyWayToUseAClassIsFound() throws IOException {
    Path classes =
        compile(
            folder,
            "package b; public @interface Tag { Class<?> value(); }",
            "package b; public class Fixed { public static final int ONE = 1; }",
            "package b; public class Fault extends Error {}",
            "package b; public class Base { public static int n; public static void go() {} }",
            """
            package a;
            public class A extends b.Base {
              @b.Tag(b.Base[].class) java.util.List<b.Fault> faults;
              int run(Object o) {
                Runnable r = () -> b.Base.n++;
                r = b.Base::go;
                try { r.run(); } catch (b.Fault f) { return b.Fixed.ONE; }
                return o instanceof b.Base[] ? 1 : 0;
              }
            }
            """);
    Path back =
        compile(folder, "package a; public class Z {}", "package b; public class Y { a.Z z; }");
    assertThat(
            Cli.withInput("b a", "deps", classes, back, "--keep", "-", "--verbose")
                .ok()
                .out()
                .lines())
        .filteredOn(line -> line.startsWith("    a."))
        .map(String::strip)
        .containsExactlyInAnyOrder(
            "a.A(A.java) inherits from b.Base",
            "a.A.faults(A.java) is declared with b.Fault",
            "a.A.faults(A.java) is annotated with b.Tag",
            "a.A.faults(A.java) is annotated with b.Base",
            "a.A.run(A.java:5) reads b.Base.n",
            "a.A.run(A.java:5) writes b.Base.n",
            "a.A.run(A.java:6) calls b.Base.go",
            "a.A.run(A.java:7) names b.Fault",
            "a.A.run(A.java:8) names b.Base",
            "a.A(A.java) indirectly uses b.Fixed");
  }

  @Test
  void levelsFoldNestedClassesAndJars() throws IOException {
    assertThat(Cli.run("deps", app, "--level", "class", "--json").ok().json())
        .containsEntry("order", List.of("ui.View", "db.Store"))
        .containsEntry("weight", 2);
    Path lib = Files.createDirectory(folder.resolve("lib"));
    Path db = jar(lib.resolve("db-1.0.jar"), "-C", app, "db");
    Path ui = jar(lib.resolve("ui-1.0.jar"), "-C", app, "ui");
    for (Object input : List.of(lib, lib + "/*", db + File.pathSeparator + ui)) {
      assertThat(Cli.run("deps", input, "--level", "JAR").ok().out())
          .contains("cut db-1.0.jar -> ui-1.0.jar (2 references)");
    }
    String accepted = Cli.run("deps", lib, "--level", "jar", "--json").ok().out();
    Files.move(db, lib.resolve("db-1.1-SNAPSHOT.jar"));
    Cli.withInput(accepted, "deps", lib, "--baseline", "-").ok();
  }

  @Test
  void verifyChecksAResultAgainstTheClasses() {
    String result =
        Cli.run("deps", app, "--json", "--certificate", "--exclude", "*$Row").ok().out();
    assertThat(Cli.withInput(result, "verify", app, "-", "--strict").ok().out())
        .contains("of weight 1", "optimal");
  }

  @Test
  void aJarMayBePiped() throws IOException {
    byte[] jar = Files.readAllBytes(jar(folder.resolve("piped.jar"), "-C", app, "."));
    assertThat(Cli.withInput(jar, "deps", "-").ok().out()).contains("cut db -> ui");
  }

  @Test
  void patternsKeepAndCountsChangeTheCut() {
    assertThat(Cli.run("deps", app, "--exclude", "*$Row", "--json").json())
        .containsEntry("weight", 1);
    assertThat(Cli.run("deps", app, "--include", "ui,typo").ok().err())
        .contains("the pattern typo matches no class", "no package cycle");
    Cli.run("deps", app, "--include", "u").failsWith(2, "leave no class", "db.Store");
    assertThat(Cli.run("deps", app, "--unweighted", "--json").json()).containsEntry("weight", 1);
    assertThat(Cli.withInput("db ui", "deps", app, "--keep", "-").out()).contains("cut ui -> db");
    Cli.withInput("db ui\nui db", "deps", app, "--keep", "-").failsWith(3, "db -> ui");
  }

  @Test
  void aMultiReleaseJarIsReadForOneReleaseAtATime() throws IOException {
    String[] down = {
      "package a; public class A { private b.B b; }", "package b; public class B {}"
    };
    String[] up = {"package a; public class A {}", "package b; public class B { private a.A a; }"};
    Path downward = compile(folder, down);
    Path upward = compile(folder, up);
    Path both = compile(folder, down[0], up[1]);
    Path none = write("no-cycle.json", "{\"cut\": []}");
    Cli.run("deps", releases("turned.jar", downward, upward), "--baseline", none).ok();

    Path early = releases("early.jar", both, upward);
    Cli.run("deps", early, "--baseline", none).failsWith(1, "for Java 8");
    assertThat(Cli.run("deps", early, "--json", "--release", 17).json()).containsEntry("weight", 0);
    Cli.withInput(Cli.run("deps", early, "--json").out(), "verify", early, "-").ok();

    // Each release has a cycle of its own, and one baseline accepts both.
    String c = "package c; public class C { private a.A a; }";
    Path other = compile(folder, "package a; public class A { private c.C c; }", down[1], c);
    Path two = releases("two.jar", compile(folder, down[0], up[1], c), other);
    Path accepted = folder.resolve("releases.json");
    Cli.run("deps", two, "--release", 17, "--write-baseline", accepted).ok();
    Files.writeString(accepted, Files.readString(accepted).replace(", \"release\": 17", ""));
    Cli.run("deps", two, "--baseline", accepted, "--json").failsWith(1, "for Java 8");
    Cli.run("deps", two, "--write-baseline", accepted).ok();
    assertThat(Cli.run("deps", two, "--baseline", accepted).ok().err()).doesNotContain("no longer");
  }

  private static Path releases(String name, Path base, Path newer) {
    return jar(folder.resolve(name), "-C", base, ".", "--release", 17, "-C", newer, ".");
  }

  @Test
  void aPackageThatJoinsATangleFailsThoughItsCycleHasAnAcceptedDependency() throws IOException {
    String view = VIEW.replace("db.Store.save();", "new log.Log();");
    Path joined = compile(folder, view, STORE, "package log; public class Log { db.Store s; }");
    Cli run = Cli.run("deps", joined, "--baseline", baseline);
    run.failsWith(1, "a cycle beyond the baseline: ui -> log -> db -> ui; log joins a tangle");
    assertThat(run.out()).contains("to pass, remove 1 reference").doesNotContain("to free");
  }

  @Test
  void aCheckThatWouldSeeLessIsRefusedAndErasesNothing() throws IOException {
    Path file = folder.resolve("kept.json");
    Cli.run("deps", app, "--write-baseline", file).ok();
    String written = Files.readString(file);
    Path empty = Files.createDirectory(folder.resolve("uncompiled"));
    Cli.run("deps", app, "--baseline", file, "--include", "ui,bd").failsWith(2, "bd matches no");
    Cli.run("deps", app, "--write-baseline", file, "--include", "ui,bd").failsWith(2, "bd matches");
    Cli.run("deps", app, empty, "--baseline", file).failsWith(2, "uncompiled: no class files");
    Cli.run("deps", app, "--baseline", file, "--write-baseline", file, "--include", "ui")
        .failsWith(2, "other options");
    assertThat(file).hasContent(written);
  }

  @Test
  void aWarsOwnModulesAreReadAndNeitherItsLibrariesNorItsLoader() throws IOException {
    String loader = "package org.springframework.boot.loader";
    Path others =
        compile(
            folder,
            "package org.lib.a; public class A { org.lib.b.B b; }",
            "package org.lib.b; public class B { org.lib.a.A a; }",
            loader + "; public class Launcher { org.springframework.boot.loader.jar.Jar jar; }",
            loader + ".jar; public class Jar { org.springframework.boot.loader.Launcher l; }");
    Path web = Files.createDirectories(folder.resolve("web/WEB-INF/lib")).getParent();
    jar(web.resolve("lib/db-1.0.jar"), "-C", app, "db");
    jar(web.resolve("lib/lib-2.0.jar"), "-C", others, "org/lib");
    Files.createDirectories(web.resolve("classes/ui"));
    Files.copy(app.resolve("ui/View.class"), web.resolve("classes/ui/View.class"));
    Path war =
        jar(
            folder.resolve("app.war"),
            "-C",
            web.getParent(),
            ".",
            "-C",
            others,
            "org/springframework");
    for (Path input : List.of(war, web)) {
      Map<String, Object> result = Cli.run("deps", input, "--json").ok().json();
      assertThat(result).containsEntry("tangles", List.of(List.of("db", "ui")));
      assertThat(result.get("warnings").toString()).contains("1 library", "lib-2.0.jar");
    }
    assertThat(Cli.withInput("{\"cut\": []}", "deps", war, "--baseline", "-").exit()).isOne();
    assertThat(Cli.run("deps", war, "--include", "org.lib").ok().out())
        .contains("2 packages: a, b");
  }

  @Test
  void aBaselineHoldsWhenTheLightestCutMoves() throws IOException {
    String heavier = STORE.replace("ui.View.show();", "ui.View.show();".repeat(9));
    Path changed = compile(folder, VIEW, heavier, "package aa; public class First { ui.View v; }");
    assertThat(Cli.run("deps", changed, "--verbose").out()).contains("cut ui -> db");
    assertThat(Cli.withInput("ui db", "deps", changed, "--verbose", "--keep", "-").out())
        .contains("db.Store.save(Store.java:3) calls ui.View.show (9 times)");
    Cli run = Cli.run("deps", changed, "--baseline", baseline).ok();
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("no cycle beyond the baseline");
  }

  @Test
  void aCycleThatAvoidsTheBaselineIsPrintedAndFails() throws IOException {
    String store = STORE.replace("load() {}", "load() { new log.Log(); }");
    Path changed = compile(folder, VIEW, store, "package log; public class Log { ui.View v; }");
    Cli run = Cli.run("deps", changed, "--baseline", baseline);
    run.failsWith(1, "a cycle beyond the baseline: log -> ui -> db -> log");
    assertThat(run.out()).contains("db.Store.load(Store.java:4) creates log.Log");

    Cli asJson = Cli.run("deps", changed, "--baseline", baseline, "--json");
    assertThat(asJson.exit()).isEqualTo(1);
    List<?> cycle = (List<?>) ((List<?>) asJson.json().get("newCycles")).get(0);
    assertThat(cycle.stream().map(arc -> (Object) ((Map<?, ?>) arc).get("to")))
        .containsExactly("ui", "db", "log");
  }

  @Test
  void aFailedCheckLeadsItsPageAndWritesNoBaseline() throws IOException {
    Path none = write("none.json", "{\"cut\": []}");
    Path page = folder.resolve("failed.html");
    Cli.run("deps", app, "--baseline", none, "--report", page, "--write-baseline", none)
        .failsWith(1, "db -> ui -> db");
    assertThat(Files.readString(page))
        .containsSubsequence("The check fails", "New cycles", "The cut")
        .doesNotContain("optimal");
    assertThat(none).hasContent("{\"cut\": []}");
  }

  @Test
  void aBaselineIsTightenedToWhatStillExists() throws IOException {
    String pairs = "{'cut': [{'from': 'x', 'to': 'y'}, {'from': 'ui', 'to': 'db'}]} # by hand";
    Path file = write("loose.json", pairs.replace('\'', '"'));
    assertThat(Cli.run("deps", app, "--baseline", file, "--write-baseline", file).ok().err())
        .contains("which accepts 1 dependency");
    assertThat(Files.readString(file)).contains("{\"from\": \"ui\", \"to\": \"db\"}");
  }

  @Test
  void aBaselineBringsItsOptionsAndSaysWhatIsGone() throws IOException {
    String byClass = Cli.run("deps", app, "--level", "class", "--json").out();
    Cli.withInput(byClass.replace("\n", "\r\n").getBytes(UTF_16), "deps", app, "--baseline", "-")
        .ok();
    Cli.withInput(byClass, "deps", app, "--baseline", "-", "--level", "jar")
        .failsWith(2, "made with --level class");
    Path untangled =
        compile(
            folder,
            VIEW,
            "package db; public class Store { public static void save() {} public static void load() {} }");
    assertThat(Cli.run("deps", untangled, "--baseline", baseline).ok().err())
        .contains("accepts 1 dependency that the code no longer has");
  }

  @Test
  void badInputIsNamedAndFails() throws IOException {
    Path classes = compile(folder, "package a; public class A {}");
    Files.write(classes.resolve("a/B.class"), new byte[] {(byte) 0xCA, (byte) 0xFE, 1});
    Cli.run("deps", classes).failsWith(2, "B.class: damaged class file");
    Cli.run("deps", jar(folder.resolve("bad.jar"), "-C", classes, "."), "--exclude", "a.B")
        .failsWith(2, "bad.jar!/a/B.class: damaged");
    Cli.run("deps", write("notes.jar", "text")).failsWith(2, "notes.jar: not a jar");
    Cli.withInput("PK\3\4 cut short", "deps", "-").failsWith(2, "not a jar, or a damaged one");
    Cli.run("deps", folder.resolve("absent")).failsWith(2, "absent: no such file");
    Cli.run("deps", Files.createDirectory(folder.resolve("empty"))).failsWith(2, "compile first");
    Cli.run("deps", app, "--release", 0).failsWith(2, "--release");
    Cli.withInput("{}", "deps", app, "--baseline", "-").failsWith(2, "no \"cut\"");
    Cli.withInput("{\"cut\": [{}]}", "deps", app, "--baseline", "-").failsWith(2, "\"from\"");
    Cli.withInput("{\"schema\": 2}", "deps", app, "--baseline", "-").failsWith(2, "schema 2");
  }

  @Test
  void theReportHoldsTheReferences() throws IOException {
    Path page = folder.resolve("page.html");
    Cli.run("deps", app, "--report", page).ok();
    assertThat(Files.readString(page))
        .contains(
            "Cut 2 of 5 references", "db.Store (2)", "Store.save(Store.java:3) calls ui.View.show");
    Cli.run("deps", "--report", "app.jar", app).failsWith(2, "ends in .html");
  }
}
