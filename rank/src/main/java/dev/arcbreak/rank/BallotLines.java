package dev.arcbreak.rank;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Lines;
import dev.arcbreak.io.text.Text;
import dev.arcbreak.io.text.Words;
import dev.arcbreak.rank.table.Ordinals;
import dev.arcbreak.rank.text.BallotText;
import dev.arcbreak.rank.text.TypedLines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads ballots written one a line, as {@code 3: a > b = c} or {@code a > b = c * 3}. */
final class BallotLines {
  private static final Pattern QUANTIFIER = Pattern.compile("\\*\\h*+([-+]?\\d[\\d.,]{0,20}+)$");
  private static final Pattern STRAY_LABEL = Pattern.compile("[^>=\u227b~,{}\":]*+:");
  private static final Pattern RANKED = Pattern.compile("[^-=<>\\s]\\s*+[>\u227b]\\s*+[^>\\s]");
  private static final Pattern COUNTED =
      Pattern.compile("\\d++\\s*+:(?:\\s*+[^\\d\\s].*|\\s++\\d.*|\\d++,[\\d,{} ]++)");
  private static final Pattern BRACED =
      Pattern.compile("[^{}:\"]*,\\h*+\\{[^{}:\",]++,[^{}:\"]++}[^:\"]*+");

  private final Text text;
  private final BallotBox box;
  private final boolean commasRank;
  private final BallotLabel label;
  private final @Nullable CondorcetElection election;

  /** Lone names above the first ballot, which are titles unless they turn out to be candidates. */
  private final List<String> leading = new ArrayList<>();

  private boolean begun;

  BallotLines(Text text, boolean condorcet) throws InputException {
    this.text = text;
    box = new BallotBox(text.reading());
    election = condorcet ? new CondorcetElection(box) : null;
    List<String> first = TypedLines.first(text);
    commasRank = first.stream().noneMatch(line -> line.contains(">") || line.contains("\u227b"));
    List<String> ballots =
        first.stream()
            .map(line -> condorcet ? CondorcetElection.voteIn(line) : line)
            .map(line -> Words.trim(QUANTIFIER.matcher(line).replaceFirst("")))
            .filter(line -> BallotText.ranksSomething(line, commasRank))
            .toList();
    BallotText.refuseScores(ballots, 2);
    label = BallotLabel.of(ballots, condorcet, text);
  }

  /** Tells whether a text's first lines look like ballots rather than a table or a graph. */
  static boolean recognises(List<String> lines) {
    int judged = 0;
    int ballots = 0;
    for (String line : lines) {
      boolean markup = line.contains("</") || line.contains("->") || line.contains("<http");
      boolean ranked = RANKED.matcher(line).find() || COUNTED.matcher(line).matches();
      // A bare name may be a title or a vote for one candidate, so it speaks for neither side.
      boolean bare = !ranked && line.chars().noneMatch(c -> ",;\t| ".indexOf(c) >= 0);
      judged += bare || QUANTIFIER.matcher(line).find() ? 0 : 1;
      ballots += ranked && !markup ? 1 : 0;
    }
    boolean braced = lines.stream().anyMatch(BRACED.asMatchPredicate());
    boolean ranked = braced || (ballots > 0 && 2 * ballots >= judged);
    return (ranked && !lines.get(0).matches("[<{\\[].*")) || BallotLabel.areVotersLists(lines);
  }

  Results read() throws IOException {
    for (Lines lines = new Lines(text); lines.next(); ) {
      String line = TypedLines.withoutCellMarks(lines.line());
      try {
        add(election == null ? ballotIn(line) : election.take(line));
      } catch (IllegalArgumentException fault) {
        throw lines.error(String.valueOf(fault.getMessage()));
      }
    }
    if (election != null) {
      return election.build(text.findings());
    }
    for (String line : leading) {
      if (box.names.contains(line)) {
        box.add(1, List.of(List.of(line)));
      } else {
        text.findings().note("took " + InputException.quote(line) + " for a title");
      }
    }
    Results results = box.build();
    if (results.graph().arcCount() == 0 && results.names().size() > 1) {
      throw text.error("no ballot puts one candidate above another; write one as 'a > b > c'");
    }
    return results;
  }

  /** The first line may be a header. */
  private String ballotIn(String whole) {
    String line = TypedLines.content(whole);
    if (begun || line.isEmpty()) {
      return line;
    }
    begun = true;
    List<Integer> places = BallotText.names(line).stream().limit(2).map(Ordinals::placeIn).toList();
    Boolean given = text.reading().header();
    boolean header = given != null ? given : commasRank && places.equals(List.of(1, 2));
    text.findings().settle("header", header);
    if (header) {
      text.findings().note("took " + InputException.quote(line) + " for a header");
    }
    return header ? "" : line;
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
        (double) parts.count() * (quantified ? BallotText.ballotCount(quantifier.group(1)) : 1);
    boolean lone = parts.ballot().equals(line) && !BallotText.ranksSomething(line, commasRank);
    if (election != null) {
      box.add((long) (votes * election.weightOf(vote)), election.tiers(parts.ballot()));
    } else if (lone && !commasRank && box.names.list().isEmpty()) {
      leading.add(line);
    } else if (parts.ballot().equals(vote) && STRAY_LABEL.matcher(vote).lookingAt()) {
      throw Words.fault(
          vote.split(":", 2)[0],
          "is not a count; write a ballot as '3: a > b = c', and quote a name with a colon");
    } else if (vote.contains("^") && CondorcetElection.WEIGHT.matcher(vote).find()) {
      throw new IllegalArgumentException(
          "a weight such as ^7 needs '#/Weight Allowed: true' above");
    } else {
      box.add((long) votes, BallotText.tiers(parts.ballot(), commasRank));
    }
  }
}
