package dev.arcbreak.io.detect;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Text;
import java.util.List;
import java.util.regex.Pattern;

/** Text formats that would split into the wrong arcs, and are recognised only to be refused. */
final class Refusals {
  /** How much of a text the patterns see. */
  private static final int OPENING = 4000;

  private static final String EXPORT = "export the arcs as CSV, DOT or GraphML";
  private static final String AS_BALLOTS =
      "write each ballot as '3: Ann > Bo > Cy', for 'arcbreak rank'";
  private static final String WHOLE =
      "give the whole graph, as from 'madge --json', since cycles alone leave arcs out";

  /** A format, known by an extension or by a pattern somewhere in the opening. */
  private record Refusal(String name, String extensions, String pattern, String advice) {}

  private static final List<Refusal> ALL =
      List.of(
          new Refusal("PlantUML", "puml plantuml iuml", "^\\h*@start(uml|mindmap|wbs)", EXPORT),
          new Refusal(
              "D2",
              "d2",
              "\\A(?=[\\s\\S]*->)[\\s\\S]*?^\\h*([\\w.]*\\b(shape|direction|style\\.[\\w-]+): \\S+|[\\w .-]+:[^\\n{]*\\{)\\h*$",
              EXPORT),
          new Refusal("an OBO ontology", "obo", "^\\[Term]\\h*$|\\Aformat-version: *\\d", EXPORT),
          new Refusal(
              "RDF",
              "nt nq ttl n3",
              "^(<[^\\s>]+>|_:\\S+)\\h+<[^\\s>]+>\\h+\\S.*[.;]\\h*$|^(@prefix|PREFIX)\\h+\\S*:\\h*<",
              EXPORT),
          new Refusal(
              "HTML or XML",
              "html htm drawio",
              "\\A\\s*<(?i:html|table|tr|div|mxfile|data|root)[\\s>]",
              EXPORT),
          new Refusal("Cypher", "cypher cql", "^(CREATE|MERGE|MATCH) \\(", EXPORT),
          new Refusal("TOML", "toml", "^\\[\\[[\\w.]+]]\\h*\\R\\w+ = ", EXPORT),
          new Refusal(
              "SQL",
              "sql",
              "^\\h*(?i:create table \\S+ *\\(|insert into \\S+ *(\\(|values))",
              EXPORT),
          new Refusal("GDF", "gdf", "^(node|edge)def>", EXPORT),
          new Refusal("GFA", "gfa", "\\AH\\tVN:Z:", EXPORT),
          new Refusal("UCINET's DL", "dl", "\\A\\s*(?i:dl[\\s,]+n *=)", EXPORT),
          new Refusal("a LEDA graph", "gw", "^LEDA\\.GRAPH", EXPORT),
          new Refusal("a Tulip graph", "tlp", "\\A\\(tlp ", EXPORT),
          new Refusal(
              "LGL",
              "lgl",
              "\\A(?=[\\s\\S]*?^([^\\s#]++)[ \\d.]*$[\\s\\S]*?^# \\1$)(# \\S++\\R(\\S++( [\\d.]++)?\\R)*+){2}(?![^#])",
              "save it as NCOL"),
          new Refusal(
              "TGF",
              "tgf",
              "\\A(\\d++ \\p{L}.*+\\R)++#\\h*\\R\\d+ \\d",
              "keep only the lines below the #"),
          new Refusal("NetworkX's multiline list", "", "\\A#.*\\R# GMT [\\s\\S]*^\\S+ \\{", EXPORT),
          new Refusal(
              "a print that leaves data out",
              "",
              "\\A(# A tibble: |\\h+\\[,1]|IGRAPH )|^(Name: .*, )?dtype: \\w+$|^\\[\\d+ rows x \\d+ columns]",
              "write it with write.csv or to_csv"),
          new Refusal(
              "a list of records that spell out their fields' names",
              "",
              "^[\\h-]*+(?i:(package|name|id|task|from|source|src))\\h?[:=]\\h?[^\\s,]++(?:.*\\R){0,9}?.*?\\b(?i:depends\\w*|requires|needs|to|target|dst)\\h?[:=](?:.*\\R){1,20}?[\\h-]*+\\1\\h?[:=]|^-\\[ RECORD 1 ]|^\\*{3,} 1\\. row \\*{3}",
              EXPORT),
          new Refusal(
              "a printed value that is no list of tuples or of heads",
              "",
              "\\A\\s*((\\w+\\()?[\\[{]?\\s*\\(+('[^'\\n]*'|\"[^\"\\n]*\"|-?\\d+), (?![^\\n]*[\\t;])|\\{\\s*('[^'\\n]*'|[\\w.-]+): |\\[\\s*[\\[{]')",
              "write it with json.dump or csv.writer"),
          new Refusal(
              "a list of numbered vertices and edges",
              "",
              "^v \\d+ \\S+\\Re \\d+ \\d+|\\A(?:c\\b.*\\R)*+p \\w+ \\d+ \\d+\\h*\\R\\d+ \\d+|^(\\d++): (\\1-\\d++|\\d++-\\1) \\d++[.,]\\d{5}\\b",
              "if they are not undirected, write 'from to' for each edge"),
          new Refusal(
              "DOT among other text",
              "",
              "^(\\[\\w+] )?(strict )?digraph\\b[^\\n{]*\\{",
              "keep only the graph, from 'digraph' to its last brace"),
          new Refusal(
              "a makefile with recipes",
              "",
              "^[^\\s#:]+:( [^\\t\\n]*)?(?<!\\\\)\\R\\t[^\\s-]+ \\S",
              "keep only the lines 'target: prerequisites'"),
          new Refusal(
              "a drawn tree",
              "",
              "^[ \u2502\u00a0]*[\u251c\u2514]\u2500+\u252c? \\S|^(\\[INFO])?[ |]*[\\\\`+]-{1,3} \\S|^\\h+- \\S+ \\[required: ",
              "ask the tool for DOT or JSON, since a tree shows no cycle"),
          new Refusal(
              "a list of cycles",
              "",
              "^\\h*\\d+\\) \\S+ > |^[^#>\\n]*(?i:circular|cycl)[^>\\n]*\\R+(?:.*\\R)*?\\h*+((\\d+[.)]|[-*\u2022]) )?+(?<first>\\S++) -> (\\S++ -> ){1,99}+(?!\\k<first>$)",
              WHOLE),
          new Refusal(
              "a list of cycles or paths",
              "",
              "\\A\\s*\\[(?!\\s*\\[\\s*\"(?i:from|source|src)\")(?=(?:\\s*\\[[^\\[\\]]*+]\\s*,?)*?\\s*\\[\\s*\"[^\"]*+\"\\s*,\\s*\"[^\"]*+\"\\s*,\\s*\"(?![-\\d.]+\"))",
              WHOLE + "; or " + AS_BALLOTS),
          new Refusal(
              "the text of jdeps or java-callgraph",
              "",
              "^\\S+ -> \\S.*\\R\\h+\\S+\\h+-> \\S+\\h{2,}\\S|^M:\\S+ \\([MIOSD]\\)\\S+\\h*$|\\A(?:C:[\\w$]++\\.[\\w.$]++ [\\w.$;\\[]++\\R){2}",
              "use 'arcbreak deps' on the classes"),
          new Refusal(
              "PGN, a record of chess games",
              "pgn",
              "^\\[White \".*\"]",
              "export a table with the columns white, black and result, for 'arcbreak rank'"),
          new Refusal(
              "BLT, a file of ballots",
              "blt",
              "\\A\\d+ \\d+\\h*\\R(?:-\\d.*\\R)*+(?:.* 0\\h*\\R)++0\\h*\\R\"",
              AS_BALLOTS),
          new Refusal(
              "a file of scored ballots",
              "abif",
              "^\\d+ *: *[^/,>=\\n]+/ *\\d+ *([,>=] *[^/,>=\\n]+/ *\\d+ *)+$",
              AS_BALLOTS),
          new Refusal(
              "a PrefLib file of ballots",
              "soc soi toc toi",
              "^# DATA TYPE: (soc|soi|toc|toi|cat)\\b",
              "use 'arcbreak rank'"));

  private Refusals() {}

  /** Fails if the text is of a format that is known and not read. */
  static void check(Text text) throws InputException {
    String extension = text.source().extension();
    String opening = text.head().substring(0, Math.min(OPENING, text.head().length()));
    boolean plain = isPlain(Formats.afterComments(opening));
    for (Refusal refusal : ALL) {
      if ((!extension.isEmpty() && (" " + refusal.extensions + " ").contains(" " + extension + " "))
          || (!plain
              && Pattern.compile(refusal.pattern, Pattern.MULTILINE).matcher(opening).find())) {
        throw text.error(
            0, "this is " + refusal.name + ", which arcbreak does not read; " + refusal.advice);
      }
    }
  }

  /** Spares the patterns a long run of mere words and numbers, which hardly any of them fits. */
  private static boolean isPlain(String text) {
    boolean words =
        text.length() > OPENING / 2
            && text.indexOf(' ') != 1
            && !text.startsWith("LEDA")
            && !text.startsWith("IGRAPH");
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c > ' '
          && ",.0123456789".indexOf(c) < 0
          && !(words && (Character.isLetter(c) || c == '_'))) {
        return false;
      }
    }
    return true;
  }

  /** NetworkX heads its adjacency lists, and no other files, with the command and the time. */
  static boolean isFromNetworkX(Text text) {
    List<String> head = text.headLines();
    return head.size() > 2 && head.get(0).startsWith("#") && head.get(1).startsWith("# GMT ");
  }
}
