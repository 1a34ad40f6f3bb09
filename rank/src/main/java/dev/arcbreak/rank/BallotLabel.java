package dev.arcbreak.rank;

import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.rank.text.BallotText;
import dev.arcbreak.rank.text.Words;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What stands beside each ballot of a file, other than {@code 3:} and {@code * 3}. It shows only in
 * many lines together, since a name may itself begin with a number or hold a colon.
 */
enum BallotLabel {
  COUNT_BEFORE(
      "counts before the ballots",
      "(?!\\d++\\))\\(?(?<label>\\d[\\d,]{0,20}+)(?i:\\h*+[x\u00d7]|\\h++(?:votes?|voters?|ballots?|people))?(?:(?<=\\d)\\h++|\\)?\\h++)(?<ballot>[^>=\\h].*+)"),
  COUNT_AFTER(
      "counts after the ballots",
      "(?<ballot>.{1,100000}?)\\h*+(?:[\u00d7:\\t]\\h*+|(?<=\\h)x\\h?|\\(|(?<=[>\u227b].{1,200})(?:[,;]\\h?|(?<=\\h)))(?<label>\\d[\\d,]{0,20}+)(?i:\\h++(?:votes?|voters?|ballots?|times))?\\)?"),
  VOTER(
      "voters before the ballots",
      "(?<label>\\d++[.)]|[-*\u2022]|[^>=\u227b\"]{1,200}:(?=\\h)|[^>=\u227b\":]{1,200}+:(?!\\d\\d)|\\d++(?=\\h))\\h*+(?<ballot>[^>=\\h].*+)"),
  NONE("numbers as parts of the names", "(?!)");

  private static final Pattern COUNT_AND_COLON =
      Pattern.compile(
          "([-+]?[\\d.,' ]++)(?i:x|\u00d7|votes?|voters?|ballots?)?\\h?:(?!\\d\\d\\b.*:\\h)(.*+)");

  /** A line without what stands beside its ballot. */
  record Parts(long count, String ballot) {}

  private final String meaning;
  private final Pattern form;

  BallotLabel(String meaning, String form) {
    this.meaning = meaning;
    this.form = Pattern.compile(form);
  }

  static BallotLabel named(String word) {
    return Arrays.stream(values())
        .filter(label -> label.word().equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "--beside takes count-before, count-after, voter or none"));
  }

  String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  String meaning() {
    return meaning;
  }

  Choice choice() {
    return Choice.of(meaning, "beside", word());
  }

  /** The labels that fit the first lines that rank something: one, or several if in doubt. */
  static List<BallotLabel> fitting(List<String> lines) {
    List<Matcher> counted =
        lines.stream().map(COUNT_AND_COLON::matcher).filter(Matcher::matches).toList();
    if (counted.size() == lines.size()) {
      // The colon is how a count is written, so it takes a longer run to cast doubt.
      boolean serial =
          lines.size() > 3 && Words.areSerial(counted.stream().map(fit -> fit.group(1)).toList());
      return serial ? List.of(COUNT_BEFORE, VOTER) : List.of(NONE);
    }
    List<String> bare =
        lines.stream().filter(line -> !COUNT_AND_COLON.matcher(line).matches()).toList();
    for (BallotLabel label : List.of(COUNT_BEFORE, COUNT_AFTER, VOTER)) {
      Set<String> inside = label.namesAtOtherPlaces(lines);
      // A number after a blank alone is part of a name, as in "Team 2", unless the rest is one too.
      List<Matcher> fits =
          bare.stream()
              .map(label.form::matcher)
              .filter(Matcher::matches)
              .filter(
                  fit ->
                      !fit.group().equals(fit.group("ballot") + " " + fit.group("label"))
                          || inside.contains(label.end(fit.group("ballot"))))
              .toList();
      if (fits.isEmpty()
          || fits.stream()
              .anyMatch(
                  fit ->
                      inside.contains(label.end(fit.group()))
                          && !fit.group().matches(".*,\\h?\\d++"))) {
        continue;
      }
      List<String> labels = fits.stream().map(fit -> fit.group("label")).toList();
      List<String> ballots = fits.stream().map(fit -> fit.group("ballot")).toList();
      boolean all = fits.size() == lines.size();
      if (label == VOTER) {
        return List.of(all ? VOTER : NONE);
      } else if (label == COUNT_BEFORE && all && Words.mayNumberVoters(labels, ballots)) {
        return List.of(COUNT_BEFORE, VOTER);
      }
      boolean shown = ballots.stream().anyMatch(ballot -> inside.contains(label.end(ballot)));
      boolean varied = all && (lines.size() == 1 || Set.copyOf(labels).size() > 1);
      return shown || varied ? List.of(label) : List.of(label, NONE);
    }
    return List.of(NONE);
  }

  /** The names that stand where this label cannot be part of them. */
  private Set<String> namesAtOtherPlaces(List<String> lines) {
    Set<String> inside = new HashSet<>();
    for (String line : lines) {
      List<String> names = BallotText.names(line);
      int first = this == COUNT_AFTER ? 0 : 1;
      inside.addAll(names.subList(first, first + names.size() - 1));
    }
    return inside;
  }

  private String end(String ballot) {
    List<String> names = BallotText.names(ballot);
    return names.get(this == COUNT_AFTER ? names.size() - 1 : 0);
  }

  /** Tells whether lines such as {@code Ann: Oak, Elm} are voters' lists, and not a graph's. */
  static boolean areVotersLists(List<String> lines) {
    Set<String> voters = new HashSet<>();
    Set<String> names = new HashSet<>();
    int mentions = 0;
    for (String line : lines) {
      Matcher fit = VOTER.form.matcher(line);
      if (!fit.matches() || !fit.group("label").endsWith(":")) {
        return false;
      }
      voters.add(Words.trim(fit.group("label").substring(0, fit.group("label").length() - 1)));
      names.addAll(BallotText.names(fit.group("ballot")));
      mentions += BallotText.names(fit.group("ballot")).size();
    }
    return lines.size() > 1
        && mentions >= 2 * lines.size()
        && mentions > names.size()
        && !names.removeAll(voters);
  }

  Parts split(String line) {
    Matcher fit = form.matcher(line);
    if (this == NONE || !fit.matches()) {
      return new Parts(1, line);
    }
    return new Parts(
        this == VOTER ? 1 : Words.ballotCount(fit.group("label")), fit.group("ballot"));
  }
}
