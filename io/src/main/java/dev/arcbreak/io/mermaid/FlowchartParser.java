package dev.arcbreak.io.mermaid;

import static dev.arcbreak.io.mermaid.MermaidScanner.END;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Cursor;
import dev.arcbreak.io.source.InputException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses the statements of a flowchart. */
final class FlowchartParser extends Diagram {
  static final Pattern DIRECTION =
      Pattern.compile("[ \\t]++(?:T[BD]|B[TR]|RL|LR|[<>^v])(?![^\\s;])");

  private static final String STROKE = "--|==|~~|-\\.";
  private static final String NAME =
      "(?:(?!" + STROKE + "|->|:::|@\\{|%%)[^\\s\\[\\](){}<>|;\"~])++";
  private static final Pattern ID = Pattern.compile(NAME);
  private static final Pattern CLASS = Pattern.compile(":::(?<name>" + NAME + ")");

  private static final Pattern CLOSING = Pattern.compile("end[ \\t]*+" + END);

  /** A semicolon in quotes, or straight after a colour, ends nothing. */
  private static final Pattern KEYWORD =
      Pattern.compile(
          "(?<word>subgraph(?![^\\s;\\[])|(?:direction|style|classDef|class|click|linkStyle)(?=[ \\t]++[^\\s;\\[&]))[ \\t]*+"
              + "(?!<?(?:"
              + STROKE
              + "))(?<subject>[^\\s;\\[]*+)(?<rest>(?:\"[^\"\\r\\n]*+\"|#\\w*+;(?=\\S)|[^;\\r\\n])*+)");

  private static final Pattern LINK_DATA = Pattern.compile("(?<id>[^\\s@]++)@(?=\\{)");
  private static final Pattern LINK_BEGINS = Pattern.compile("<?(?:" + STROKE + ")");
  private static final String TEXT = "\\s*+(?:\"[^\"]*+\")?[^\\r\\n]*?(?:[\\r\\n]\\s*+)?";
  private static final String DOTS = "(?<dots>-?\\.++-|-\\.++(?<inDots>" + TEXT + ")\\.++-)";
  private static final String SOLID =
      "(?<line>[-=])\\k<line>(?:\\k<line>++|(?=[>xo])|(?<inLine>" + TEXT + ")\\k<line>{2,}+)";
  private static final Pattern LINK =
      Pattern.compile(
          "(?:(?<id>\\w(?:\\w|-(?![-.]))*+)@)?(?<text>(?:~~++|(?<left>[<xo])?"
              + ("(?:" + DOTS + "|" + SOLID + ")")
              + "(?<right>[>xo])?)(?:[ \\t]*+\\|(?<after>(?:\"[^\"]*+\")?[^|]*+)\\|)?)");

  private static final Pattern BARE_ARROW = Pattern.compile("-->(?![ \\t]*+\\|)");
  private static final Pattern SHAPE = Pattern.compile("^[\\[({>]++[/\\\\]?|[/\\\\]?[\\])}]{1,3}$");
  private static final Pattern LABEL_DATA =
      Pattern.compile("\\blabel\\s*+:\\s*+(\"[^\"]*+\"|[^,}\\n]*+)");

  private static final Link ARROW = new Link(1, "", "-->", "normal", "");

  private final Set<String> linkIds = new HashSet<>();

  FlowchartParser(MermaidScanner in, Collector into) {
    super(in, into, true);
    in.accept(DIRECTION);
  }

  @Override
  void statement() throws InputException {
    if (in.isAt("e") && in.accept(CLOSING)) {
      close("end");
    } else if (in.isAt("cdls") && in.accept(KEYWORD)) {
      keyword(in.group("word"), in.group("subject"), in.group("rest").strip());
    } else if (!linkIds.isEmpty() && in.sees(LINK_DATA) && linkIds.contains(in.group("id"))) {
      String id = in.take(LINK_DATA).replace("@", "");
      shape();
      if (copy != null) {
        // Without its link, the statement would make a node.
        copy.changed = !copy.keptLinkIds.contains(id);
      }
    } else {
      chain();
    }
  }

  private void keyword(String word, String subject, String rest) throws InputException {
    if (word.equals("subgraph")) {
      // A title of several words is no id.
      open(!subject.isEmpty() && (rest.isEmpty() || rest.startsWith("[")) ? subject : " " + in.at);
    } else if (word.equals("class")) {
      style(subject, rest);
    } else if (word.equals("style") || word.equals("click")) {
      describes(subject);
    } else if (copy != null && word.equals("linkStyle")) {
      copy.linkStyle(subject, rest);
    }
  }

  private void chain() throws InputException {
    for (List<Node> tails = group(), heads; ; tails = heads) {
      boolean ended = in.skipBlanks();
      // A link may also begin the next line.
      in.skipSpace();
      if (ended && !(in.isAt("<-=~") && in.sees(LINK_BEGINS))) {
        in.at = tails.get(tails.size() - 1).end();
        return;
      }
      Link link = link();
      heads = group();
      if ((long) tails.size() * heads.size() > Cursor.MAX_ARCS_OF_AN_EDGE) {
        throw error("one link may stand for at most 10,000,000 arcs");
      }
      for (Node tail : tails) {
        for (Node head : heads) {
          join(tail, link, head);
        }
      }
    }
  }

  /** Reads the nodes that ampersands join. */
  private List<Node> group() throws InputException {
    List<Node> group = new ArrayList<>();
    do {
      in.skipSpace();
      group.add(node());
    } while (!in.skipBlanks() && in.accept("&"));
    return group;
  }

  private Node node() throws InputException {
    int start = in.at;
    String id = in.take(ID);
    if (id.isEmpty()) {
      throw expected("a node");
    }
    int idEnd = in.at;
    String label = in.isAt("[({>") ? SHAPE.matcher(shape()).replaceAll("") : "";
    String style = in.isAt(":") && in.accept(CLASS) ? in.group("name") : "";
    if (in.file.startsWith("@{", in.at) && in.accept("@")) {
      Matcher data = LABEL_DATA.matcher(shape());
      label = data.find() ? data.group(1) : label;
    }
    Node node = mention(id, start, idEnd);
    label(node, label);
    style(id, style);
    return node;
  }

  /** Passes brackets of any kind with all between them, and returns that text. */
  private String shape() throws InputException {
    int start = in.at;
    boolean quoted = false;
    for (int depth = 1, at = start + 1; at < in.limit; at++) {
      char c = in.file.charAt(at);
      quoted ^= c == '"';
      depth += quoted ? 0 : "[({".indexOf(c) >= 0 ? 1 : "])}".indexOf(c) >= 0 ? -1 : 0;
      if (depth == 0) {
        in.at = at + 1;
        return in.text(start, in.at);
      }
    }
    throw error("the node's text that begins here never ends; close its bracket or quote");
  }

  /** A line without an arrowhead points nowhere, so it makes no arc unless it is taken verbatim. */
  private Link link() throws InputException {
    if (in.file.startsWith("--> ", in.at) && in.accept(BARE_ARROW)) {
      return ARROW;
    } else if (!in.accept(LINK)) {
      throw expected("a link such as --> or the end of the line");
    }
    String right = in.group("right");
    int ways = right.isEmpty() ? 0 : in.group("left").equals(right.replace('>', '<')) ? 2 : 1;
    if (ways == 0 && !in.group("text").startsWith("~")) {
      firstPlainLine = firstPlainLine == 0 ? in.at : firstPlainLine;
      ways = into.reading.verbatim() ? 2 : 0;
    }
    if (ways == 0) {
      into.note("links without an arrowhead are no arcs");
    }
    String id = in.group("id");
    if (!id.isEmpty()) {
      linkIds.add(id);
    }
    String stroke =
        !in.group("dots").isEmpty() ? "dotted" : in.group("line").equals("=") ? "thick" : "normal";
    String label = in.group("inDots") + in.group("inLine") + in.group("after");
    return new Link(ways, id, in.group("text"), stroke, label.strip());
  }
}
