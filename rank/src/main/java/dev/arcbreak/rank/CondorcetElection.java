package dev.arcbreak.rank;

import dev.arcbreak.io.columns.Vocabulary;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Findings;
import dev.arcbreak.io.text.Words;
import dev.arcbreak.text.Checks;
import dev.arcbreak.text.Figures;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What version 1 of the Condorcet Election Format adds to a ballot on each line: parameters above
 * the votes, tags before a vote, and a weight after it.
 */
final class CondorcetElection {
  private static final Pattern PARAMETER = Pattern.compile("#/\\h*+([^:]++):(.*+)");
  static final Pattern SIGNATURE =
      Pattern.compile(
          "(?i)\"?#/\\h*+(?:candidates|implicit ranking|weight allowed|number of seats?)\\h*+:.*+");
  static final Pattern WEIGHT = Pattern.compile("\\^\\h*+(\\d{1,15})$");

  /** The specification has spelled a blank vote in both ways. */
  private static final Set<String> BLANK = Set.of("/EMPTY/", "/EMPTY_RANKING/");

  private final BallotBox box;
  private final Set<String> outsiders = new LinkedHashSet<>();
  private boolean implicit = true;
  private boolean declared;
  private boolean weighted;
  private boolean begun;

  CondorcetElection(BallotBox box) {
    this.box = box;
  }

  /** The line's vote without its tags and its comment; empty if it has none. */
  static String voteIn(String line) {
    String vote = line.split("#", 2)[0];
    return Words.trim(vote.substring(vote.contains("||") ? vote.indexOf("||") + 2 : 0));
  }

  /** Takes in a line if it sets a parameter, and returns its vote. */
  String take(String line) {
    Matcher parameter = PARAMETER.matcher(line);
    if (!parameter.matches()) {
      return voteIn(line);
    } else if (begun || parameter.group(2).contains("#")) {
      throw new IllegalArgumentException("a parameter must stand above the votes, with no comment");
    }
    switch (Vocabulary.letters(parameter.group(1))) {
      case "implicitranking" -> implicit = isTrue(Words.trim(parameter.group(2)));
      case "weightallowed" -> weighted = isTrue(Words.trim(parameter.group(2)));
      case "candidates" -> Words.split(parameter.group(2), ";").forEach(box::candidate);
      default -> {}
    }
    declared = !box.names.list().isEmpty();
    return "";
  }

  private static boolean isTrue(String word) {
    Checks.require(word.matches("(?i)true|false"), "this parameter must be true or false");
    return Boolean.parseBoolean(word);
  }

  /** Tells whether a vote begins with a declared candidate, whose name may look like a label. */
  boolean beginsWithCandidate(String vote) {
    return declared && box.names.contains(Words.trim(vote.split("[>=^]", 2)[0]));
  }

  /** How many votes of weight 1 a vote stands for. */
  long weightOf(String vote) {
    Matcher weight = WEIGHT.matcher(vote);
    return weighted && weight.find() ? Long.parseLong(weight.group(1)) : 1;
  }

  /** Leaves out the names that are not among the declared candidates, as the format demands. */
  List<List<String>> tiers(String vote) {
    begun = true;
    String ranking = Words.trim(WEIGHT.matcher(vote).replaceFirst(""));
    List<List<String>> tiers = new ArrayList<>();
    for (String rank : BLANK.contains(ranking) ? new String[0] : ranking.split(">", -1)) {
      List<String> tier = new ArrayList<>();
      for (String name : Stream.of(rank.split("=", -1)).map(Words::trim).toList()) {
        if (name.isEmpty() || name.chars().anyMatch(c -> "<;,/*^".indexOf(c) >= 0)) {
          throw Words.fault(name, "cannot be a candidate; write a vote as 'a > b = c ^7 * 3'");
        }
        (!declared || box.names.contains(name) ? tier : outsiders).add(name);
      }
      tiers.add(tier);
    }
    return tiers;
  }

  /** Says what the format has done to the votes. */
  Results build(Findings findings) {
    if (implicit) {
      box.unrankedLast(true);
      findings.note("omitted candidates come last, unless #/Implicit Ranking: false");
    }
    if (!outsiders.isEmpty()) {
      String names = Figures.some(List.copyOf(outsiders), InputException::quote);
      findings.note("not among the candidates, and left out: " + names);
    }
    return box.build(ResultFiles.CVOTES);
  }
}
