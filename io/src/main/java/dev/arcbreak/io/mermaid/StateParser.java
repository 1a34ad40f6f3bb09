package dev.arcbreak.io.mermaid;

import static dev.arcbreak.io.mermaid.MermaidScanner.LINE;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.source.InputException;
import java.util.regex.Pattern;

/** Parses the statements of a state diagram, whose keywords have any letter case. */
final class StateParser extends Diagram {
  private static final String NAME = "(?:(?!-->|%%)[^\\s;:{}<])++";
  private static final String THEN = "[ \\t]++(?!-->|[:\\r\\n]|\\z)";
  private static final Pattern ID = Pattern.compile(NAME);
  private static final Pattern CLASS = Pattern.compile(":::(?<name>" + NAME + ")");

  private static final String SETTING =
      "(?:#|(?:direction|classDef|style|click|hide|scale)" + THEN + ")";

  /** A note without a colon or a quoted text goes on until {@code end note}. */
  private static final String NOTE =
      "(?:(?:\"|[^:\\r\\n]*+:)" + LINE + "|(?s:.*?)[\\r\\n]\\s*+end note)";

  private static final Pattern NO_STATE =
      Pattern.compile("(?i)--++(?!>)|" + SETTING + LINE + "|note" + THEN + NOTE);
  private static final String ALIAS = "(?:\"(?<label>[^\"]*+)\"\\s*+as\\s++)?";
  private static final Pattern CLASSES =
      Pattern.compile("(?i)class" + THEN + "(?<ids>\\w++(?:,\\s*+\\w++)*+)?(?<names>" + LINE + ")");
  private static final Pattern DECLARATION =
      Pattern.compile("(?i)state" + THEN + ALIAS + "(?<id>" + NAME + ")(?:(?!%%)[^{\\r\\n])*+");
  private static final Pattern OPENING = Pattern.compile("(?:\\s|%%" + LINE + ")*+\\{");
  private static final Pattern ARROW = Pattern.compile("[ \\t]*+-->[ \\t]*+");
  private static final Pattern TEXT =
      Pattern.compile(
          "[ \\t]*+:(?<text>" + LINE + ")|(?=[ \\t]*+(?:}|" + MermaidScanner.END + "))");

  StateParser(MermaidScanner in, Collector into) {
    super(in, into, false);
  }

  @Override
  void statement() throws InputException {
    int start = in.at;
    if (in.accept("}")) {
      close("}");
    } else if (in.accept(CLASSES)) {
      style(in.group("ids"), in.group("names"));
    } else if (in.accept(DECLARATION)) {
      String id = in.group("id");
      label(mention(id, start, start), in.group("label"));
      if (in.accept(OPENING)) {
        open(id);
      }
    } else if (!in.accept(NO_STATE)) {
      Node tail = state("start");
      Node head = in.accept(ARROW) ? state("end") : null;
      if (!in.accept(TEXT)) {
        throw expected("-->, a colon or the end of the line");
      } else if (head == null) {
        label(tail, in.group("text").strip());
      } else {
        join(tail, new Link(1, "", "-->", "normal", in.group("text").strip()), head);
      }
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
      throw expected("a state");
    }
    int idEnd = in.at;
    String style = in.accept(CLASS) ? in.group("name") : "";
    String box = boxes.open.peek();
    if (id.equals("[*]") && box != null && side.equals("start") && !into.reading.verbatim()) {
      boxes.started.add(box);
      id = box;
    } else if (id.equals("[*]")) {
      id = "[" + side + (box == null ? "" : " of " + box) + "]";
    }
    Node node = mention(id, start, idEnd);
    style(id, style);
    return node;
  }
}
