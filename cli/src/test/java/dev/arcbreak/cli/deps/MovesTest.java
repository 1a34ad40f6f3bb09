package dev.arcbreak.cli.deps;

import static dev.arcbreak.cli.deps.Sources.compile;
import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.cli.Cli;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sources here spell every name in full, so that a move is a replacement of text. */
class MovesTest {
  /**
   * What a class M and its neighbour N hold. ACCESS is public in one copy, where M moves freely. In
   * the other it is as given, and M moves only if that is made public.
   */
  private record Case(String access, String mover, String neighbour) {}

  private static final List<Case> CASES =
      List.of(
          new Case("", "{ void f() { LOW.N.g(); }", "{ ACCESS static void g() {}"),
          new Case("", "{ ACCESS static int n;", "{ int f() { return LOW.M.n; }"),
          new Case("", "{ ACCESS M() {}", "{ Object o = new LOW.M();"),
          new Case("", "{ Runnable r = LOW.N::g;", "{ ACCESS static void g() {}"),
          new Case("", "{ LOW.N.In in;", "{ ACCESS static class In {}"),
          new Case("", "{ void f() { LOW.N.In in = null; }", "{ ACCESS static class In {}"),
          new Case(
              "", "{ int f(int i) { return i + LOW.N.K; }", "{ ACCESS static final int K = 7;"),
          new Case("", "{ static final int L = LOW.N.K + 1;", "{ ACCESS static final int K = 7;"),
          new Case(
              "",
              "{ void f(int i) { switch (i) { case LOW.N.K: f(1); } }",
              "{ ACCESS static final int K = 7;"),
          new Case(
              "",
              "{ @Deprecated(since = LOW.N.K) void f() {}",
              "{ ACCESS static final String K = \"k\";"),
          new Case("", "extends LOW.N { @Override public void g() {}", "{ ACCESS void g() {}"),
          new Case("", "extends LOW.N { int f() { return n; }", "{ ACCESS int n;"),
          new Case("", "extends LOW.N {", "{ ACCESS void g() {} void f(LOW.M m) { m.g(); }"),
          new Case("protected", "{ void f(LOW.N n) { n.g(); }", "{ ACCESS void g() {}"),
          new Case(
              "protected", "extends LOW.N { void f(LOW.N n) { n.g(); }", "{ ACCESS void g() {}"),
          new Case("protected", "extends LOW.N { Object o = new LOW.N();", "{ ACCESS N() {}"),
          new Case("protected", "{ LOW.N.In in;", "{ ACCESS static class In {}"));

  @TempDir Path folder;

  /** Only M can end the cycle of two packages: a native method keeps the others in place. */
  private static List<String> cycle(String name, String access, String mover, String neighbour) {
    return Stream.of(
            "package LOW; public class M " + mover + " HIGH.Top top; }",
            "package LOW; public class N " + neighbour + " native void stay(); }",
            "package HIGH; public class Top { LOW.N a, b, c; native void stay(); }")
        .map(source -> source.replace("LOW", name + ".low").replace("HIGH", name + ".high"))
        .map(source -> source.replace("ACCESS", access))
        .toList();
  }

  private Path build(List<String> sources) throws IOException {
    return compile(folder, sources.toArray(String[]::new));
  }

  @SuppressWarnings("unchecked")
  private static List<Map<String, Object>> moves(Object... arguments) {
    Object[] all = Stream.concat(Stream.of("deps", "--json"), Stream.of(arguments)).toArray();
    return (List<Map<String, Object>>) Cli.run(all).ok().json().get("moves");
  }

  @SuppressWarnings("unchecked")
  private static List<String> moved(List<String> sources, Map<String, Object> move) {
    List<String> classes = new ArrayList<>((List<String>) move.get("with"));
    classes.add((String) move.get("class"));
    List<String> edited = new ArrayList<>(sources);
    for (String opened : (List<String>) move.get("makePublic")) {
      // A source marks its hidden declaration, and has only one.
      String[] parts = opened.split("\\.(?=[A-Z])", 2);
      String owner = "public class " + parts[1].split("\\.", 2)[0] + " ";
      edited.replaceAll(
          s ->
              s.contains(owner) && (s.contains(parts[0] + ";") || owner.contains(" C"))
                  ? s.replaceAll("/\\*shut\\*/(protected)?", "public")
                  : s);
    }
    for (String name : classes) {
      int dot = name.lastIndexOf('.');
      String opening = "package %s; public class " + name.substring(dot + 1) + " ";
      edited.replaceAll(
          s ->
              s.replace(
                      opening.formatted(name.substring(0, dot)), opening.formatted(move.get("to")))
                  .replaceAll(name + "\\b", move.get("to") + name.substring(dot)));
    }
    return edited;
  }

  private Object cutOf(List<String> sources) throws IOException {
    Map<String, Object> result = Cli.run("deps", build(sources), "--json").ok().json();
    assertThat(result).containsEntry("optimal", true);
    return result.get("weight");
  }

  @Test
  void eachMoveCompilesAndLeavesTheCutThatItPromises() throws IOException {
    Random random = new Random(3);
    int[] home = random.ints(30, 0, 5).toArray();
    List<String> sources = new ArrayList<>();
    for (int own = 0; own < home.length; own++) {
      StringBuilder uses = new StringBuilder();
      for (int used : random.ints(4, 0, home.length).toArray()) {
        String member = home[used] == home[own] && random.nextBoolean() ? "hidden" : "open";
        uses.append("p%d.C%d.%s++;".formatted(home[used], used, member));
      }
      sources.add(
          "package p%d; public class C%d { public static int open; /*shut*/ static int hidden; class In { void f() { %s } } }"
              .formatted(home[own], own, uses));
    }
    int before = (int) cutOf(sources);
    List<Map<String, Object>> moves = moves(build(sources), "--moves", 4);
    assertThat(moves).hasSize(4);
    for (Map<String, Object> move : moves) {
      sources = moved(sources, move);
      assertThat(cutOf(sources)).isEqualTo(move.get("weight"));
      assertThat((int) move.get("weight")).isLessThan(before);
      before = (int) move.get("weight");
    }
  }

  @Test
  void aMoveNamesWhatMustBecomePublicOrIsNotMade() throws IOException {
    List<String> sources = new ArrayList<>();
    List<String> movable = new ArrayList<>(List.of("heir.low.M"));
    for (int i = 0; i < CASES.size(); i++) {
      Case each = CASES.get(i);
      String neighbour = each.neighbour();
      sources.addAll(cycle("shut" + i, "/*shut*/" + each.access(), each.mover(), neighbour));
      if (!neighbour.contains("LOW.M")) {
        sources.addAll(cycle("open" + i, "public", each.mover(), neighbour));
        movable.add("open" + i + ".low.M");
      }
    }
    sources.addAll(
        cycle(
            "heir",
            "protected",
            "extends LOW.N { void f() { g(); super.g(); n++; }",
            "{ ACCESS N() {} ACCESS void g() {} ACCESS static int n;"));
    sources.addAll(cycle("taken", "", "{", "{"));
    sources.add("package taken.high; public class M {}");
    movable.add("taken.low.M");

    List<Map<String, Object>> moves = moves(build(sources), "--moves", 99);
    assertThat(moves)
        .filteredOn(move -> move.get("makePublic").equals(List.of()))
        .map(move -> move.get("class"))
        .hasSameElementsAs(movable);
    assertThat(moves)
        .map(move -> move.get("makePublic"))
        .contains(
            List.of("shut0.low.N.g()"), List.of("shut4.low.N.In"), List.of("shut15.low.N.N()"));
    for (Map<String, Object> move : moves) {
      sources = moved(sources, move);
    }
    assertThat(cutOf(sources)).isEqualTo(moves.get(moves.size() - 1).get("weight"));
  }

  @Test
  void aHelperThatAllUseGoesToANewPackageAtTheBottomWithItsException() throws IOException {
    String checks =
        "void f() { app.help.Check.that(); app.help.Check.that(); } native void stay(); }";
    Path classes =
        compile(
            folder,
            "package app.help; public class Check { public static void that() { throw new Fault(); } static void fail() {} }",
            "package app.help; public class Fault extends Error {}",
            "package app.help; public class Web { app.a.A a, b, c; app.b.B d, e, f; native void stay(); { Check.fail(); } }",
            "package app.a; public class A { " + checks,
            "package app.b; public class B { " + checks);
    assertThat(Cli.run("deps", classes, "--moves", 2).ok().out())
        .endsWith(
            "  move help.Check with help.Fault to a new package at the bottom, such as help.check, and make help.Check.fail() public: the cut falls from 4 to 0\n");
  }

  @Test
  void movesFollowTheOtherOptionsAndStayInTheirJar() throws IOException {
    Path classes = build(cycle("app", "", "{", "{"));
    assertThat(Cli.run("deps", classes, "--moves", 3).ok().out())
        .contains("move low.M to high: the cut falls from 1 to 0");
    assertThat(moves(classes, "--moves", 1, "--slices", "app.(*)..", "--unweighted"))
        .singleElement()
        .extracting("to", "place", "weight")
        .containsExactly("app.high", "existing", 0);
    Path low = Sources.jar(folder.resolve("low.jar"), "-C", classes, "app/low");
    Path high = Sources.jar(folder.resolve("high.jar"), "-C", classes, "app/high");
    assertThat(moves(low, high, "--moves", 1).get(0)).containsEntry("place", "top");
    assertThat(moves(classes, "--moves", 1, "--time", "1ms"))
        .as("the first move comes however late it is")
        .isEqualTo(moves(classes, "--moves", 1));
    Cli.run("deps", classes, "--moves", 1, "--level", "class").failsWith(2, "leave out --level");
    Cli.run("deps", classes, "--moves", 0).failsWith(2, "1 or more");
  }
}
