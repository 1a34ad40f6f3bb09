package dev.arcbreak.rank;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Findings;
import dev.arcbreak.io.text.Lines;
import dev.arcbreak.io.text.Text;
import dev.arcbreak.rank.text.BallotText;
import dev.arcbreak.rank.text.Spellings;
import dev.arcbreak.rank.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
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
  private static final Pattern RANKED = Pattern.compile("[^-=<>\\s]\\s*+[>\u227b]\\s*+[^>\\s]");
  private static final Pattern COUNTED =
      Pattern.compile("\\d++\\s*+:(?:\\s*+[^\\d\\s].*|\\s++\\d.*|\\d++,[\\d,{} ]++)");
  private static final Pattern PLACES =
      Pattern.compile(
          "(?i)\"?(?:1st|first|(?:rank|choice|place|preference)[ _]?1)(?:[ _]?(?:choice|place|preference))?\"? ?,"
              + " ?\"?(?:2nd|second|(?:rank|choice|place|preference)[ _]?2)");
  private static final int LINES_TO_JUDGE = 50;

  /** The Condorcet Election Format has settings in lines such as {@code #/Candidates: a ; b}. */
  private static final Pattern SETTING = Pattern.compile("#/\\h*+([^:]++):(.*+)");

  private final RankOptions options;
  private final BallotBox box = new BallotBox();
  private final Findings findings = new Findings();
  private final Spellings spellings = new Spellings();
  private final boolean commasRank;
  private final BallotStyle style;
  private boolean declared;

  private BallotLines(Text text, RankOptions options) {
    this.options = options;
    commasRank = text.head().indexOf('>') < 0 && text.head().indexOf('\u227b') < 0;
    box.unrankedLast(options.unrankedLast());
    List<String> ballots =
        firstLines(text.headLines()).stream()
            .filter(line -> BallotStyle.ranksSomething(line, commasRank))
            .toList();
    BallotStyle shown = BallotStyle.of(ballots);
    // A format that is given is read as documented, so that stored results stay valid.
    boolean documented = options.format() != null && !options.isDetected();
    boolean numbersInNames =
        documented && (shown == BallotStyle.COUNT_BEFORE || shown == BallotStyle.COUNT_AFTER);
    style = numbersInNames ? BallotStyle.USUAL : shown;
    style.tell(ballots, findings);
    if (numbersInNames) {
      findings.warn(
          "took the numbers beside the ballots for parts of names; if they are counts, leave out --format");
    } else if (!documented) {
      BallotStyle.refuseScores(ballots, 2);
      readSettings(text.headLines());
    }
  }

  static List<String> firstLines(List<String> head) {
    return head.stream()
        .map(BallotLines::withoutCellMarks)
        .filter(line -> !line.isEmpty() && "#%".indexOf(line.charAt(0)) < 0)
        .map(
            line ->
                line.contains(" # ") ? Words.trim(line.substring(0, line.indexOf(" # "))) : line)
        .limit(LINES_TO_JUDGE)
        .toList();
  }

  private void readSettings(List<String> head) {
    boolean implicit = true;
    for (String line : head) {
      Matcher setting = SETTING.matcher(Words.trim(line));
      String key = setting.matches() ? Words.key(setting.group(1)) : "";
      if (key.equals("candidates")) {
        Arrays.stream(setting.group(2).split(";", -1))
            .map(Words::trim)
            .filter(name -> !name.isEmpty())
            .map(spellings::unified)
            .forEach(box::candidate);
        declared = true;
      }
      implicit &= !(key.equals("implicitranking") && Words.key(setting.group(2)).equals("false"));
    }
    if (declared && implicit) {
      box.unrankedLast(true);
      findings.note(
          "candidates that a ballot leaves out come last, unless #/Implicit Ranking: false");
    }
  }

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
    return (ballots > 0 && 2 * ballots >= Math.min(judged, LINES_TO_JUDGE))
        || BallotStyle.areVotersLists(firstLines(head));
  }

  static Results read(Text text, RankOptions options) throws IOException {
    return new BallotLines(text, options).readAll(new Lines(text));
  }

  private Results readAll(Lines lines) throws IOException {
    List<String> leading = new ArrayList<>();
    boolean begun = false;
    boolean top = true;
    while (lines.nextData()) {
      String line = withoutCellMarks(lines.line());
      Matcher count = COUNT.matcher(line);
      boolean counted = style != BallotStyle.VOTER_BEFORE && count.lookingAt();
      try {
        if (line.isEmpty()) {
          continue;
        } else if (top && isHeader(line, options)) {
          findings.note("took " + InputException.quote(line) + " for a header");
          top = false;
          continue;
        } else if (counted) {
          box.add(Words.ballotCount(count.group(1)), unified(line.substring(count.end())));
        } else if (!begun
            && !commasRank
            && style.split(line).ballot().equals(line)
            && line.chars().noneMatch(BallotText::isSeparator)) {
          leading.add(line);
          continue;
        } else {
          BallotStyle.Parts parts = style.split(line);
          box.add(
              parts.count(),
              unified(
                  style == BallotStyle.VOTER_BEFORE ? parts.ballot() : uncounted(parts.ballot())));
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
        findings.note("took " + InputException.quote(line) + " for a title");
      }
    }
    return box.build(Reading.of(ResultFiles.BALLOTS, findings));
  }

  private static boolean isHeader(String line, RankOptions options) {
    Boolean given = options.reading().header();
    return given != null ? given : PLACES.matcher(line).lookingAt();
  }

  private List<List<String>> unified(String ballot) {
    List<List<String>> tiers = BallotText.tiers(ballot, commasRank);
    for (List<String> tier : tiers) {
      tier.replaceAll(spellings::unified);
      for (String name : tier) {
        if (declared && !box.hasCandidate(name)) {
          throw new IllegalArgumentException(
              InputException.quote(name)
                  + " is not among the candidates declared above; write a ballot as 'a > b = c * 3'");
        }
      }
    }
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
    return quoted && text.chars().anyMatch(c -> c == ':' || BallotText.isSeparator(c))
        ? Words.trim(text.substring(1, text.length() - 1))
        : text;
  }

  private static String uncounted(String line) {
    for (int i = 0; i < line.length() && !BallotText.isSeparator(line.charAt(i)); i++) {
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
}
