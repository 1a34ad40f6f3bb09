package dev.arcbreak.rank;

import dev.arcbreak.io.source.Question;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.text.Text;
import dev.arcbreak.io.text.Words;
import dev.arcbreak.rank.text.BallotText;
import dev.arcbreak.text.Checks;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What stands beside each ballot of a file, other than {@code 3:} and {@code * 3}. It shows only in
 * many lines together, since a name may itself begin with a number or hold a colon.
 */
enum BallotLabel {
  COUNT_BEFORE(
      "counts before the ballots",
      "(?!\\d++\\))\\(?(?<label>\\d[\\d,]{0,20}+)(?i:\\h*+[x\u00d7%]|\\h++(?:votes?|voters?|ballots?|people))?(?:(?<=\\d)\\h++|\\)?\\h++)(?<ballot>[^>=\\h].*+)"),
  COUNT_AFTER(
      "counts after the ballots",
      "(?<ballot>.{1,100000}?)\\h*+(?:[\u00d7:\\t]\\h*+|(?<=\\h)x\\h?|\\(|(?<=[>\u227b].{1,200})(?:[,;]\\h?|(?<=\\h)))(?<label>\\d[\\d,]{0,20}+)(?i:\\h++(?:votes?|voters?|ballots?|times))?\\)?"),
  VOTER(
      "voters before the ballots",
      "(?<label>\\d++[.)]|[-*\u2022]|[^>=\u227b\"]{1,200}:(?=\\h)|[^>=\u227b\":]{1,200}+:(?!\\d\\d)|\\d++(?=\\h)|[^>=\u227b\"]{1,200} [-\u2013] (?!.* [-\u2013] ))\\h*+(?<ballot>[^>=\\h].*+)"),
  NONE("numbers as parts of the names", "(?!)");

  private static final Pattern COUNT =
      Pattern.compile(
          "(?i)([-+]?\\d[\\d.,' \u00a0\u202f]{0,30}?)(?: ?(?:[x\u00d7%]|votes?|voters?|ballots?)?\\s?:"
              + "(?!\\d\\d\\b.*:\\h)| ?[x\u00d7*]\\s(?!\\s*+[>=\u227b]))");

  /** A line without what stands beside its ballot. */
  record Parts(long count, String ballot) {}

  private final String meaning;
  private final Pattern form;

  BallotLabel(String meaning, String form) {
    this.meaning = meaning;
    this.form = Pattern.compile(form);
  }

  /**
   * Settles the label that is given, or that the first ballots show.
   *
   * @param namesFirst whether a number is part of a name unless the other lines show otherwise
   */
  static BallotLabel of(List<String> ballots, boolean namesFirst, Text text) throws Question {
    String word = text.reading().get("beside");
    var given = Stream.of(values()).filter(one -> one.word().equalsIgnoreCase(word));
    List<BallotLabel> fitting = word != null ? given.toList() : fitting(ballots);
    Checks.require(!fitting.isEmpty(), "--beside takes count-before, count-after, voter or none");
    if (fitting.size() > 1 && !(namesFirst && fitting.contains(NONE))) {
      var choices = fitting.stream().map(one -> Choice.of(one.meaning, "beside", one.word()));
      var rows = ballots.stream().map(List::of).toList();
      String doubt = "cannot tell whether the numbers are counts";
      throw new Question(text.source().name(), 0, doubt, rows, choices.toList());
    }
    BallotLabel label = fitting.get(fitting.size() - 1);
    text.findings().settle("beside", label.word());
    if (label != NONE) {
      text.findings().note(label.meaning);
    }
    return label;
  }

  private String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The labels that fit the first lines that rank something: one, or several if in doubt. */
  private static List<BallotLabel> fitting(List<String> lines) {
    List<String> bare = lines.stream().filter(line -> !COUNT.matcher(line).lookingAt()).toList();
    if (bare.isEmpty()) {
      // The colon is how a count is written, so it takes a longer run to cast doubt.
      List<String> counts = lines.stream().map(line -> line.split("[^\\d,.]", 2)[0]).toList();
      boolean serial = counts.size() > 3 && BallotText.mayNumberVoters(counts, List.of());
      return serial ? List.of(COUNT_BEFORE, VOTER) : List.of(NONE);
    }
    return Stream.of(COUNT_BEFORE, COUNT_AFTER, VOTER)
        .map(label -> label.judge(lines, bare))
        .filter(fitting -> !fitting.isEmpty())
        .findFirst()
        .orElse(List.of(NONE));
  }

  /** Returns nothing if no line has this label, or if what looks like it is part of a name. */
  private List<BallotLabel> judge(List<String> lines, List<String> bare) {
    Set<String> inside = new HashSet<>();
    lines.forEach(line -> inside.addAll(names(line).subList(1, names(line).size())));
    List<String> labels = new ArrayList<>();
    List<String> ballots = new ArrayList<>();
    boolean shown = false;
    for (Matcher fit : bare.stream().map(form::matcher).filter(Matcher::matches).toList()) {
      boolean known = inside.contains(names(fit.group("ballot")).get(0));
      // A number after a blank alone is part of a name, as in "Team 2", unless the rest is one too.
      if (!known && fit.group().equals(fit.group("ballot") + " " + fit.group("label"))) {
        continue;
      } else if (inside.contains(names(fit.group()).get(0))
          && !fit.group().matches(".*,\\h?\\d++")) {
        return List.of();
      }
      shown |= known;
      labels.add(fit.group("label"));
      ballots.add(fit.group("ballot"));
    }
    boolean all = labels.size() == lines.size();
    if (labels.isEmpty() || this == VOTER) {
      return all ? List.of(VOTER) : List.of();
    } else if (this == COUNT_BEFORE && all && BallotText.mayNumberVoters(labels, ballots)) {
      return List.of(COUNT_BEFORE, VOTER);
    }
    boolean varied = all && (lines.size() == 1 || Set.copyOf(labels).size() > 1);
    return shown || varied ? List.of(this) : List.of(this, NONE);
  }

  /** A line's names, beginning at the end where this label stands. */
  private List<String> names(String line) {
    List<String> names = new ArrayList<>(BallotText.names(line));
    Collections.rotate(names, this == COUNT_AFTER ? 1 : 0);
    return names;
  }

  /** Tells whether lines such as {@code Ann: Oak, Elm} are voters' lists, and not a graph's. */
  static boolean areVotersLists(List<String> lines) {
    Set<String> voters = new HashSet<>();
    List<String> names = new ArrayList<>();
    for (String line : lines) {
      Matcher fit = VOTER.form.matcher(line);
      if (!fit.matches() || !fit.group("label").endsWith(":")) {
        return false;
      }
      voters.add(Words.trim(line.substring(0, fit.end("label") - 1)));
      names.addAll(BallotText.names(fit.group("ballot")));
    }
    boolean lists = lines.size() > 1 && names.size() >= 2 * lines.size();
    return lists && Set.copyOf(names).size() < names.size() && Collections.disjoint(voters, names);
  }

  Parts split(String line) {
    Matcher count = COUNT.matcher(line);
    if (this != VOTER && count.lookingAt()) {
      return new Parts(BallotText.ballotCount(count.group(1)), line.substring(count.end()));
    }
    Matcher fit = form.matcher(line);
    return this == NONE || !fit.matches()
        ? new Parts(1, line)
        : new Parts(
            this == VOTER ? 1 : BallotText.ballotCount(fit.group("label")), fit.group("ballot"));
  }
}
