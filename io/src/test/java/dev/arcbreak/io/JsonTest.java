package dev.arcbreak.io;

import static dev.arcbreak.io.Samples.arcs;
import static dev.arcbreak.io.Samples.assertRefused;
import static dev.arcbreak.io.Samples.read;
import static dev.arcbreak.io.Samples.rewrite;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
  private static String json(String text) {
    return text.replace('\'', '"');
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'nodes':[{'id':'a'},{'id':'b'},{'id':'c'}],'links':[{'source':'a','target':'b'}]}",
        "{'edges':[{'source':0,'target':1}],'nodes':[{'name':'a'},{'name':'b'},{'name':'c'}]}",
        "{'directed':true,'nodes':['a','b','c'],'edges':[['a','b']]}",
        "{'a':['b'],'c':[]}",
        "{'summary':{},'modules':[{'source':'a','dependencies':[{'resolved':'b'}]},{'source':'c'}]}"
      })
  void dialectsOfOneGraph(String text) throws IOException {
    NamedGraph named = read("g", json(text));
    assertThat(arcs(named)).isEqualTo("a>b");
    assertThat(named.names()).containsExactly("a", "b", "c");
    assertThat(arcs("g", rewrite("g", json(text), Treatment.REVERSE, 0))).isEqualTo("b>a");
    NamedGraph emptied = read("g", rewrite("g", json(text), Treatment.REMOVE, 0));
    assertThat(arcs(emptied)).isEmpty();
    assertThat(emptied.names()).containsExactlyInAnyOrder("a", "b", "c");
  }

  @Test
  void fieldsCanBeNamed() throws IOException {
    ReadOptions options = ReadOptions.defaults().fields("u", "v", "ms");
    assertThat(arcs(read("g", json("[{'u':'a','v':'b','ms':0.10}]"), options)))
        .isEqualTo("a>b:0.1");
  }

  @Test
  void aCopyKeepsOtherFields() throws IOException {
    String text = json("{'x':[1], 'links':[{'source':1, 'target':2, 'y':{}}]}");
    assertThat(rewrite("g", text, Treatment.MARK, 0))
        .isEqualTo(text.replace("{}}", "{}, \"cut\": true}"));
  }

  @Test
  void refusesWithTheLine() {
    assertRefused("g", json("{\n'directed':false,'links':[]}"), "line 2", "undirected");
    assertRefused("g", json("{'links':[\n{'source':1,"), "line 2", "cut short");
    assertRefused("g", json("[\n{'source':1,'target':2,'weight':-1}]"), "line 2", "negative");
    assertRefused("g.json", json("{'name':'x'}"), "found no graph");
    assertRefused("g.json", json("{'x':") + "[".repeat(10_000), "500 deep");
  }
}
