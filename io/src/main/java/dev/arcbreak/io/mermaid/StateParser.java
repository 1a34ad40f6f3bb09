package dev.arcbreak.io.mermaid;

import dev.arcbreak.io.mermaid.Statement.Kind;
import dev.arcbreak.io.mermaid.Statement.Link;
import dev.arcbreak.io.mermaid.Statement.Node;
import dev.arcbreak.io.source.InputException;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Parses the statements of a state diagram. */
final class StateParser {
  private static final Set<String> STYLING =
      Set.of("direction", "classdef", "class", "style", "click", "hide", "scale");

  private final Diagram diagram;
  private final MermaidScanner in;

  StateParser(Diagram diagram) {
    this.diagram = diagram;
    in = diagram.scanner;
  }

  void parse() throws InputException {
    while (in.nextStatement()) {
      if (in.accept("}")) {
        diagram.close("}");
      } else if (in.peek() == '#') {
        in.restOfLine();
      } else if (in.sees("--") && !in.sees("-->")) {
        in.run('-');
      } else if (!in.skipDescription() && !keyword()) {
        transition();
      }
    }
  }

  private boolean keyword() throws InputException {
    int start = in.at;
    String word = in.word("").toLowerCase(Locale.ROOT);
    in.skipBlanks();
    boolean isKeyword = !in.endsLine() && !in.sees("-->") && in.peek() != ':';
    if (isKeyword && word.equals("state")) {
      declaration(start);
    } else if (isKeyword && word.equals("note")) {
      note();
    } else if (isKeyword && STYLING.contains(word)) {
      in.restOfLine();
    } else {
      in.at = start;
      return false;
    }
    return true;
  }

  /** Reads {@code state "text" as id} or {@code state id}, and a mark or a brace after it. */
  private void declaration(int start) throws InputException {
    String label = null;
    if (in.accept("\"")) {
      int opening = in.at;
      if (!in.find("\"")) {
        throw diagram.error("the text that begins here never ends; close its quote");
      }
      label = in.text(opening, in.at++);
      in.skipBlanks();
      if (!in.word("").equalsIgnoreCase("as")) {
        throw diagram.expected("'as' and the state's id");
      }
      in.skipBlanks();
    }
    String id = id();
    int vertex = diagram.mention(id, start, start).vertex();
    if (label != null) {
      diagram.label(vertex, label);
    }
    while (!in.endsLine() && in.peek() != '{' && !in.sees("%%")) {
      in.at++;
    }
    int end = in.at;
    if (in.skipSpace() && in.accept("{")) {
      diagram.open(id);
    } else if (diagram.copy != null) {
      diagram.copy.aboutVertex(vertex, start, end);
    }
  }

  /** A note without a colon or a quoted text goes on until {@code end note}. */
  private void note() throws InputException {
    String line = in.restOfLine();
    if (line.indexOf(':') < 0 && !line.startsWith("\"")) {
      if (!in.find("end note")) {
        throw diagram.error("the note that begins here lacks its 'end note'");
      }
      in.restOfLine();
    }
  }

  private void transition() throws InputException {
    Node tail = state("start");
    in.skipBlanks();
    Node head = null;
    if (in.accept("-->")) {
      in.skipBlanks();
      head = state("end");
      in.skipBlanks();
    }
    int end = (head == null ? tail : head).end();
    String label = "";
    if (in.accept(":")) {
      label = in.restOfLine();
      end = in.at;
    } else if (!in.endsStatement() && in.peek() != '}') {
      throw diagram.expected("-->, a colon or the end of the line");
    }
    if (head != null) {
      Link link = new Link(Kind.ARROW, "", "-->", "-->", label);
      diagram.add(
          new Statement(List.of(List.of(tail), List.of(head)), List.of(link), tail.start(), end));
      return;
    }
    if (!label.isEmpty()) {
      diagram.label(tail.vertex(), label);
    }
    if (diagram.copy != null) {
      diagram.copy.aboutVertex(tail.vertex(), tail.start(), end);
    }
  }

  /**
   * {@code [*]} is the start as a tail and the end as a head; as one vertex it would make cycles.
   */
  private Node state(String side) throws InputException {
    int start = in.at;
    String id = id();
    int idEnd = in.at;
    String style = in.accept(":::") ? id() : null;
    if (id.equals("[*]")) {
      String box = diagram.box();
      String name = "[" + side + (box == null ? "" : " of " + box) + "]";
      return new Node(diagram.mention(name, start, idEnd).vertex(), start, idEnd, in.at, false);
    }
    Node node = diagram.mention(id, start, idEnd);
    if (style != null) {
      diagram.style(node.vertex(), style);
    }
    return node;
  }

  private String id() throws InputException {
    int start = in.at;
    while (!in.endsStatement()
        && !in.isBlank()
        && ":{}<".indexOf(in.peek()) < 0
        && !in.sees("-->")) {
      in.at++;
    }
    if (in.at == start) {
      throw diagram.expected("a state");
    }
    return in.text(start, in.at);
  }
}
