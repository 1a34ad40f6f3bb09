package dev.arcbreak.io.mermaid;

import dev.arcbreak.io.mermaid.Statement.Kind;
import dev.arcbreak.io.mermaid.Statement.Link;
import dev.arcbreak.io.mermaid.Statement.Node;
import dev.arcbreak.io.source.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses the statements of a flowchart. */
final class FlowchartParser {
  static final Set<String> DIRECTIONS =
      Set.of("TB", "TD", "BT", "RL", "LR", "BR", "<", ">", "^", "v");
  private static final Set<String> KEYWORDS =
      Set.of("subgraph", "direction", "style", "classDef", "class", "click", "linkStyle");
  private static final String BRACKETS = "[](){}<>|;\"~";
  private static final Pattern SHAPE = Pattern.compile("^[\\[({>]++[/\\\\]?|[/\\\\]?[\\])}]{1,3}$");
  private static final Pattern LABEL_DATA =
      Pattern.compile("\\blabel\\s*+:\\s*+(\"[^\"]*+\"|[^,}\\n]*+)");

  private final Diagram diagram;
  private final MermaidScanner in;
  private final Set<String> linkIds = new HashSet<>();

  FlowchartParser(Diagram diagram) {
    this.diagram = diagram;
    in = diagram.scanner;
  }

  void parse() throws InputException {
    in.skipBlanks();
    int afterKind = in.at;
    in.at = DIRECTIONS.contains(in.word(";")) ? in.at : afterKind;
    while (in.nextStatement()) {
      if (!in.skipDescription() && !keyword()) {
        chain();
      }
    }
  }

  /** Reads a statement that makes no arc, if one begins here. */
  private boolean keyword() throws InputException {
    int start = in.at;
    String word = in.word(";@[");
    if (linkIds.contains(word) && in.accept("@")) {
      skipShape();
      if (diagram.copy != null) {
        diagram.copy.aboutLink(word, start, in.at);
      }
      return true;
    }
    in.skipBlanks();
    if (word.equals("end") && in.endsStatement()) {
      diagram.close(word);
      return true;
    }
    boolean isKeyword = word.equals("subgraph") || !(in.endsStatement() || in.peek() == '[');
    if (!KEYWORDS.contains(word) || !isKeyword || seesLink()) {
      in.at = start;
      return false;
    }
    int subjectStart = in.at;
    String subject = in.word(";[");
    in.at = subjectStart;
    skipToSeparator();
    String rest = in.text(subjectStart, in.at).substring(subject.length()).strip();
    if (word.equals("subgraph")) {
      diagram.open(subject);
    } else if (word.equals("class")) {
      Arrays.stream(subject.split(",", -1))
          .mapToInt(diagram::find)
          .filter(vertex -> vertex >= 0)
          .forEach(vertex -> diagram.style(vertex, rest));
    } else if (diagram.copy != null && word.equals("linkStyle")) {
      diagram.copy.linkStyle(start, in.at);
    } else if (diagram.copy != null && (word.equals("style") || word.equals("click"))) {
      diagram.copy.aboutVertex(diagram.find(subject), start, in.at);
    }
    return true;
  }

  /** A semicolon in quotes, or straight after a colour, ends nothing. */
  private void skipToSeparator() {
    boolean quoted = false;
    boolean colour = false;
    for (; !in.endsLine(); in.at++) {
      char c = in.peek();
      if (c == ';' && !quoted && !(colour && in.peek(1) > ' ')) {
        return;
      }
      quoted ^= c == '"';
      colour = c == '#' || (colour && Character.isLetterOrDigit(c));
    }
  }

  private void chain() throws InputException {
    List<List<Node>> groups = new ArrayList<>();
    List<Link> links = new ArrayList<>();
    int start = in.at;
    while (true) {
      List<Node> group = new ArrayList<>();
      do {
        in.skipSpace();
        group.add(node());
        in.skipBlanks();
      } while (in.accept("&"));
      groups.add(group);
      int end = group.get(group.size() - 1).end();
      // A link may also begin the next line.
      boolean ended = in.endsStatement();
      in.skipSpace();
      if (ended && !seesLink()) {
        diagram.add(new Statement(groups, links, start, end));
        return;
      }
      links.add(link());
    }
  }

  private Node node() throws InputException {
    int start = in.at;
    String id = id();
    if (id.isEmpty()) {
      throw diagram.expected("a node");
    }
    int idEnd = in.at;
    String label = null;
    if ("[({>".indexOf(in.peek()) >= 0) {
      label = SHAPE.matcher(skipShape()).replaceAll("");
    }
    String style = in.accept(":::") ? id() : null;
    if (in.sees("@{") && in.accept("@")) {
      Matcher data = LABEL_DATA.matcher(skipShape());
      label = data.find() ? data.group(1) : label;
    }
    Node node = diagram.mention(id, start, idEnd);
    if (label != null) {
      diagram.label(node.vertex(), label);
    }
    if (style != null) {
      diagram.style(node.vertex(), style);
    }
    return node;
  }

  private String id() {
    int start = in.at;
    while (!in.endsStatement()
        && !in.isBlank()
        && BRACKETS.indexOf(in.peek()) < 0
        && !seesStroke(0)
        && !in.sees("->")
        && !in.sees(":::")
        && !in.sees("@{")) {
      in.at++;
    }
    return in.text(start, in.at);
  }

  /** Passes brackets of any kind with all between them, and returns that text. */
  private String skipShape() throws InputException {
    int start = in.at++;
    boolean quoted = false;
    for (int depth = 1; depth > 0; in.at++) {
      char c = in.peek();
      if (c == MermaidScanner.END) {
        in.at = start;
        throw diagram.error(
            "the node's text that begins here never ends; close its bracket or quote");
      }
      quoted ^= c == '"';
      depth += quoted ? 0 : "[({".indexOf(c) >= 0 ? 1 : "])}".indexOf(c) >= 0 ? -1 : 0;
    }
    return in.text(start, in.at);
  }

  private boolean seesStroke(int ahead) {
    char first = in.peek(ahead);
    char second = in.peek(ahead + 1);
    return (first == '-' && second == '.') || (first == second && "-=~".indexOf(first) >= 0);
  }

  private boolean seesLink() {
    return seesStroke(in.peek() == '<' ? 1 : 0);
  }

  private Link link() throws InputException {
    int start = in.at;
    String id = seesLink() ? "" : in.word("@");
    if (!id.isEmpty() && in.accept("@")) {
      linkIds.add(id);
    } else {
      id = "";
      in.at = start;
    }
    start = in.at;
    char left = "<xo".indexOf(in.peek()) >= 0 ? in.peek() : ' ';
    in.at += left == ' ' ? 0 : 1;
    if (!seesStroke(0) && !in.sees(".-")) {
      in.at = start;
      throw diagram.expected("a link such as --> or the end of the line");
    }
    char stroke = in.sees("-.") ? '.' : in.peek();
    String label = stroke(stroke);
    char right = stroke != '~' && ">xo".indexOf(in.peek()) >= 0 ? in.peek() : ' ';
    in.at += right == ' ' ? 0 : 1;
    int end = in.at;
    in.skipBlanks();
    if (in.accept("|")) {
      label = in.peek() == '"' && in.accept("\"") ? upTo("\"") + upTo("|") : upTo("|");
      end = in.at;
    }
    Kind kind =
        stroke == '~'
            ? Kind.INVISIBLE
            : right == ' '
                ? Kind.LINE
                : left == (right == '>' ? '<' : right) ? Kind.TWO_ARROWS : Kind.ARROW;
    String arrow = stroke == '.' ? "-.->" : stroke == '=' ? "==>" : "-->";
    return new Link(kind, id, in.text(start, end), arrow, label);
  }

  /** Passes a link's line up to its head, and returns the text that interrupts it. */
  private String stroke(char stroke) throws InputException {
    String label = "";
    if (stroke == '.') {
      in.accept("-");
      in.run('.');
      if (!in.accept("-")) {
        label = upTo(".-");
      }
    } else if (in.run(stroke) == 2 && stroke != '~' && ">xo".indexOf(in.peek()) < 0) {
      int start = in.at;
      in.skipBlanks();
      if (in.accept("\"")) {
        upTo("\"");
      }
      upTo("" + stroke + stroke);
      label = in.text(start, in.at - 2);
      if (label.indexOf('"') < 0 && label.strip().lines().count() > 1) {
        in.at = start;
        throw diagram.error(
            "two dashes begin a link's text, which does not end on this line; write --> or ---");
      }
      in.run(stroke);
    }
    return label.strip();
  }

  /** Passes the next such text, and returns what came before it. */
  private String upTo(String closer) throws InputException {
    int start = in.at;
    if (!in.find(closer)) {
      throw diagram.error("the link's text that begins here lacks its closing " + closer);
    }
    in.at += closer.length();
    return in.text(start, in.at - closer.length());
  }
}
