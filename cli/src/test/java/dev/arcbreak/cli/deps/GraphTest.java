package dev.arcbreak.cli.deps;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** References that another tool found, as paths or dotted names. */
class GraphTest {
  private static final String FOLDERS =
      """
      {"src/cart/view.ts": ["src/user/name.ts"], "src/cart/sum.test.ts": ["src/user/name.ts"],
       "src/user/page.ts": ["src/cart/deep/price.ts"], "./src/main.ts": ["src\\\\cart\\\\view.ts"]}
      """;
  private static final String MODULES =
      """
      from,to,file,line,kind
      app.log,app.cart.sum,app/log.py,1,type
      app.cart.sum,app.log,app/cart/sum.py,2,run
      app.cart.sum,app.user.name,app/cart/sum.py,3,run
      app.cart.view,app.user,app/cart/view.py,4,run
      app.user.page,app.cart.view,app/user/my page.py,50.0,run
      """;

  @TempDir Path folder;

  private static Cli deps(String graph, Object... options) {
    return Cli.withInput(
        graph, Stream.concat(Stream.of("deps", "-"), Stream.of(options)).toArray());
  }

  private static String tangles(String graph, Object... options) {
    Object[] all = Stream.concat(Stream.of("--json"), Stream.of(options)).toArray();
    return deps(graph, all).ok().json().get("tangles").toString();
  }

  @Test
  void pathsAreGroupedAndFiltered() {
    assertThat(deps(FOLDERS).ok().err()).contains("read 6 files", "no file cycle among 4");
    Cli grouped = deps(FOLDERS, "--depth", 2).ok();
    assertThat(grouped.out())
        .contains("cut src/user -> src/cart", "src/user/page.ts uses src/cart/deep/price.ts");
    assertThat(grouped.err()).contains("read 6 files in 3 folders", "cut 1 of 4 references");
    for (String slices :
        List.of("src/(*)", "src/(*)/**", "./src/(*)/", "src.(*)..", "**/([cart|user])/..")) {
      assertThat(tangles(FOLDERS, "--slices", slices)).as(slices).isEqualTo("[[cart, user]]");
    }
    assertThat(deps(FOLDERS, "--level", "folder").err())
        .contains("in 4 folders", "no folder cycle");
    assertThat(tangles(FOLDERS, "--depth", 2, "--exclude", "src/cart/deep/")).isEqualTo("[]");
    assertThat(deps(FOLDERS, "--exclude", "**/*.test.ts").err()).contains("read 5 files");
    assertThat(deps(FOLDERS, "--include", "src/cart").err()).contains("read 3 files");
    deps(FOLDERS, "--include", "src/car").failsWith(2, "leave no file", "src/cart/view.ts");
    deps(FOLDERS, "--level", "jar").failsWith(2, "not for a graph");
    deps(FOLDERS, "--moves", 1).failsWith(2, "compiled classes");
  }

  @Test
  void dottedNamesAreGroupedAndFiltered() {
    assertThat(tangles(MODULES)).isEqualTo("[[app.cart.sum, app.log]]");
    assertThat(tangles(MODULES, "--depth", 2)).isEqualTo("[[app.cart, app.log, app.user]]");
    assertThat(tangles(MODULES, "--level", "package")).isEqualTo("[[app, app.cart, app.user]]");
    assertThat(tangles(MODULES, "--slices", "app.(*)..", "--exclude", "app.log"))
        .isEqualTo("[[cart, user]]");
  }

  @Test
  void aResultKeepsTheFilesIdsAndLinesAndIsVerified() throws IOException {
    Path file = Files.writeString(folder.resolve("imports.csv"), MODULES);
    Cli run =
        Cli.run("deps", file, "--depth", 2, "--ignore-if", "kind=type", "--json", "--certificate");
    String cut =
        """
        [{"arc": 2, "from": "app.user", "to": "app.cart", "weight": 1, "references": [{"arc": 4,
          "from": "app.user.page", "to": "app.cart.view", "sourceFile": "app/user/my page.py", "line": 50}]}]
        """;
    assertThat(run.ok().json()).containsEntry("cut", Cli.parse(cut));
    Cli.withInput(run.out(), "verify", file, "-", "--strict").ok();
    Files.writeString(file, MODULES.replace("1,type", "1,run"));
    assertThat(Cli.withInput(run.out(), "verify", file, "-").exit()).isOne();
    assertThat(deps(MODULES, "--depth", 2, "--order", "-").out())
        .startsWith("vertex,position,layer,tangle,members");
  }

  @Test
  void weightsAddUp() {
    String graph = "a.x b.x 2.5\na.y b.y 1\nb.x a.x 1\nb.y a.x 1\nb.y a.y 1\n";
    assertThat(deps(graph, "--depth", 1).ok().err())
        .contains("cut 3 of 5 references, in 1 of 2 dependencies, weighing 3");
  }

  @Test
  void aBaselineBringsWhatToIgnoreAndBlamesTheNewLineThoughAnOldOneIsLighter() throws IOException {
    Path baseline = folder.resolve("baseline.json");
    Path sarif = folder.resolve("new.sarif");
    deps(MODULES, "--depth", 2, "--ignore-if", "kind=type", "--write-baseline", baseline).ok();
    deps(MODULES, "--baseline", baseline, "--sarif", sarif).ok();
    assertThat(Sarifs.places(sarif)).isEmpty();
    deps(MODULES.replace("app.log,app.cart.sum,app/log.py,1,type\n", ""), "--baseline", baseline)
        .ok();

    String added = "app.log,app.cart,app/log.py,7,run\napp.log,app.cart.view,app/log.py,8,run\n";
    Cli run = deps(MODULES + added, "--baseline", baseline, "--sarif", sarif);
    run.failsWith(1, "a cycle beyond the baseline: app.log -> app.cart -> app.log");
    assertThat(run.out()).contains("app/log.py:7 uses app.cart");
    assertThat(Sarifs.places(sarif)).containsExactly("app/log.py:7", "app/log.py:8");

    deps(MODULES, "--depth", 2, "--ignore-if", "kind=type", "--sarif", sarif).ok();
    assertThat(Sarifs.places(sarif)).containsExactly("app/user/my%20page.py:50");
    deps("{}", "--baseline", baseline).failsWith(2, "empty");
  }

  @Test
  void aBarrelFileIsNamed() throws IOException {
    String graph =
        "{'ui/index.ts': ['ui/a.ts', 'ui/b.ts', 'ui/c.ts'], 'ui/a.ts': X, 'ui/b.ts': X, 'ui/c.ts': X}";
    graph = graph.replace("X", "['ui/index.ts']").replace('\'', '"');
    String advice = "ui/index.ts carries 3 of the 3 cut references";
    assertThat(deps(graph).ok().out()).contains(advice, "barrel");
    deps(graph, "--report", folder.resolve("page.html")).ok();
    assertThat(folder.resolve("page.html")).content().contains("carries 3 of the 3");
    assertThat(deps(FOLDERS, "--depth", 2).out()).doesNotContain("barrel");
  }

  @Test
  void javasReferencesGetTheirPathFromTheProjectsRoot() throws IOException {
    Map<String, String> sources =
        Map.of(
            "db/Store.java",
            "package db;\n\npublic class Store {\n  ui.View view;\n  Object o = new ui.View.Row();\n}",
            "ui/View.java",
            "package ui; public class View { db.Store a, b, c; public static class Row {} }");
    for (String set : List.of("app/src/main/java/", "a/src/test/java/")) {
      for (Map.Entry<String, String> source : sources.entrySet()) {
        Path file = folder.resolve(set + source.getKey());
        Files.createDirectories(file.getParent());
        Files.writeString(file, source.getValue());
      }
    }
    Files.writeString(folder.resolve("settings.gradle"), "");
    Path classes =
        Files.createDirectories(folder.resolve("app/build/classes/java")).resolve("main");
    Files.move(Sources.compile(folder, sources.values().toArray(String[]::new)), classes);
    Path sarif = folder.resolve("cut.sarif");
    Cli.run("deps", "--project", folder, "--sarif", sarif).ok();
    assertThat(Sarifs.places(sarif))
        .containsExactlyInAnyOrder(
            "app/src/main/java/db/Store.java:4", "app/src/main/java/db/Store.java:5");
    Cli.run("deps", "--sarif", "imports.json", classes).failsWith(2, "ends in .sarif");
  }
}
