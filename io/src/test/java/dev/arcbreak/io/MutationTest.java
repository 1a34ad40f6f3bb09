package dev.arcbreak.io;

import static dev.arcbreak.io.Samples.read;
import static dev.arcbreak.io.Samples.write;
import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.io.source.InputException;
import java.io.IOException;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A damaged file gives a graph that can be written back, or a message; nothing else. */
class MutationTest {
  private static final String SYNTAX = "{}[]<>\"'\\,;:=-+.#%*&/ \t\n019ae";

  @ParameterizedTest
  @MethodSource("dev.arcbreak.io.Dialects#all")
  @ValueSource(
      strings = {
        "a: b, \"c d\"\nb: [a]\nc:\n  - a\n",
        "a b c\nb c\nc a\nd\n",
        "e = [('a', 'b', {'weight': 2}), ((0, 1), \"a\", {})] # x\n",
        "{'a': [('b', 2)], 'b': {'a': 3}, 'c': set()}",
        "a: b(2), 'c d'(5)\nb -> (a, 3)\n'c d': a:1\n",
        "From      To\nNew York  Hull\nHull      New York\n",
        "a -x-> b, b -- 2 --> a\nMore:\nb -> c = 3\n",
        "a:\n  b\nb [a c]\nc depends on a, b\n",
        ",a,b,c,Total\na,,x,,\nb,,,x,\nc,x,,,\nTotal,,,,\n",
        "task,needs,cost\na,b,$2\nb,a,$1\nc,-,\nTotal,,$3\n",
        "[[\"from\",\"to\"],[\"a\",\"b\"],[\"b\",\"a\"]]",
        "% x\n3 3 11\n5 2 7 3 1\n1\n2 1 4\n",
        "task,needs,cost\na,\"b, c\",2\nb,a,1\nc,,\n",
        "1. a -> b, c: x y\n2. b -> a: z\n",
        "3 2\n1 2 5\n2 3 6\n",
        "key,table_name,referenced_table_name\nk,a,b\nl,b,a\n",
        " src | dst\n-----+----\n a   | b\n b   | a\n(2 rows)\n",
        "src  dst\n---  ---\na    b\nb    a\n",
        "{\"from\":{\"id\":\"a\"},\"to\":{\"id\":2},\"w\":3}\n{\"from\":{\"id\":2},\"to\":{\"id\":\"a\"}}\n",
        "{\"r\":[{\"caller\":\"a\",\"callee\":\"b\"},{\"caller\":\"b\",\"callee\":\"a\"}]}",
        "{\"source\":[0,1],\"target\":[1,0],\"value\":[2,3]}",
        "from to weight\na b 1.5 # x\n\"c d\" a 2\nb a\n",
        "a b\nb \"c d\" 2\nb -> a {'weight': 3}\n",
        "May\na->\"b c\"->d: 2 # x\nStep 1 <- a;\n",
        "\"from\" \"to\"\n\"1\" \"a\" \"b c\"\n\"2\" \"b c\" \"a\"\n",
        "c x\np g 3 2\na 1 2 5\na 2 1 7\n",
        "sep=;\nMay\nfrom;to;weight\na;\"b\";1,5\nb;a;2\nc;;\n",
        "x\n3\n0 1 2\n3 0 4\n5 6 0\n",
        ",a,b,c\na,-,1,2\nb,3,0,4\nc,5,,0\n",
        "strict digraph g { edge [weight=2]; a:p -> {b c} -> <d> [key=k]; subgraph s { \"e\"+\"f\" -> a } }",
        "graph [ directed 1 node [ id 1 label \"a&#98;\" ] node [ id 2 ] edge [ source 1 target 2 value 3 ] ]",
        "*Vertices 3\n1 \"a\"\n*Arcs\n1 2 3\n*Edgeslist\n2 3 1\n*Matrix\n0 1 0\n0 0 1\n1 0 0\n",
        "%%MatrixMarket matrix coordinate real symmetric\n%name 1 \"a\"\n2 2 2\n2 1 .5\n1 1 2\n",
        "<graphml><key id='weight'/><graph><node id='a'/><edge source='a' target='b'><data key='weight'>2</data></edge><edge source='b' target='a' directed='false'/></graph></graphml>",
        "{\"links\":[{\"source\":0,\"target\":1,\"weight\":2},[1,0]],\"nodes\":[{\"id\":\"a\"},\"b\"]}",
        "[[0,1,0,0],[2,0,0,0],[0,0,0,3],[0,0,0,0]]",
        "{\"a\":[\"b\",\"c\"],\"b\":[\"a\"]}",
        "{\"modules\":[{\"source\":\"a\",\"dependencies\":[{\"resolved\":\"b\"}]}]}"
      })
  void aGraphOrAMessage(String sample) throws IOException {
    Format format = read("g", sample).format();
    Random random = new Random(sample.hashCode());
    int refused = 0;
    for (int round = 0; round < Integer.getInteger("mutations", 200); round++) {
      String text = mutated(sample, random);
      try {
        NamedGraph named =
            read("g", text, ReadOptions.defaults().format(round % 2 == 0 ? format : null));
        int[] cut =
            IntStream.range(0, named.graph().arcCount()).filter(arc -> arc % 2 == 0).toArray();
        write(named, named.format(), Treatment.values()[round / 2 % 4], cut);
      } catch (InputException e) {
        assertThat(e.getMessage()).as(text).matches("(?s)[\\w-]+(, line \\d+)?: .{15,}");
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError(e + " on " + text, e);
      }
    }
    assertThat(refused).isPositive();
  }

  static String mutated(String sample, Random random) {
    StringBuilder text = new StringBuilder(sample);
    for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + 1 + random.nextInt(8));
      switch (random.nextInt(5)) {
        case 0 -> text.setLength(at);
        case 1 -> text.delete(at, end);
        case 2 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
        case 3 -> text.insert(at, SYNTAX.charAt(random.nextInt(SYNTAX.length())));
        default -> text.setCharAt(at, (char) random.nextInt(256));
      }
    }
    return text.toString();
  }
}
