package dev.arcbreak.io.detect;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Text;
import dev.arcbreak.io.text.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Text formats that would split into the wrong arcs, and are recognised only to be refused. */
public final class Refusals {
  /** How much of a text the patterns see. */
  private static final int OPENING = 4000;

  private static final String AS_ARROWS = "write each arc as 'from -> to' on a line of its own";
  private static final String AS_PAIRS = "write 'from to' for each arc";

  /**
   * A format, known by an extension or by a pattern somewhere in the opening.
   *
   * @param clue text that every match holds, which spares most files the pattern
   */
  private record Refusal(
      String name, String extensions, String clue, String pattern, String advice) {}

  private static final List<Refusal> ALL =
      List.of(
          new Refusal(
              "PlantUML",
              "puml plantuml iuml",
              "@start",
              "^\\h*@start(uml|mindmap|wbs)",
              "export it as DOT, or " + AS_ARROWS),
          new Refusal(
              "D2",
              "d2",
              ":",
              "\\A(?=[\\s\\S]*->)[\\s\\S]*?^\\h*([\\w.]*\\b(shape|direction|style\\.[\\w-]+): \\S+|[\\w .-]+:[^\\n{]*\\{)\\h*$",
              AS_ARROWS + ", in a .txt file"),
          new Refusal(
              "an OBO ontology",
              "obo",
              "[Term]",
              "^\\[Term]\\h*$",
              "export its is_a relations as a table with the columns from and to"),
          new Refusal(
              "an OBO ontology",
              "",
              "format-version:",
              "\\Aformat-version: *\\d",
              "export its is_a relations as a table with the columns from and to"),
          new Refusal(
              "RDF (N-Triples or Turtle)",
              "nt nq ttl n3",
              "<",
              "^(<[^\\s>]+>|_:\\S+)\\h+<[^\\s>]+>\\h+\\S.*[.;]\\h*$|^(@prefix|PREFIX)\\h+\\S*:\\h*<",
              "export the subjects and objects of one predicate as a table with the columns from and to"),
          new Refusal(
              "PGN, a record of chess games",
              "pgn",
              "[White \"",
              "^\\[White \".*\"]",
              "export a table with the columns white, black and result, for 'arcbreak rank'"),
          new Refusal(
              "BLT, a file of ballots",
              "blt",
              "\"",
              "\\A\\d+ \\d+\\h*\\R(?:-\\d.*\\R)*+(?:.* 0\\h*\\R)++0\\h*\\R\"",
              "write each ballot as '3: Ann > Bo > Cy', for 'arcbreak rank'"),
          new Refusal(
              "a file of scored ballots",
              "abif",
              "/",
              "^\\d+ *: *[^/,>=\\n]+/ *\\d+ *([,>=] *[^/,>=\\n]+/ *\\d+ *)+$",
              "write each ballot as a ranking, '3: Ann > Bo > Cy', for 'arcbreak rank'"),
          new Refusal(
              "a PrefLib file of ballots",
              "soc soi toc toi",
              "DATA TYPE",
              "^# DATA TYPE: (soc|soi|toc|toi|cat)\\b",
              "use 'arcbreak rank'"),
          new Refusal(
              "DOT among other text",
              "",
              "digraph",
              "^(\\[\\w+] )?(strict )?digraph\\b[^\\n{]*\\{",
              "keep only the graph, from 'digraph' to its last brace"),
          new Refusal(
              "the layout that 'dot -Tplain' writes",
              "",
              "graph ",
              "\\Agraph [\\d.]+ [\\d.]+ [\\d.]+\\Rnode ",
              "give the DOT file"),
          new Refusal(
              "HTML or XML",
              "html htm drawio",
              "</",
              "\\A\\s*<(?i:html|table|tr|div|mxfile|data|root)[\\s>]",
              "export the arcs as CSV or GraphML"),
          new Refusal(
              "Cypher",
              "cypher cql",
              " (",
              "^(CREATE|MERGE|MATCH) \\(",
              "run a query, and give its result as CSV"),
          new Refusal(
              "a list of pairs below a line of DIMACS",
              "",
              "p ",
              "\\A(?:c\\b.*\\R)*+p \\w+ \\d+ \\d+\\h*\\R\\d+ \\d+",
              "keep only the pairs, if they have a direction"),
          new Refusal(
              "TOML",
              "toml",
              "[[",
              "^\\[\\[[\\w.]+]]\\h*\\R\\w+ = ",
              "ask the tool for JSON, as with 'cargo metadata'"),
          new Refusal(
              "a list of records that spell out their fields' names",
              "",
              "",
              "^[\\h-]*+(?i:(package|name|id|task|from|source|src))\\h?[:=]\\h?[^\\s,]++(?:.*\\R){0,9}?.*?\\b(?i:depends\\w*|requires|needs|to|target|dst)\\h?[:=](?:.*\\R){1,20}?[\\h-]*+\\1\\h?[:=]",
              "write them as JSON or CSV"),
          new Refusal(
              "a list of numbered vertices and edges",
              "",
              "v ",
              "^v \\d+ \\S+\\Re \\d+ \\d+",
              "keep only 'from to' of each line that begins with e"),
          new Refusal(
              "what R prints", "", "", "\\A(# A tibble: |\\h+\\[,1])", "write it with write.csv"),
          new Refusal(
              "what pandas prints of a series",
              "",
              "dtype: ",
              "^(Name: .*, )?dtype: \\w+$",
              "write it with to_csv"),
          new Refusal(
              "a drawn tree",
              "",
              "[required: ",
              "^\\h+- \\S+ \\[required: ",
              "give what 'pipdeptree --json' writes"),
          new Refusal(
              "a list of cycles",
              "",
              ") ",
              "^\\h*1\\) \\S+( > \\S+)*\\h*$(?=[\\s\\S]*^\\h*\\d+\\) \\S+ > )|circular dependenc[\\s\\S]*^\\h*1\\) \\S+ > ",
              "give the whole graph, as from 'madge --json', since cycles alone leave arcs out"),
          new Refusal(
              "a list of cycles or paths",
              "",
              "\"",
              "\\A\\s*\\[(?!\\s*\\[\\s*\"(?i:from|source|src)\")(?=(?:\\s*\\[[^\\[\\]]*+]\\s*,?)*?\\s*\\[\\s*\"[^\"]*+\"\\s*,\\s*\"[^\"]*+\"\\s*,\\s*\"(?![-\\d.]+\"))",
              "give the whole graph, as from 'madge --json', or a list of [from, to] pairs; for 'arcbreak rank', write each ballot as 'a > b > c'"),
          new Refusal(
              "the text that jdeps prints",
              "",
              " -> ",
              "^\\S+ -> \\S.*\\R\\h+\\S+\\h+-> \\S+\\h{2,}\\S",
              "give what 'jdeps -dotoutput' writes, or use 'arcbreak deps' on the classes"),
          new Refusal(
              "the output of java-callgraph",
              "",
              ":",
              "^M:\\S+ \\([MIOSD]\\)\\S+\\h*$|\\A(?:C:[\\w$]++\\.[\\w.$]++ [\\w.$;\\[]++\\R){2}",
              "use 'arcbreak deps' on the classes, or keep the lines of either C: or M: and take off those marks and such as (M)"),
          new Refusal(
              "algs4's print of an undirected graph",
              "",
              "-",
              "^(\\d++): (\\1-\\d++|\\d++-\\1) \\d++[.,]\\d{5}\\b",
              "if the edges have a direction, write 'from to weight' for each"),
          new Refusal(
              "a printed list of tuples other than (from, to) or (from, to, weight)",
              "",
              "(",
              "\\A\\s*(?:\\w+\\()?[\\[{]?\\s*\\(+('[^'\\n]*'|\"[^\"\\n]*\"|-?\\d+), (?![^\\n]*[\\t;])|\\A\\s*\\[?\\(\\w+, ?\\w+(, ?[\\d.]+)?\\)(,.*)?\\h*$",
              "write a CSV file, as with csv.writer or write_edgelist(G, delimiter=';', data=False)"),
          new Refusal(
              "a printed Python value that is no list of arcs or heads",
              "",
              "'",
              "\\A\\s*(\\{\\s*'[^'\\n]*': |\\[\\s*[\\[{]')",
              "write it with json.dump"),
          new Refusal(
              "a drawn tree",
              "",
              "- ",
              "^(\\[INFO])?[ |]*\\+-{1,3} \\S.*\\R(?:.*\\R)*?(\\[INFO])?[ |]*(\\\\|`|\\+)-{1,3} \\S",
              "ask the tool for DOT or JSON, since a tree shows no cycle"),
          new Refusal(
              "a drawn tree",
              "",
              "\u2500",
              "^[ \u2502\u00a0]*[\u251c\u2514]\u2500+\u252c? \\S",
              "ask the tool for DOT or JSON, since a tree shows no cycle"),
          new Refusal(
              "a query's result with a line for each field",
              "",
              "[ RECORD",
              "^-\\[ RECORD 1 ]",
              "print it as a table, or as CSV"),
          new Refusal(
              "a query's result with a line for each field",
              "",
              "1. row",
              "^\\*{3,} 1\\. row \\*{3}",
              "print it as a table, or as CSV"),
          new Refusal(
              "a data frame's print, which leaves rows out",
              "",
              " columns]",
              "^\\[\\d+ rows x \\d+ columns]",
              "write it with to_csv"),
          new Refusal(
              "SQL",
              "sql",
              "(",
              "\\A(?:\\h*(?:--.*)?\\R)*+\\h*(?i:create table \\S+ *\\(|insert into \\S+ *(\\(|values))",
              "run a query, and give its result as CSV"),
          new Refusal(
              "a makefile with recipes",
              "",
              "\n\t",
              "^[^\\s#:]+:( [^\\t\\n]*)?(?<!\\\\)\\R\\t[^\\s-]+ \\S",
              "keep only the lines 'target: prerequisites'"),
          new Refusal(
              "an object of YAML or JavaScript",
              "",
              "{",
              "\\A\\s*\\{\\s*[\\w.-]+: *[\\[{]",
              "write it as JSON, with quotes round each name"),
          new Refusal(
              "igraph's summary of a graph",
              "",
              "IGRAPH ",
              "\\AIGRAPH ",
              "write it as GraphML or NCOL"),
          new Refusal(
              "GDF", "gdf", "def>", "^(node|edge)def>", "export the graph as GEXF or GraphML"),
          new Refusal(
              "UCINET's DL", "dl", "=", "\\A\\s*(?i:dl[\\s,]+n *=)", "export the graph as Pajek"),
          new Refusal("a LEDA graph", "gw", "LEDA.GRAPH", "^LEDA\\.GRAPH", AS_PAIRS),
          new Refusal("a Tulip graph", "tlp", "(tlp ", "\\A\\(tlp ", "export it as GML"));

  private Refusals() {}

  /** Fails if the text is of a format that is known and not read. */
  public static void check(Text text) throws InputException {
    String extension = text.source().extension();
    String opening = text.head().substring(0, Math.min(OPENING, text.head().length()));
    boolean onlyNumbers = hasOnlyNumbers(Signatures.afterComments(opening));
    for (Refusal refusal : ALL) {
      boolean named =
          !extension.isEmpty() && (" " + refusal.extensions + " ").contains(" " + extension + " ");
      if (named
          || (!onlyNumbers
              && opening.contains(refusal.clue)
              && Pattern.compile(refusal.pattern, Pattern.MULTILINE).matcher(opening).find())) {
        throw refuse(text, refusal.name, refusal.advice);
      }
    }
    if (opening.indexOf('#') < 0 && !extension.equals("tgf")) {
      return;
    } else if (extension.equals("lgl") || isLgl(text.headLines())) {
      throw refuse(text, "LGL", "save it as NCOL, which has 'from to weight' on each line");
    } else if (extension.equals("tgf") || isTgf(text.headLines())) {
      throw refuse(
          text, "TGF", "save it as GraphML, or keep only the lines below the # in a .txt file");
    } else if (isMultiline(text.headLines())) {
      throw refuse(text, "NetworkX's multiline adjacency list", "write it with write_edgelist");
    }
  }

  private static boolean hasOnlyNumbers(String text) {
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c > ' ' && c != ',' && c != '.' && (c < '0' || c > '9')) {
        return false;
      }
    }
    return true;
  }

  private static InputException refuse(Text text, String name, String advice) {
    return text.error(0, "this is " + name + ", which arcbreak does not read; " + advice);
  }

  /** Each {@code # name} is a tail, and each line below it a head with perhaps a weight. */
  private static boolean isLgl(List<String> head) {
    Set<String> tails = new HashSet<>();
    Set<String> heads = new HashSet<>();
    String tail = null;
    for (String line : head) {
      List<String> words = Words.split(line);
      if (words.size() == 2 && words.get(0).equals("#")) {
        tail = words.get(1);
        tails.add(tail);
      } else if (!words.isEmpty()) {
        if (tail == null
            || words.size() > 2
            || words.get(0).equals(tail)
            || (words.size() == 2 && !Decimals.isNumber(words.get(1)))) {
          return false;
        }
        heads.add(words.get(0));
      }
    }
    return tails.size() > 1 && tails.stream().anyMatch(heads::contains);
  }

  /** Vertices with their labels, a line of one {@code #}, and arcs between those vertices. */
  private static boolean isTgf(List<String> head) {
    Set<String> ids = new HashSet<>();
    List<String> labels = new ArrayList<>();
    int line = 0;
    for (; line < head.size() && !head.get(line).strip().equals("#"); line++) {
      List<String> words = Words.split(head.get(line));
      if (!words.isEmpty() && (!Words.isData(head.get(line)) || !ids.add(words.get(0)))) {
        return false;
      }
      labels.addAll(words.subList(Math.min(1, words.size()), Math.min(2, words.size())));
    }
    List<List<String>> arcs =
        Words.split(head.subList(Math.min(line + 1, head.size()), head.size()));
    arcs.removeIf(List::isEmpty);
    return !arcs.isEmpty()
        && arcs.stream().allMatch(arc -> arc.size() > 1 && ids.containsAll(arc.subList(0, 2)))
        && 2 * labels.stream().filter(ids::contains).count() <= labels.size();
  }

  /** Under NetworkX's comment, a name and a count, and then that many heads with a dictionary. */
  private static boolean isMultiline(List<String> head) {
    if (!isFromNetworkX(head)) {
      return false;
    }
    return head.stream()
        .filter(Words::isData)
        .map(Words::split)
        .anyMatch(words -> words.size() > 1 && words.get(1).startsWith("{"));
  }

  /** NetworkX heads its adjacency lists, and no other files, with the command and the time. */
  static boolean isFromNetworkX(List<String> head) {
    return head.size() > 2 && head.get(0).startsWith("#") && head.get(1).startsWith("# GMT ");
  }
}
