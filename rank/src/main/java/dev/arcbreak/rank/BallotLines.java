package dev.arcbreak.rank;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Lines;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Text;
import dev.arcbreak.rank.contests.Ordinals;
import dev.arcbreak.rank.text.BallotText;
import dev.arcbreak.rank.text.Spellings;
import dev.arcbreak.rank.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads ballots written one a line, as {@code 3: a > b = c} or {@code a > b = c * 3}. */
final class BallotLines {
  private static final Pattern QUANTIFIER = Pattern.compile("\\*\\h*+([-+]?\\d[\\d.,]{0,20}+)$");
  private static final Pattern RANKED = Pattern.compile("[^-=<>\\s]\\s*+[>\u227b]\\s*+[^>\\s]");
  private static final Pattern COUNTED =
      Pattern.compile("\\d++\\s*+:(?:\\s*+[^\\d\\s].*|\\s++\\d.*|\\d++,[\\d,{} ]++)");
  private static final Pattern BRACED =
      Pattern.compile("[^{}:\"]*,\\h*+\\{[^{}:\",]++,[^{}:\"]++}[^:\"]*+");
  private static final int LINES_TO_JUDGE = 50;

  private final Text text;
  private final Reading reading;
  private final BallotBox box = new BallotBox();
  private final Spellings spellings;
  private final boolean commasRank;
  private final BallotLabel label;
  private final @Nullable CondorcetElection election;

  /** Lone names above the first ballot, which are titles unless they turn out to be candidates. */
  private final List<String> leading = new ArrayList<>();

  BallotLines(Text text, Reading reading, boolean condorcet) throws InputException {
    this.text = text;
    this.reading = reading;
    spellings = new Spellings(reading);
    election =
        condorcet ? new CondorcetElection(name -> box.candidate(spellings.unified(name))) : null;
    List<String> first = firstLines(text.headLines());
    commasRank = first.stream().noneMatch(line -> line.contains(">") || line.contains("\u227b"));
    List<String> ballots =
        first.stream()
            .map(line -> condorcet ? CondorcetElection.voteIn(line) : line)
            .map(line -> Words.trim(QUANTIFIER.matcher(line).replaceFirst("")))
            .filter(line -> BallotText.ranksSomething(line, commasRank))
            .toList();
    BallotText.refuseScores(ballots, 2);
    label = BallotLabel.of(ballots, condorcet, text, reading);
  }

  /** The first lines that are not blank, without their comments. */
  static List<String> firstLines(List<String> head) {
    return head.stream()
        .map(BallotLines::withoutCellMarks)
        .filter(line -> !line.isEmpty() && "#%".indexOf(line.charAt(0)) < 0)
        .map(BallotLines::withoutComment)
        .limit(LINES_TO_JUDGE)
        .toList();
  }

  private static String withoutComment(String line) {
    int mark = line.indexOf(" # ");
    boolean quoted =
        mark > 0 && line.substring(0, mark).chars().filter(c -> c == '"').count() % 2 == 1;
    return mark < 0 || quoted ? line : Words.trim(line.substring(0, mark));
  }

  /** Tells whether a text's first lines look like ballots rather than a table or a graph. */
  static boolean recognises(List<String> head) {
    List<String> lines = firstLines(head);
    int judged = 0;
    int ballots = 0;
    for (String line : lines) {
      boolean markup = line.contains("</") || line.contains("->");
      boolean ranked = RANKED.matcher(line).find() || COUNTED.matcher(line).matches();
      // A bare name may be a title or a vote for one candidate, so it speaks for neither side.
      boolean bare = !ranked && line.chars().noneMatch(c -> ",;\t| ".indexOf(c) >= 0);
      judged += bare || QUANTIFIER.matcher(line).find() ? 0 : 1;
      ballots += ranked && !markup ? 1 : 0;
    }
    boolean braced = lines.stream().anyMatch(BRACED.asMatchPredicate());
    return ((braced || (ballots > 0 && 2 * ballots >= judged))
            && "<{[".indexOf(lines.get(0).charAt(0)) < 0)
        || BallotLabel.areVotersLists(lines);
  }

  Results read() throws IOException {
    Lines lines = new Lines(text);
    boolean top = true;
    while (lines.next()) {
      String line = withoutCellMarks(lines.line());
      try {
        if (election != null) {
          add(election.take(line));
        } else if (lines.isData() && !line.isEmpty()) {
          add(top && isHeader(line) ? "" : withoutComment(line));
          top = false;
        }
      } catch (IllegalArgumentException fault) {
        throw lines.error(String.valueOf(fault.getMessage()));
      }
    }
    for (String line : leading) {
      if (box.names.contains(spellings.unified(line))) {
        box.add(1, List.of(List.of(spellings.unified(line))));
      } else {
        text.findings().note("took " + InputException.quote(line) + " for a title");
      }
    }
    boolean last =
        (election != null && election.finish(text.findings())) || reading.is("unrankedLast");
    Results results =
        box.unrankedLast(last).build(election == null ? ResultFiles.BALLOTS : ResultFiles.CVOTES);
    if (election == null && results.graph().arcCount() == 0 && results.names().size() > 1) {
      throw text.error(0, "no ballot puts one candidate above another; write one as 'a > b > c'");
    }
    return results;
  }

  private boolean isHeader(String line) {
    List<Integer> places = BallotText.names(line).stream().limit(2).map(Ordinals::placeIn).toList();
    boolean header =
        reading.has("header") ? reading.is("header") : commasRank && places.equals(List.of(1, 2));
    text.findings().settle("header", header);
    if (header) {
      text.findings().note("took " + InputException.quote(line) + " for a header");
    }
    return header;
  }

  private void add(String line) {
    if (line.isEmpty()) {
      return;
    }
    Matcher quantifier = QUANTIFIER.matcher(line);
    boolean quantified = line.indexOf('*') >= 0 && quantifier.find();
    String vote = quantified ? Words.trim(line.substring(0, quantifier.start())) : line;
    boolean bare = election != null && election.beginsWithCandidate(vote);
    BallotLabel.Parts parts = bare ? new BallotLabel.Parts(1, vote) : label.split(vote);
    // A double is exact up to the most votes that the box takes, and cannot overflow.
    double votes =
        (double) parts.count() * (quantified ? Words.ballotCount(quantifier.group(1)) : 1);
    if (election != null) {
      cast(votes * election.weightOf(vote), election.tiers(parts.ballot()));
    } else if (box.names.isEmpty()
        && !commasRank
        && parts.ballot().equals(line)
        && !BallotText.ranksSomething(line, false)) {
      leading.add(line);
    } else {
      if (parts.ballot().equals(vote) && (vote.contains(":") || vote.contains("^"))) {
        refuseStrayLabel(vote);
      }
      cast(votes, BallotText.tiers(parts.ballot(), commasRank));
    }
  }

  private void cast(double votes, List<List<String>> tiers) {
    tiers.forEach(tier -> tier.replaceAll(spellings::unified));
    box.add((long) votes, tiers);
  }

  /** A spreadsheet that saves one column pads the lines with separators, and may quote them. */
  private static String withoutCellMarks(String line) {
    int end = line.length();
    while (end > 0 && ",; \t".indexOf(line.charAt(end - 1)) >= 0) {
      end--;
    }
    String text = Words.trim(line.substring(0, end));
    boolean quoted = text.startsWith("\"") && text.indexOf('"', 1) == text.length() - 1;
    return quoted && (text.contains(":") || BallotText.ranksSomething(text, false))
        ? Words.trim(text.substring(1, text.length() - 1))
        : text;
  }

  private static void refuseStrayLabel(String line) {
    String first = BallotText.names(line).get(0);
    if (first.contains(":") && !first.contains("\"")) {
      throw new IllegalArgumentException(
          InputException.quote(first.substring(0, first.indexOf(':')))
              + " is not a count; write a ballot as '3: a > b = c', and quote a name with a colon");
    } else if (line.matches("(?s).*\\^\\h*+\\d++")) {
      throw new IllegalArgumentException(
          "a weight such as ^7 needs the line '#/Weight Allowed: true' at the top of the file");
    }
  }
}
