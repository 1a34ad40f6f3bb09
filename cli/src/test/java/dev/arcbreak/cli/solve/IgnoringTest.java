package dev.arcbreak.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IgnoringTest {
  private static final String IMPORTS =
      """
      from,to,kind,name
      cart,cart,runtime,k0
      user,cart,type,k1
      cart,user,runtime,k2
      bill,mail,runtime,k3
      mail,bill,lazy,k4
      """;

  @TempDir Path folder;

  private Cli run(String command) throws IOException {
    Path graph = Files.writeString(folder.resolve("g.csv"), IMPORTS);
    return Cli.run((Object[]) command.replace("F", graph.toString()).split(" ", -1)).ok();
  }

  private Map<String, Object> verified(String command) throws IOException {
    Cli result = run(command + " --ignore-if kind=type --ignore-loops --json --certificate");
    Cli check = Cli.withInput(result.out(), "verify", folder.resolve("g.csv"), "-", "--strict");
    assertThat(check.ok().out()).contains("ignore if kind=type");
    return result.json();
  }

  @Test
  void resultsKeepTheFilesIdsAndVerify() throws IOException {
    Map<String, Object> result = verified("solve F --keep-if name=k3 --explain");
    assertThat(result).containsEntry("arcs", 3);
    assertThat(result.get("options").toString()).contains("kept=[3]");
    assertThat(result.get("cut").toString()).contains("arc=4", "cycle=[4, 3]");
    assertThat(verified("solve F --all 5").get("optima"))
        .isIn(List.of(List.of(3), List.of(4)), List.of(List.of(4), List.of(3)));
    assertThat(verified("fvs F")).containsEntry("weight", 1);
    Path before = Files.writeString(folder.resolve("b.txt"), "user cart\n");
    assertThat(verified("solve F --before " + before)).containsEntry("weight", 2);
  }

  @Test
  void aRuleThatNothingMeetsIsNoError() throws IOException {
    Cli result = run("solve F --ignore-if kind=gone --ignore-if typeOnly=true --json");
    assertThat(result.json()).containsEntry("arcs", 5);
    assertThat(result.err()).contains("ignored 0 arcs with typeOnly=true");
    Cli.withInput("{\"a\": [\"b\"]}", "solve", "-", "--ignore-if", "typeOnly=true").ok();
  }

  @Test
  void aCopyKeepsTheIgnoredArcs() throws IOException {
    assertThat(run("solve F --ignore-if kind=type --ignore-loops --keep-if name=k3 -o -").out())
        .isEqualTo(IMPORTS.replace("mail,bill,lazy,k4\n", ""));
  }

  @Test
  void anAttributeIsShownBesideEachCutArc() throws IOException {
    String command = "solve F --ignore-if kind=type --ignore-loops --keep-if name=k3 --show name";
    assertThat(run(command + " --show kind").out()).isEqualTo("mail bill  # name=k4; kind=lazy\n");
    assertThat(run(command + " --json").json().get("cut").toString())
        .contains("attributes={name=k4}");
  }

  @Test
  void aKeyToItsOwnTableNeedNotBeCut() {
    String keys =
        "table,references,nullable\nfolders,folders,false\nfolders,users,false\nusers,folders,true\n";
    Cli run = Cli.withInput(keys, "solve", "-", "--keep-unless", "nullable=true", "--ignore-loops");
    assertThat(run.ok().out()).isEqualTo("users folders\n");
  }
}
