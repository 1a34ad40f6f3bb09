package dev.arcbreak.rank;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Lines;
import dev.arcbreak.io.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads ballots written one a line, as {@code 3: a > b = c}. */
final class BallotLines {
  private static final Pattern COUNT =
      Pattern.compile(
          "([-+]?\\d[\\d.,' \u00a0\u202f]{0,30}?)(?: ?(?:[x\u00d7]|votes?|voters?|ballots?)?\\s?:"
              + "| ?[x\u00d7*]\\s(?!\\s*+[>=\u227b]))",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern WHOLE =
      Pattern.compile("\\d{1,18}|[1-9]\\d{0,2}(?:[,' \u00a0\u202f]\\d{3}){1,5}");
  private static final Pattern RANKED = Pattern.compile("[^-=<>\\s]\\s*+[>\u227b]\\s*+[^>\\s]");
  private static final Pattern COUNTED =
      Pattern.compile("\\d++\\s*+:(?:\\s*+[^\\d\\s].*|\\s++\\d.*|\\d++,[\\d,{} ]++)");
  private static final Pattern PLACES =
      Pattern.compile(
          "(?i)\"?(?:1st|first|(?:rank|choice|place|preference)[ _]?1)(?:[ _]?(?:choice|place|preference))?\"? ?,"
              + " ?\"?(?:2nd|second|(?:rank|choice|place|preference)[ _]?2)");
  private static final int LINES_TO_JUDGE = 50;

  private BallotLines() {}

  /** Tells whether a text's first lines look like ballots rather than a table or a graph. */
  static boolean recognises(List<String> head) {
    int judged = 0;
    int ballots = 0;
    for (String line : head) {
      String text = line.strip();
      if (judged == 0 && text.matches("[<{\\[].*")) {
        return false;
      }
      if (!text.isEmpty() && "#%".indexOf(text.charAt(0)) < 0 && judged++ < LINES_TO_JUDGE) {
        boolean markup = text.contains("</") || text.contains("->");
        boolean ranked = RANKED.matcher(text).find() || COUNTED.matcher(text).matches();
        // A bare name may be a title or a vote for one candidate, so it speaks for neither side.
        boolean bare = !ranked && text.chars().noneMatch(c -> ",;\t| ".indexOf(c) >= 0);
        judged -= bare && judged > 1 ? 1 : 0;
        ballots += ranked && !markup ? 1 : 0;
      }
    }
    return ballots > 0 && 2 * ballots >= Math.min(judged, LINES_TO_JUDGE);
  }

  static Results read(Text text, RankOptions options) throws IOException {
    BallotBox box = new BallotBox().unrankedLast(options.unrankedLast());
    List<String> notes = new ArrayList<>();
    List<String> leading = new ArrayList<>();
    boolean commasRank = text.head().indexOf('>') < 0 && text.head().indexOf('\u227b') < 0;
    Spellings spellings = new Spellings();
    boolean begun = false;
    boolean top = true;
    Lines lines = new Lines(text);
    while (lines.nextData()) {
      String line = withoutCellMarks(lines.line());
      Matcher count = COUNT.matcher(line);
      boolean counted = count.lookingAt();
      try {
        if (line.isEmpty()) {
          continue;
        } else if (top && isHeader(line, options)) {
          notes.add("took " + InputException.quote(line) + " for a header");
          top = false;
          continue;
        } else if (counted) {
          box.add(
              count(count.group(1)), unified(line.substring(count.end()), commasRank, spellings));
        } else if (!begun && !commasRank && line.chars().noneMatch(BallotLines::isSeparator)) {
          leading.add(line);
          continue;
        } else {
          box.add(1, unified(uncounted(line), commasRank, spellings));
        }
      } catch (IllegalArgumentException fault) {
        throw lines.error(String.valueOf(fault.getMessage()));
      }
      begun = true;
      top = false;
    }
    for (String line : leading) {
      if (box.hasCandidate(spellings.unified(line))) {
        box.add(1, List.of(List.of(spellings.unified(line))));
      } else {
        notes.add("took " + InputException.quote(line) + " for a title");
      }
    }
    return box.build(new Reading(ResultFiles.BALLOTS, notes));
  }

  private static boolean isHeader(String line, RankOptions options) {
    Boolean given = options.reading().header();
    return given != null ? given : PLACES.matcher(line).lookingAt();
  }

  private static List<List<String>> unified(
      String ballot, boolean commasRank, Spellings spellings) {
    List<List<String>> tiers = tiers(ballot, commasRank);
    tiers.forEach(tier -> tier.replaceAll(spellings::unified));
    return tiers;
  }

  /** A spreadsheet that saves one column pads the lines with separators, and may quote them. */
  private static String withoutCellMarks(String line) {
    int end = line.length();
    while (end > 0 && ",; \t".indexOf(line.charAt(end - 1)) >= 0) {
      end--;
    }
    String text = Words.trim(line.substring(0, end));
    boolean quoted = text.startsWith("\"") && text.indexOf('"', 1) == text.length() - 1;
    return quoted && text.chars().anyMatch(c -> c == ':' || isSeparator(c))
        ? Words.trim(text.substring(1, text.length() - 1))
        : text;
  }

  private static String uncounted(String line) {
    for (int i = 0; i < line.length() && !isSeparator(line.charAt(i)); i++) {
      if (line.charAt(i) == '"') {
        break;
      } else if (line.charAt(i) == ':') {
        throw new IllegalArgumentException(
            InputException.quote(line.substring(0, i))
                + " is not a count; write a ballot as '3: a > b = c', and quote a name with a colon");
      }
    }
    return line;
  }

  static long count(String text) {
    String number = text.strip();
    if (!WHOLE.matcher(number).matches()) {
      throw new IllegalArgumentException(
          "the count "
              + InputException.quote(number)
              + " is not a whole number of ballots; write it in plain digits");
    }
    return Long.parseLong(number.replaceAll("\\D", ""));
  }

  private static boolean isSeparator(int c) {
    return c == '>' || c == '\u227b' || c == '=' || c == '~';
  }

  /** Splits {@code a > b = c}, or if commas rank, {@code a, {b, c}}. */
  static List<List<String>> tiers(String ballot, boolean commasRank) {
    List<List<String>> tiers = new ArrayList<>();
    if (ballot.isBlank()) {
      return tiers;
    }
    List<String> tier = new ArrayList<>();
    StringBuilder name = new StringBuilder();
    boolean quoted = false;
    boolean braced = false;
    for (int i = 0; i <= ballot.length(); i++) {
      boolean atEnd = i == ballot.length();
      char c = atEnd ? '>' : ballot.charAt(i);
      boolean spaced = i == 0 || Character.isWhitespace(ballot.charAt(i - 1));
      if (c == '"' && (quoted || name.toString().isBlank())) {
        quoted = !quoted;
      } else if (quoted) {
        name.append(c);
      } else if (c == '#' && spaced && ballot.startsWith("# ", i)) {
        i = ballot.length() - 1;
      } else if (c == '<' && spaced && ballot.startsWith("< ", i)) {
        throw new IllegalArgumentException("'<' is not understood; list the best first, with '>'");
      } else if (c == (braced ? '}' : '{')) {
        braced = !braced;
      } else if (isSeparator(c) || (c == ',' && (commasRank || braced))) {
        tier.add(candidate(name));
        if (!braced && c != '=' && c != '~') {
          tiers.add(tier);
          tier = new ArrayList<>();
        }
      } else {
        name.append(c);
      }
    }
    if (quoted || braced) {
      throw new IllegalArgumentException((quoted ? "a quote" : "a brace") + " is never closed");
    }
    return tiers;
  }

  private static String candidate(StringBuilder pending) {
    String name = Words.trim(pending.toString());
    if (name.isEmpty()) {
      throw new IllegalArgumentException(
          "a candidate is missing before or after a separator; write a ballot as '3: a > b = c'");
    }
    pending.setLength(0);
    return name;
  }
}
