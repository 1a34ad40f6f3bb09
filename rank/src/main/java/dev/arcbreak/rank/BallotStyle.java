package dev.arcbreak.rank;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Findings;
import dev.arcbreak.rank.text.BallotText;
import dev.arcbreak.rank.text.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What a file writes round each ballot, other than the usual {@code 3:}. It shows only in many
 * lines together, since a name may itself begin with a number or hold a colon.
 */
enum BallotStyle {
  USUAL("", "(?<label>)(?<ballot>.*+)"),
  COUNT_AFTER(
      "counts after the ballots",
      "(?<ballot>.{1,100000}?)\\h*+(?:[*\u00d7:\\t]\\h*+|(?<=\\h)x\\h?|\\()(?<label>\\d[\\d,]{0,20}+)(?i:\\h++(?:votes?|voters?|ballots?|times))?\\)?"),
  COUNT_BEFORE(
      "counts before the ballots",
      "\\(?(?<label>\\d[\\d,]{0,20}+)(?i:\\h*+[x\u00d7]|\\h++(?:votes?|voters?|ballots?|people))?(?:(?<=\\d)\\h++|\\)?\\h++)(?<ballot>[^>=\\h].*+)"),
  VOTER_BEFORE(
      "voters before the ballots",
      "(?<label>\\d++[.)]|[-*\u2022]|[^>=\u227b\"]{1,200}:(?=\\h)|[^>=\u227b\":]{1,200}+:(?!\\d\\d))\\h*+(?<ballot>[^>=\\h].*+)");

  private static final int LONGEST_SCORED = 2000;
  private static final Pattern SIGNS = Pattern.compile("[>=\u227b~,{}]");
  private static final Pattern USUAL_COUNT =
      Pattern.compile(
          "[-+]?[\\d.,' ]++(?i:x|\u00d7|votes?|voters?|ballots?)?\\h?:(?!\\d\\d\\b.*:\\h)");
  private static final Pattern SCORED =
      Pattern.compile(
          "(?<![\\p{L}\\d])(\\p{L}[^,;>=/:\\d]{0,60}+)(?:[/:=]\\h*+|(?<=\\h))-?\\d++(?:\\.\\d++)?+\\h*+(?=[,;>=]|$|(?<=\\h)\\p{L})");

  /** A line without what stands round its ballot. */
  record Parts(long count, String ballot) {}

  private final String words;
  private final Pattern form;

  BallotStyle(String words, String form) {
    this.words = words;
    this.form = Pattern.compile(form);
  }

  /** Takes the first lines that rank something. */
  static BallotStyle of(List<String> lines) {
    List<String> bare =
        lines.stream().filter(line -> !USUAL_COUNT.matcher(line).lookingAt()).toList();
    Set<String> later = new HashSet<>();
    Set<String> earlier = new HashSet<>();
    for (String line : lines) {
      List<String> names = names(line);
      later.addAll(names.subList(Math.min(1, names.size()), names.size()));
      earlier.addAll(names.subList(0, Math.max(0, names.size() - 1)));
    }
    for (BallotStyle style : List.of(COUNT_BEFORE, COUNT_AFTER, VOTER_BEFORE)) {
      List<Matcher> fits = bare.stream().map(style.form::matcher).filter(Matcher::matches).toList();
      boolean after = style == COUNT_AFTER;
      Set<String> elsewhere = after ? earlier : later;
      // The end of the line is a name with something added only if the whole is no name elsewhere.
      boolean named = fits.stream().anyMatch(fit -> elsewhere.contains(end(fit.group(), after)));
      boolean shown =
          fits.stream().anyMatch(fit -> elsewhere.contains(end(fit.group("ballot"), after)));
      if (!named
          && !fits.isEmpty()
          && (fits.size() == lines.size() || (shown && style != VOTER_BEFORE))) {
        return style;
      }
    }
    return USUAL;
  }

  private static List<String> names(String ballot) {
    return SIGNS.splitAsStream(ballot).map(Words::trim).toList();
  }

  private static String end(String ballot, boolean last) {
    List<String> names = names(ballot);
    return names.isEmpty() ? "" : names.get(last ? names.size() - 1 : 0);
  }

  /** Tells whether lines such as {@code Ann: Oak, Elm} are voters' lists, and not a graph's. */
  static boolean areVotersLists(List<String> lines) {
    Set<String> voters = new HashSet<>();
    Set<String> names = new HashSet<>();
    int mentions = 0;
    for (String line : lines) {
      Matcher fit = VOTER_BEFORE.form.matcher(line);
      if (!fit.matches() || !fit.group("label").endsWith(":")) {
        return false;
      }
      voters.add(Words.trim(fit.group("label").substring(0, fit.group("label").length() - 1)));
      names.addAll(names(fit.group("ballot")));
      mentions += names(fit.group("ballot")).size();
    }
    return lines.size() > 1
        && mentions >= 2 * lines.size()
        && mentions > names.size()
        && !names.removeAll(voters);
  }

  /**
   * Refuses ballots that give each candidate a number, such as {@code Kim=5, Lou=3}. They differ
   * from names with numbers in that the same names come again with other numbers.
   *
   * @param least how many candidates a line must have to show that
   */
  static void refuseScores(List<String> lines, int least) {
    Set<String> names = new HashSet<>();
    Set<String> withNumbers = new HashSet<>();
    int scored = 0;
    for (String line : lines) {
      List<MatchResult> marks =
          line.length() > LONGEST_SCORED ? List.of() : SCORED.matcher(line).results().toList();
      List<String> own = marks.stream().map(mark -> Words.trim(mark.group(1))).distinct().toList();
      boolean chain =
          line.indexOf('>') >= 0
              && marks.stream().noneMatch(mark -> mark.group().matches(".*[/:=].*"));
      if (own.size() >= least && own.size() == marks.size() && !chain) {
        scored++;
        names.addAll(own);
        marks.forEach(mark -> withNumbers.add(Words.trim(mark.group())));
      }
    }
    boolean signs = withNumbers.stream().allMatch(mark -> mark.contains("="));
    if (2 * scored > lines.size()
        && (signs
            || (withNumbers.size() > names.size()
                && lines.get(0).matches(".*\\d(?:\\h*+[,;>].*|[^/:]*+[/:].*)")))) {
      throw new IllegalArgumentException(
          "these are scored ballots, such as "
              + InputException.quote(lines.get(0))
              + "; write each as a ranking, '3: Ann > Bo > Cy', or as a table with a row for each voter");
    }
  }

  /** Says what is taken for a count or a voter. */
  void tell(List<String> lines, Findings findings) {
    if (this != USUAL) {
      findings.note(words);
    }
    if (this == COUNT_BEFORE
        && lines.size() > 2
        && IntStream.range(0, lines.size()).allMatch(i -> split(lines.get(i)).count() == i + 1)) {
      findings.warn(
          "took 1, 2, 3 and so on for counts; if they number the voters, write '1.' and so on");
    }
  }

  Parts split(String line) {
    Matcher fit = form.matcher(line);
    if (this == USUAL || !fit.matches()) {
      return new Parts(1, line);
    }
    return new Parts(
        this == VOTER_BEFORE ? 1 : Words.ballotCount(fit.group("label")), fit.group("ballot"));
  }

  /** Tells whether a line could be a ballot of more than one candidate. */
  static boolean ranksSomething(String line, boolean commasRank) {
    return line.chars().anyMatch(c -> BallotText.isSeparator(c) || (commasRank && c == ','));
  }
}
