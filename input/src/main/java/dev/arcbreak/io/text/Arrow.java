package dev.arcbreak.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One arrow of a typed line such as {@code a -> New York -> c: 2 # why}, and what stands round it.
 *
 * @param last what ends the arrow's chain
 */
public record Arrow(String left, String sign, String right, String last) {
  /** A class of its own, so that files without arrows compile no pattern. */
  private static final class Syntax {
    static final Pattern TOKEN =
        Pattern.compile(
            "\"[^\"]*+\"|(?<arrow>(?<=\\h)(?:-{1,2}[\\w.]{1,40}+|-- [\\w.]{1,40}+ )-{1,2}>"
                + "|-{1,2}\\[[^]]{0,80}+]-{1,2}>|-->\\|[^|]{0,80}+\\||<?[-=]{1,3}>|<-{1,3}"
                + "|[\u2190\u2192\u2194\u21d2\u27f6\u27f9\u2794\u279c\u27a1]|(?<=\\h)--(?=\\h))");
    static final Pattern CHAIN =
        Pattern.compile("(?:\"[^\"]*+\"|\\{[^{}]*+}|\\[[^\\[\\]]*+]|[^,;])++");
  }

  /** Finds those outside quotes. A line may list chains, as <code>{a -> b; b -> c}</code> does. */
  public static List<Arrow> in(String line) {
    String text = Words.withoutRemark(line);
    List<Arrow> whole = inChain(text);
    if (whole.size() < 2) {
      return whole;
    }
    Matcher chain = Syntax.CHAIN.matcher(text.strip().replaceFirst("^\\{([^}]*+)};?$", "$1"));
    List<List<Arrow>> chains = chain.results().map(found -> inChain(found.group())).toList();
    return chains.contains(List.of()) ? whole : chains.stream().flatMap(List::stream).toList();
  }

  private static List<Arrow> inChain(String chain) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (Matcher token = Syntax.TOKEN.matcher(chain); token.find(); ) {
      if (token.group("arrow") != null) {
        parts.addAll(List.of(chain.substring(start, token.start()).strip(), token.group()));
        start = token.end();
      }
    }
    String last = Words.unclosed(chain.substring(start));
    parts.add(last);
    List<Arrow> arrows = new ArrayList<>();
    for (int at = 1; at < parts.size(); at += 2) {
      arrows.add(new Arrow(parts.get(at - 1), parts.get(at), parts.get(at + 1), last));
    }
    return arrows;
  }

  /** Tells whether most lines have an arrow, and not just in a later cell of a table. */
  public static boolean areOnMost(List<String> lines) {
    int lead = 0;
    for (String line : lines) {
      lead += isIn(line) && in(line).stream().limit(1).anyMatch(Arrow::isArc) ? 1 : -1;
    }
    return lead >= 0 && !lines.isEmpty();
  }

  public static boolean isIn(String text) {
    // Nearly all texts that come here have none, and need no closer look.
    return (text.contains("-") || text.contains(">") || !Words.isAscii(text))
        && !in(" " + text + " ").isEmpty();
  }

  private boolean isArc() {
    return left.matches("\"[^\"]*\"|[^,;|\t{\"]+") && !right.isEmpty();
  }
}
