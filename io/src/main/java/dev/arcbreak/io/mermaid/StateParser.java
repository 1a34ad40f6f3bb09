package dev.arcbreak.io.mermaid;

import static dev.arcbreak.io.mermaid.MermaidScanner.LINE;

import dev.arcbreak.io.mermaid.Statement.Link;
import dev.arcbreak.io.mermaid.Statement.Node;
import dev.arcbreak.io.source.InputException;
import java.util.List;
import java.util.regex.Pattern;

/** Parses the statements of a state diagram, whose keywords have any letter case. */
final class StateParser {
  private static final String NAME = "(?:(?!-->|%%)[^\\s;:{}<])++";
  private static final String THEN = "[ \\t]++(?!-->|[:\\r\\n]|\\z)";
  private static final Pattern ID = Pattern.compile(NAME);
  private static final Pattern CLASS = Pattern.compile(":::(?<name>" + NAME + ")");

  /** A note without a colon or a quoted text goes on until {@code end note}. */
  private static final Pattern NO_STATE =
      Pattern.compile(
          "(?i)--++(?!>)|(?:#|(?:direction|classDef|style|click|hide|scale)"
              + THEN
              + ")"
              + LINE
              + "|note"
              + THEN
              + "(?:(?:\"|[^:\\r\\n]*+:)"
              + LINE
              + "|(?s:.*?)[\\r\\n]\\s*+end note)");

  private static final Pattern CLASSES =
      Pattern.compile("(?i)class" + THEN + "(?<ids>\\w++(?:,\\s*+\\w++)*+)?(?<names>" + LINE + ")");
  private static final Pattern DECLARATION =
      Pattern.compile(
          "(?i)state"
              + THEN
              + "(?:\"(?<label>[^\"]*+)\"\\s*+as\\s++)?(?<id>"
              + NAME
              + ")(?:(?!%%)[^{\\r\\n])*+");
  private static final Pattern OPENING = Pattern.compile("(?:\\s|%%" + LINE + ")*+\\{");
  private static final Pattern CLOSING = Pattern.compile("}");
  private static final Pattern ARROW = Pattern.compile("[ \\t]*+-->[ \\t]*+");
  private static final Pattern TEXT =
      Pattern.compile(
          "[ \\t]*+:(?<text>" + LINE + ")|(?=[ \\t]*+(?:}|" + MermaidScanner.END + "))");

  private final Diagram diagram;
  private final MermaidScanner in;

  StateParser(Diagram diagram) {
    this.diagram = diagram;
    in = diagram.in;
  }

  void parse() throws InputException {
    while (in.nextStatement()) {
      int start = in.at;
      if (in.accept(CLOSING)) {
        diagram.close("}");
      } else if (in.accept(CLASSES)) {
        diagram.style(in.group("ids"), in.group("names"));
      } else if (in.accept(DECLARATION)) {
        Node state = diagram.mention(in.group("id"), start, start);
        diagram.label(state, in.group("label"));
        if (in.accept(OPENING)) {
          diagram.open(state.id());
        } else {
          diagram.describes(state.id(), start);
        }
      } else if (!in.accept(NO_STATE)) {
        transition();
      }
    }
    diagram.finish("}");
  }

  private void transition() throws InputException {
    Node tail = state("start");
    Node head = in.accept(ARROW) ? state("end") : null;
    if (!in.accept(TEXT)) {
      throw diagram.expected("-->, a colon or the end of the line");
    }
    String label = in.group("text").strip();
    if (head == null) {
      diagram.label(tail, label);
      diagram.describes(tail.id(), tail.start());
    } else {
      List<Link> link = List.of(new Link(1, "", "-->", "normal", label));
      diagram.add(new Statement(List.of(List.of(tail), List.of(head)), link, tail.start(), in.at));
    }
  }

  /**
   * {@code [*]} is the start as a tail and the end as a head; as one vertex it would make cycles.
   * To enter a composite state is to take its start, so those two are one.
   */
  private Node state(String side) throws InputException {
    int start = in.at;
    String id = in.take(ID);
    if (id.isEmpty()) {
      throw diagram.expected("a state");
    }
    int idEnd = in.at;
    String style = in.accept(CLASS) ? in.group("name") : "";
    if (!id.equals("[*]")) {
      Node node = diagram.mention(id, start, idEnd);
      diagram.style(id, style);
      return node;
    }
    String box = diagram.boxes.open.peek();
    String name = "[" + side + (box == null ? "" : " of " + box) + "]";
    if (box != null && side.equals("start") && !diagram.into.reading.verbatim()) {
      diagram.boxes.started.add(box);
      name = box;
    }
    return new Node(name, diagram.mention(name, start, idEnd).vertex(), start, idEnd, in.at, false);
  }
}
