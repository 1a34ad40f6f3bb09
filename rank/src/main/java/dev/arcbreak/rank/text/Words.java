package dev.arcbreak.rank.text;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Text as people type it, reduced to what it says. */
public final class Words {
  private static final Pattern GROUPED =
      Pattern.compile("[1-9]\\d{0,2}(?:[,' \u00a0\u202f]\\d{3}){1,5}");
  private static final Pattern COLOUR = Pattern.compile("\\e\\[[\\d;]*+[mK]");

  private Words() {}

  /** Drops a terminal's colours, and any kind of blank or DOS's end mark at both ends. */
  public static String trim(String typed) {
    String text = typed.indexOf('\033') < 0 ? typed : COLOUR.matcher(typed).replaceAll("");
    int start = 0;
    int end = text.length();
    while (start < end && isPadding(text.charAt(start))) {
      start++;
    }
    while (end > start && isPadding(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isPadding(char c) {
    return c <= ' ' || Character.isSpaceChar(c) || c == '\ufeff';
  }

  /** The trimmed parts of a text between any of these signs, but for empty ones. */
  public static List<String> split(String text, String signs) {
    List<String> parts = new ArrayList<>();
    for (var each = new StringTokenizer(text, signs); each.hasMoreTokens(); ) {
      parts.add(trim(each.nextToken()));
    }
    parts.removeIf(String::isEmpty);
    return parts;
  }

  /** Tells whether the lists differ in their order at most. */
  public static boolean haveSameNames(List<List<String>> lists) {
    return lists.stream().map(Set::copyOf).distinct().count() == 1;
  }

  public static Set<String> setOf(String spaced) {
    return Set.of(spaced.split(" ", -1));
  }

  /** The error for a cell or a name, which the message quotes first. */
  public static IllegalArgumentException fault(String text, String cause) {
    return new IllegalArgumentException(InputException.quote(text) + " " + cause);
  }

  /** Reads a number of ballots, whose thousands may be set off. */
  public static long ballotCount(String text) {
    long plain = Decimals.wholeNumber(text.strip());
    if (plain < 0 && !GROUPED.matcher(text.strip()).matches()) {
      throw fault(text.strip(), "is not a whole number of ballots; write it in plain digits");
    }
    return plain < 0 ? Long.parseLong(text.replaceAll("\\D", "")) : plain;
  }

  /**
   * Tells whether the numbers beside ballots may be the voters' rather than counts: they rise, and
   * do so by one, or equal ballots were not added up.
   */
  public static boolean mayNumberVoters(List<String> numbers, List<?> ballots) {
    long[] all = numbers.stream().map(String::strip).mapToLong(Decimals::wholeNumber).toArray();
    boolean rising =
        all.length > 2 && IntStream.range(1, all.length).allMatch(i -> all[i] > all[i - 1]);
    boolean repeats = Set.copyOf(ballots).size() < ballots.size();
    return rising && (repeats || all[all.length - 1] - all[0] < all.length);
  }
}
