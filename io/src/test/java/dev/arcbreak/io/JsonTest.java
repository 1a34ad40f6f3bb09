package dev.arcbreak.io;

import static dev.arcbreak.io.Samples.arcs;
import static dev.arcbreak.io.Samples.assertRefused;
import static dev.arcbreak.io.Samples.read;
import static dev.arcbreak.io.Samples.rewrite;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[ %s,\n %s, %s ]",
        "%s\n%s\n%s\n",
        "{'0': %s, '1': %s, '2': %s}",
      })
  void recordsOfAnyArrangementLoseTheirLastOnes(String form) throws IOException {
    String record = "{'caller':'%s','callee':'%s'}";
    String text =
        json(
            form.formatted(
                record.formatted("a", "b"),
                record.formatted("b", "a"),
                record.formatted("a", "a")));
    String copy = rewrite("g", text, Treatment.REVERSE, 1, 2);
    assertThat(arcs("g", copy)).isEqualTo("a>b a>b");
    assertThat(copy).startsWith(text.substring(0, 32)).endsWith(text.substring(text.length() - 1));
  }

  @Test
  void aNumberIsANameIfItCanBeAndElseAPlace() throws IOException {
    String links = "],'links':[{'source':0,'target':1,'value':'8'}]}";
    assertThat(arcs("g", json("{'nodes':[{'name':'x'},{'name':'2020'}" + links)))
        .isEqualTo("x>2020:8");
    assertThat(arcs("g", json("{'nodes':[{'id':1},{'id':0}" + links))).isEqualTo("0>1:8");
    assertThat(arcs("g", json("{'nodes':[{'id':-1},{'id':-2}],'links':[[-2,-1]]}")))
        .isEqualTo("-2>-1");
  }

  @Test
  void aSquareOfNumbersIsAMatrixUnlessItsRowsCouldBeLinks() throws IOException {
    String large = "[[0,1,0,0],[2,0,0,0],[0,0,0,3],[0,0,0,0]]";
    assertThat(arcs("g", large)).isEqualTo("0>1 1>0:2 2>3:3");
    assertThat(arcs("g", rewrite("g", large, Treatment.REVERSE, 0))).isEqualTo("1>0:3 2>3:3");
    String small = "[[0,1,0],[0,0,1],[1,0,0]]";
    assertRefused("g", small, "--format json-matrix");
    assertThat(arcs(read("g", small, ReadOptions.defaults().format(Format.JSON_MATRIX))))
        .isEqualTo("0>1 1>2 2>0");
  }

  @Test
  void anEdgeOfElkMayHaveManyEnds() throws IOException {
    String text = json("{'edges':[{'id':'e','sources':['a','b'],'targets':['c','d']}]}");
    assertThat(arcs("g", rewrite("g", text, Treatment.REVERSE, 1))).isEqualTo("a>c d>a b>c b>d");
  }

  @Test
  void cargoSaysHowEachPackageIsNeeded() throws IOException {
    String text =
        "{'packages':[{'id':'a','name':'x','dependencies':[{'name':'y','kind':'dev'}]},{'id':'b','name':'y'}],'resolve':{'nodes':["
            + "{'id':'a','dependencies':['b']},{'id':'b','deps':[{'pkg':'a','dep_kinds':[{'kind':null},{'kind':'dev'}]}]}]}}";
    NamedGraph named =
        read("g", json(text), ReadOptions.defaults().arcAttributes(List.of("kind")).labels(true));
    assertThat(named.arcAttribute("kind")).containsExactly("dev", "normal,dev");
    assertThat(named.labels()).containsExactly("x", "y");
  }

  @Test
  void aTreeRepeatsNoArcAndKeepsVersionsApart() throws IOException {
    String inner = "'b':{'version':'1','dependencies':{'c':{'version':'2'},'absent':{}}}";
    String text =
        "{'name':'a','dependencies':{"
            + inner
            + ",'c':{'version':'3','dependencies':{"
            + inner
            + "}}}}";
    assertThat(arcs("g", json(text))).isEqualTo("a>b@1 b@1>c@2 a>c@3 c@3>b@1");
  }

  @Test
  void aPortThatLeadsInsideItsNodeIsAVertex() throws IOException {
    String text =
        "{'children':[{'id':'a'},{'id':'box','ports':[{'id':'in'},{'id':'p'}],'children':[{'id':'b'}]}],'edges':[{'source':'a','target':'in'},{'source':'in','target':'b'},{'source':'p','target':'a'}]}";
    assertThat(arcs("g", json(text))).isEqualTo("a>in in>b box>a");
    String beside =
        text.replace("'target':'in'", "'target':'box','targetPort':'in'")
            .replace("'source':'in'", "'source':'box','sourcePort':'in'");
    assertThat(arcs("g", json(beside))).isEqualTo("a>in in>b box>a");
  }

  @Test
  void whatCouldMeanTwoThingsIsAskedAbout() {
    assertRefused(
        "g", json("[{'id':1,'name':'a','deps':['b']},{'id':2,'name':'b'}]"), "--from name");
    assertRefused("g", json("{'a':{'a':0,'b':1},'b':{'a':2,'b':0}}"), "orient='index'");
    assertRefused(
        "g", json("{'links':[{'source':1,'target':2,'call_count':3}]}"), "--weight call_count");
    assertRefused("g", json("[['a','b','c'],['b','c','a']]"), "cycles or paths");
  }

  @Test
  void refusesWithTheLine() {
    assertRefused("g", json("{\n'directed':false,'links':[]}"), "line 2", "undirected");
    assertRefused("g", json("{'links':[\n{'source':1,"), "line 2", "cut short");
    assertRefused("g", json("[\n{'source':1,'target':2,'weight':-1}]"), "line 2", "negative");
    assertRefused("g", json("{'links':[\n['a','b',null],\n['b','a',2]]}"), "line 2", "null");
    assertRefused("g", json("{'links':[[1,2],[2,1]],'edges':[[1,2]]}"), "out of date");
    assertRefused("g.json", json("{'name':'x'}"), "found no graph");
    assertRefused("g.json", json("{'x':") + "[".repeat(10_000), "500 deep");
  }
}
