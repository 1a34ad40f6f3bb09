package dev.arcbreak.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A typed line such as {@code a -> New York -> c: 2 # why}, split at the arrows outside quotes.
 *
 * @param parts what stands round the arrows, trimmed; one more than there are arrows
 * @param remark from its {@code #} on, or empty
 */
public record ArrowLine(List<String> parts, List<String> arrows, String remark) {
  /** A class of its own, so that files without arrows compile no pattern. */
  private static final class Syntax {
    static final String LABELLED =
        "(?<=\\h)(?:-{1,2}[\\w.]{1,40}+|-- [\\w.]{1,40}+ )-{1,2}>|-{1,2}\\[[^]]{0,80}+]-{1,2}>|-->\\|[^|]{0,80}+\\|";
    static final String PLAIN =
        "<?[-=]{1,3}>|<-{1,3}|[\u2190\u2192\u2194\u21d2\u27f6\u27f9\u2794\u279c\u27a1]|(?<=\\h)--(?=\\h)";
    static final Pattern TOKEN =
        Pattern.compile(
            "\"[^\"]*+\"|(?<=\\h)(?<remark>#(?:\\h|$))|(?<arrow>" + LABELLED + "|" + PLAIN + ")");
    static final Pattern STATEMENT =
        Pattern.compile("(?:\"[^\"]*+\"|\\{[^{}]*+}|\\[[^\\[\\]]*+]|[^,;])++");
  }

  public static ArrowLine of(String line) {
    List<String> parts = new ArrayList<>();
    List<String> arrows = new ArrayList<>();
    int start = 0;
    int end = line.length();
    for (Matcher token = Syntax.TOKEN.matcher(line); end == line.length() && token.find(); ) {
      if (token.group("remark") != null) {
        end = token.start();
      } else if (token.group("arrow") != null) {
        parts.add(line.substring(start, token.start()).strip());
        arrows.add(token.group());
        start = token.end();
      }
    }
    String last = line.substring(start, end).strip();
    boolean closed = last.endsWith(";") || last.endsWith(",");
    parts.add(closed ? last.substring(0, last.length() - 1).strip() : last);
    return new ArrowLine(parts, arrows, line.substring(end));
  }

  /** Splits {@code a -> b, b -> c} or <code>{a -> b; b -> c}</code>. Each result has an arrow. */
  public static List<ArrowLine> statementsOf(String line) {
    ArrowLine whole = of(line);
    if (whole.arrows.size() < 2) {
      return whole.arrows.isEmpty() ? List.of() : List.of(whole);
    }
    String all = line.substring(0, line.length() - whole.remark.length()).strip();
    Matcher piece = Syntax.STATEMENT.matcher(all.replaceFirst("^\\{([^}]*+)};?$", "$1"));
    List<ArrowLine> pieces = piece.results().map(found -> of(found.group())).toList();
    return pieces.stream().anyMatch(some -> some.arrows.isEmpty()) ? List.of(whole) : pieces;
  }

  public String first() {
    return parts.get(0);
  }

  public String last() {
    return parts.get(arrows.size());
  }

  /** Tells whether most lines have an arrow, and not just in a later cell of a table. */
  public static boolean areMost(List<String> lines) {
    int lead = 0;
    for (String line : lines) {
      lead += holdsArrow(line) && statementsOf(line).stream().anyMatch(ArrowLine::isArc) ? 1 : -1;
    }
    return lead >= 0 && !lines.isEmpty();
  }

  public static boolean holdsArrow(String text) {
    // Nearly all texts that come here have none, and need no closer look.
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '-' || c == '>' || c >= '\u2190') {
        return !of(" " + text + " ").arrows().isEmpty();
      }
    }
    return false;
  }

  private boolean isArc() {
    return first().matches("\"[^\"]*\"|[^,;|\t{\"]+") && !parts.get(1).isEmpty();
  }
}
