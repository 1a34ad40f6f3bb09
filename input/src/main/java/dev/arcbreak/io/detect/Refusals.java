package dev.arcbreak.io.detect;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Text;
import dev.arcbreak.io.text.Words;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;

/** Text formats that would split into the wrong arcs, and are recognised only to be refused. */
final class Refusals {
  /** How much of a text the patterns see. */
  private static final int OPENING = 4000;

  private static final String EXPORT = "export the arcs as CSV, DOT or GraphML";

  /** Each format's name, extensions and any advice of its own, above a pattern for its opening. */
  private static final String TABLE =
      """
      PlantUML | puml plantuml iuml
        ^\\h*@start(uml|mindmap|wbs)
      D2 | d2
        \\A(?=[\\s\\S]*->)[\\s\\S]*?^\\h*([\\w.]*\\b(shape|direction|style\\.[\\w-]+): \\S+|[\\w .-]+:[^\\n{]*\\{)\\h*$
      an OBO ontology | obo
        ^\\[Term]\\h*$|\\Aformat-version: *\\d
      RDF | nt nq ttl n3
        ^(<[^\\s>]+>|_:\\S+)\\h+<[^\\s>]+>\\h+\\S.*[.;]\\h*$|^(@prefix|PREFIX)\\h+\\S*:\\h*<
      HTML or XML | html htm drawio
        \\A\\s*<(?i:html|table|tr|div|mxfile|data|root)[\\s>]
      Cypher | cypher cql
        ^(CREATE|MERGE|MATCH) \\(
      TOML | toml
        ^\\[\\[[\\w.]+]]\\h*\\R\\w+ =\\h
      SQL | sql
        ^\\h*(?i:create table \\S+ *\\(|insert into \\S+ *(\\(|values))
      GDF | gdf
        ^(node|edge)def>
      GFA | gfa
        \\AH\\tVN:Z:
      UCINET's DL | dl
        \\A\\s*(?i:dl[\\s,]+n *=)
      a LEDA graph | gw
        ^LEDA\\.GRAPH
      a Tulip graph | tlp
        \\A\\(tlp\\h
      LGL | lgl | save it as NCOL
        \\A(?=[\\s\\S]*?^([^\\s#]++)[ \\d.]*$[\\s\\S]*?^# \\1$)(# \\S++\\R(\\S++( [\\d.]++)?\\R)*+){2}(?![^#])
      TGF | tgf | keep only the lines below the #
        \\A(\\d++ \\p{L}.*+\\R)++#\\h*\\R\\d+ \\d
      NetworkX's multiline list |
        \\A#.*\\R# GMT [\\s\\S]*^\\S+ \\{
      a print that may leave data out | | write it with write.csv or to_csv
        \\A(# A tibble: |\\h+\\[,1]|IGRAPH )|^(Name: .*, )?dtype: \\w+$|^\\[\\d+ rows x \\d+ columns]
      a list of records that spell out their fields' names |
        ^[\\h-]*+(?i:(package|name|id|task|from|source|src))\\h?[:=]\\h?[^\\s,]++(?:.*\\R){0,9}?.*?\\b(?i:depends\\w*|requires|needs|to|target|dst)\\h?[:=](?:.*\\R){1,20}?[\\h-]*+\\1\\h?[:=]|^-\\[ RECORD 1 ]|^\\*{3,} 1\\. row \\*{3}
      a printed value that is no list of tuples or of heads | | write it with json.dump, csv.writer or numpy.savetxt
        \\A(array\\(\\[\\[|\\[\\[ *[\\d.]+ +\\d)|\\A\\s*((\\w+\\()?[\\[{]?\\s*\\(+('[^'\\n]*'|"[^"\\n]*"|-?\\d+), (?![^\\n]*[\\t;])|\\{\\s*('[^'\\n]*'|[\\w.-]+): |\\[\\s*[\\[{]')
      a list of numbered vertices and edges | | if they are not undirected, write 'from to' for each edge
        ^v \\d+ \\S+\\Re \\d+ \\d+|\\A(?:c\\b.*\\R)*+p \\w+ \\d+ \\d+\\h*\\R\\d+ \\d+|^(\\d++): (\\1-\\d++|\\d++-\\1) \\d++[.,]\\d{5}\\b
      DOT among other text | | keep only the graph, from 'digraph' to its last brace
        ^(\\[\\w+] )?(strict )?digraph\\b[^\\n{]*\\{
      a makefile with recipes | | keep only the lines 'target: prerequisites'
        ^[^\\s#:]+:( [^\\t\\n]*)?(?<!\\\\)\\R\\t[^\\s-]+ \\S
      a drawn tree | | ask the tool for DOT or JSON, since a tree shows no cycle
        ^[ \u2502\u00a0]*[\u251c\u2514]\u2500+\u252c? \\S|^(\\[INFO])?[ |]*[\\\\`+]-{1,3} \\S|^\\h+- \\S+ \\[required:\\h
      a list of cycles | | give the whole graph, as from 'madge --json', since cycles alone leave arcs out
        ^\\h*\\d+\\) \\S+ > |: Cyclic import \\(|^[^#>\\n]*(?i:circular|cycl)[^>\\n]*\\R+(?:.*\\R)*?\\h*+((\\d+[.)]|[-*\u2022]) )?+(?<first>\\S++) -> (\\S++ -> ){1,99}+(?!\\k<first>$)
      a list of cycles or paths | | give the whole graph, as from 'madge --json', since cycles alone leave arcs out; or write each ballot as '3: Ann > Bo > Cy', for 'arcbreak rank'
        \\A\\s*\\[(?!\\s*\\[\\s*"(?i:from|source|src)")(?=(?:\\s*+\\[[^\\[\\]]*+]\\s*+,?+)*?\\s*\\[\\s*"[^"]*+"\\s*,\\s*"[^"]*+"\\s*,\\s*"(?![-\\d.]+"))
      the text of jdeps or java-callgraph | | use 'arcbreak deps' on the classes
        ^\\S+ -> \\S.*\\R\\h+\\S+\\h+-> \\S+\\h{2,}\\S|^M:\\S+ \\([MIOSD]\\)\\S+\\h*$|\\A(?:C:[\\w$]++\\.[\\w.$]++ [\\w.$;\\[]++\\R){2}
      PGN, a record of chess games | pgn | export a table with the columns white, black and result, for 'arcbreak rank'
        ^\\[White ".*"]
      BLT, a file of ballots | blt | write each ballot as '3: Ann > Bo > Cy', for 'arcbreak rank'
        \\A\\d+ \\d+\\h*\\R(?:-\\d.*\\R)*+(?:.* 0\\h*\\R)++0\\h*\\R"
      a file of scored ballots | abif | write each ballot as '3: Ann > Bo > Cy', for 'arcbreak rank'
        ^\\d+ *: *[^/,>=\\n]+/ *\\d+ *([,>=] *[^/,>=\\n]+/ *\\d+ *)+$
      a PrefLib file of ballots | soc soi toc toi | use 'arcbreak rank'
        ^# DATA TYPE: (soc|soi|toc|toi|cat)\\b
      """;

  private Refusals() {}

  /** Fails if the text is of a format that is known and not read. */
  static void check(Text text) throws InputException {
    String extension = text.source().extension();
    String opening = text.head().substring(0, Math.min(OPENING, text.head().length()));
    boolean plain = isPlain(Formats.afterComments(opening));
    for (Iterator<String> lines = TABLE.lines().iterator(); lines.hasNext(); ) {
      String[] format = lines.next().split("\\|", -1);
      String pattern = lines.next().strip();
      if (Words.split(format[1]).contains(extension)
          || (!plain && Pattern.compile(pattern, Pattern.MULTILINE).matcher(opening).find())) {
        String advice = format.length > 2 ? format[2].strip() : EXPORT;
        throw text.error(
            "this is " + format[0].strip() + ", which arcbreak does not read; " + advice);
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
    return text.matches("[\\x00- ,.\\d" + (words ? "\\p{L}_]*+" : "]*+"));
  }

  /** NetworkX heads its adjacency lists, and no other files, with the command and the time. */
  static boolean isFromNetworkX(Text text) {
    List<String> head = text.headLines();
    return head.size() > 2 && head.get(0).startsWith("#") && head.get(1).startsWith("# GMT ");
  }
}
