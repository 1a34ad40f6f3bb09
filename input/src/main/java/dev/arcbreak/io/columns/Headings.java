package dev.arcbreak.io.columns;

import dev.arcbreak.io.text.Decimals;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the words of a heading tell, where the whole is none that {@link Headers} knows. */
final class Headings {
  enum Likeness {
    NONE,
    SOME,
    SURE
  }

  /** Two columns, the tail's first. */
  record Pair(int from, int to) {}

  /** Headings beyond these many are not compared in pairs. */
  static final int MOST_COLUMNS = 64;

  private static final Set<String> SURELY_FROM = words("from source src origin pre presynaptic");
  private static final Set<String> SURELY_TO =
      words("to target dst dest destination tgt post postsynaptic");
  private static final Set<String> FROM =
      with(Headers.FROM, "presynaptic subject follower citing upstream dependent referencing fk");
  private static final Set<String> TO =
      with(
          Headers.TO,
          "postsynaptic object followee followed cited downstream called referenced pk");

  /** Words that make one heading the other end of another, as in {@code referenced_table}. */
  private static final Set<String> REFERRING =
      words(
          "referenced referred foreign ref fk next depends on dependency required blocked blocking by related linked other parent");

  /** Words for what groups or describes an end, so that other twins are likelier to name it. */
  private static final Set<String> QUALIFYING =
      words("schema catalog database db owner namespace type kind group category");

  private static final Set<String> FIRST = words("1 a x i left first");
  private static final Set<String> SECOND = words("2 b y j right second");
  private static final Set<String> MEASURES =
      words(
          "time date datetime timestamp ts at year day lat lng lon latitude longitude port score goals pos position line rating");
  private static final Set<String> IDENTIFYING =
      words(
          "id key no nr number index idx parent manager boss supervisor next prerequisite prerequisites predecessor predecessors successors depends dependencies deps reports blocked");
  private static final Set<String> LISTING =
      words(
          "dep deps dependency dependencies depends needs requires prerequisite prerequisites prereq prereqs predecessor predecessors successor successors child children parents imports targets neighbor neighbors neighbour neighbours calls blocks blocked after");
  private static final Set<String> NOUNS =
      words(
          "name table column constraint schema class file path function method node vertex edge arc gene protein neuron course employee job step activity item page link type relation predicate label component project library artifact issue term concept entity user account station city country state cause effect supplier customer lender borrower debtor creditor seller buyer prey predator owner of by on col field title description date time timestamp team home away");
  private static final Set<String> GAMES =
      words("home away visitor winner result outcome goals ft fthg white rank choice ballot voter");

  private Headings() {}

  private static Set<String> words(String spaced) {
    return Set.of(spaced.split(" ", -1));
  }

  private static Set<String> with(List<String> words, String more) {
    Set<String> all = new HashSet<>(words);
    all.addAll(words(more));
    return all;
  }

  /** Splits {@code bodyId_pre} into body, id, pre, and {@code gene1} into gene, 1. */
  static List<String> tokens(String heading) {
    List<String> tokens = new ArrayList<>();
    int start = 0;
    for (int at = 0; at <= heading.length(); at++) {
      char c = at < heading.length() ? heading.charAt(at) : ' ';
      char before = at > 0 ? heading.charAt(at - 1) : ' ';
      boolean gap = !Character.isLetterOrDigit(c);
      if (gap
          || Character.isDigit(c) != Character.isDigit(before)
          || (Character.isUpperCase(c) && Character.isLowerCase(before))) {
        if (at > start) {
          tokens.add(heading.substring(start, at).toLowerCase(Locale.ROOT));
        }
        start = gap ? at + 1 : at;
      }
    }
    return tokens;
  }

  private static boolean has(String heading, Set<String> words) {
    return !Collections.disjoint(tokens(heading), words);
  }

  /** Tells whether a column's numbers would identify something, and not measure it. */
  static boolean identifies(String heading) {
    return heading.equals("#") || has(heading, IDENTIFYING);
  }

  static boolean lists(String heading) {
    return has(heading, LISTING);
  }

  static boolean namesTime(String heading) {
    return has(heading, words("time timestamp ts date datetime year epoch unixtime"));
  }

  /** Such as {@code syn_count} or {@code Cost (EUR)}. */
  static boolean namesWeight(String heading) {
    List<String> words = tokens(heading);
    words.remove("w");
    return !Collections.disjoint(words, Headers.WEIGHT);
  }

  static boolean describeGames(List<String> header) {
    return header.stream().anyMatch(heading -> has(heading, GAMES))
        || header.stream().filter(heading -> tokens(heading).contains("score")).count() > 1;
  }

  /**
   * Tells whether the words leave no doubt that the first column is the tail and the second the
   * head.
   */
  static boolean surelyLead(String from, String to) {
    if (tokens(to).contains("referenced")) {
      return !tokens(from).contains("referenced");
    }
    return has(from, SURELY_FROM)
        && has(to, SURELY_TO)
        && !has(from, SURELY_TO)
        && !has(to, SURELY_FROM);
  }

  /**
   * The pairs of headings that differ as two ends do, such as {@code pre_id} and {@code post_id}.
   */
  static List<Pair> twins(List<String> header) {
    List<List<String>> tokens = header.stream().limit(MOST_COLUMNS).map(Headings::tokens).toList();
    List<Pair> directed = new ArrayList<>();
    List<Pair> numbered = new ArrayList<>();
    for (int from = 0; from < tokens.size(); from++) {
      for (int to = 0; to < tokens.size(); to++) {
        List<String> ofFrom = without(tokens.get(from), tokens.get(to));
        List<String> ofTo = without(tokens.get(to), tokens.get(from));
        boolean alike = ofFrom.size() < tokens.get(from).size();
        if (has(header.get(from), MEASURES) || has(header.get(to), MEASURES) || ofTo.isEmpty()) {
          continue;
        }
        if (ofFrom.isEmpty()
            ? alike && REFERRING.containsAll(ofTo)
            : leads(ofFrom, FROM) && leads(ofTo, TO)) {
          directed.add(new Pair(from, to));
        } else if (alike
            && ofFrom.size() == 1
            && ofTo.size() == 1
            && FIRST.containsAll(ofFrom)
            && SECOND.containsAll(ofTo)) {
          numbered.add(new Pair(from, to));
        }
      }
    }
    directed.addAll(numbered);
    directed.sort(Comparator.comparing(pair -> has(header.get(pair.from()), QUALIFYING)));
    return directed;
  }

  private static boolean leads(List<String> difference, Set<String> ends) {
    return difference.size() <= 2 && !Collections.disjoint(difference, ends);
  }

  /** The first pair of headings whose words give a direction, or null. */
  static @Nullable Pair directedTwins(List<String> header) {
    return twins(header).stream()
        .filter(pair -> has(header.get(pair.to()), TO) || has(header.get(pair.to()), REFERRING))
        .findFirst()
        .orElse(null);
  }

  private static List<String> without(List<String> words, List<String> others) {
    List<String> rest = new ArrayList<>(words);
    rest.removeAll(others);
    return rest;
  }

  /** Judges how much a row of words looks like the header of the rows below it. */
  static Likeness likeness(List<String> row, List<List<String>> below) {
    Set<String> inData = new HashSet<>();
    for (List<String> cells : below.subList(0, Math.min(below.size(), 200))) {
      cells.forEach(cell -> inData.addAll(tokens(cell)));
    }
    int whole = 0;
    int partly = 0;
    int overNumbers = 0;
    int unlike = 0;
    for (int column = 0; column < Math.min(row.size(), MOST_COLUMNS); column++) {
      List<String> words = new ArrayList<>(tokens(row.get(column)));
      words.removeIf(word -> word.length() < 2 || Decimals.wholeNumber(word) >= 0);
      // In a graph of node1, node2 and so on, the word node heads nothing.
      long known = words.stream().filter(word -> isKnown(word) && !inData.contains(word)).count();
      whole += known > 0 && words.stream().allMatch(Headings::isKnown) ? 1 : 0;
      partly += known > 0 || row.get(column).matches("(?i)[a-z]{3,}(id|name)") ? 1 : 0;
      overNumbers +=
          below.size() > 1
                  && !row.get(column).isEmpty()
                  && (Headers.isNumeric(below, column, true)
                      || (Profile.areDates(below, column)
                          && !Profile.areDates(List.of(row), column)))
              ? 1
              : 0;
      unlike += isUnlike(row.get(column), below, column) ? 1 : 0;
    }
    boolean twins =
        twins(row).stream()
            .anyMatch(
                pair ->
                    tokens(row.get(pair.from())).stream()
                        .anyMatch(word -> word.length() > 1 && !inData.contains(word)));
    if (whole > 1
        || (overNumbers > 1 && (twins || partly > 0))
        || (twins && (partly > 0 || overNumbers + unlike > 0))
        || (overNumbers > 0 && row.size() > 2)) {
      return Likeness.SURE;
    }
    return partly > 0 || twins || unlike > 1 || overNumbers > 1 ? Likeness.SOME : Likeness.NONE;
  }

  private static boolean isKnown(String word) {
    return FROM.contains(word)
        || TO.contains(word)
        || NOUNS.contains(word)
        || IDENTIFYING.contains(word)
        || REFERRING.contains(word)
        || LISTING.contains(word)
        || Headers.WEIGHT.contains(word);
  }

  /**
   * Tells whether all cells below share a trait of spelling that the top one lacks, or the reverse.
   */
  private static boolean isUnlike(String top, List<List<String>> below, int column) {
    List<String> cells =
        below.stream()
            .filter(row -> column < row.size() && !row.get(column).isEmpty())
            .map(row -> row.get(column))
            .toList();
    List<Predicate<String>> traits =
        List.of(
            text -> text.chars().anyMatch(Character::isDigit),
            text -> text.chars().anyMatch(c -> "./:@".indexOf(c) >= 0),
            text -> text.chars().anyMatch(Character::isUpperCase));
    return cells.size() > 2
        && !top.isEmpty()
        && traits.stream()
            .anyMatch(
                trait -> cells.stream().allMatch(cell -> trait.test(cell) != trait.test(top)));
  }
}
