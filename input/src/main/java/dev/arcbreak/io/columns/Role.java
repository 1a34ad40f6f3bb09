package dev.arcbreak.io.columns;

import dev.arcbreak.io.source.InputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What some columns are for.
 *
 * @param options the words of the reading that give them: one, or one for each column of a pair
 * @param headings what heads them; for a pair, the first's words and the second's, in turns
 * @param fits what a column must hold, unless a flag gives it
 */
public record Role(
    Count count, List<String> options, List<Vocabulary> headings, Predicate<Column> fits) {
  /** Headings that stand this early in their lists, as 'src' and 'dst' do, outrank the values. */
  private static final int SUREST_PLACES = 4;

  static final Vocabulary[] DETAILS = {Vocabulary.KIND, Vocabulary.TIME, Vocabulary.MEASURE};

  /** How many columns a role takes. */
  public enum Count {
    ONE,
    /** One if a flag or a heading gives it, and else none. */
    OPTIONAL,
    /** Two with twin headings, or else the two that share their names. */
    PAIR,
    /** All that fit, which must be one or more. */
    MANY
  }

  public static Role one(String option, Predicate<Column> fits, Vocabulary... headings) {
    return new Role(Count.ONE, List.of(option), List.of(headings), fits);
  }

  public static Role optional(String option, Predicate<Column> fits, Vocabulary... headings) {
    return new Role(Count.OPTIONAL, List.of(option), List.of(headings), fits);
  }

  public static Role many(String option, Predicate<Column> fits, Vocabulary... headings) {
    return new Role(Count.MANY, List.of(option), List.of(headings), fits);
  }

  /** The options are two, as in "from to", or one that takes both columns, as "sides" does. */
  public static Role pair(String options, Predicate<Column> fits, Vocabulary... headings) {
    return new Role(Count.PAIR, List.of(options.split(" ", -1)), List.of(headings), fits);
  }

  boolean isNamedBy(List<String> row) {
    return switch (count) {
      case OPTIONAL -> true;
      case PAIR -> !pairs(row, pair -> areTwins(pair.get(0), pair.get(1))).isEmpty();
      case ONE, MANY -> headings.stream().anyMatch(words -> row.stream().anyMatch(words::isIn));
    };
  }

  List<Column> flagged(Sample sample) throws InputException {
    List<Column> flagged = new ArrayList<>();
    for (String option : options) {
      flagged.addAll(sample.given(option));
    }
    return flagged;
  }

  /** Returns the fit with each way to fill this role, from columns that no other flag has taken. */
  List<Fit> fill(Fit fit, List<Column> taken) throws InputException {
    List<Column> own = flagged(fit.sample());
    String word = options.get(0);
    if (options.stream().allMatch(fit::isGiven)) {
      int most = count == Count.MANY ? own.size() : count == Count.PAIR ? 2 : 1;
      boolean whole =
          own.isEmpty()
              ? count == Count.OPTIONAL
              : own.size() == most && Set.copyOf(own).size() == most;
      return whole ? List.of(fit.with(word, own)) : List.of();
    }
    // A flag may give one column of a pair, and so its place in the pair.
    int place = fit.isGiven(word) ? 0 : 1;
    List<Column> free =
        fit.spare(column -> own.contains(column) || (!taken.contains(column) && fits.test(column)));
    List<List<Column>> ways =
        byHeadings(free).stream().filter(way -> way.containsAll(own)).toList();
    boolean headed = fit.headed() && (!ways.isEmpty() || count == Count.OPTIONAL);
    Fit base = new Fit(fit.sample(), fit.schema(), fit.roles(), headed, false);
    List<Fit> fits = new ArrayList<>();
    for (List<Column> way : ways.isEmpty() ? byValues(free) : ways) {
      if (way.containsAll(own)) {
        boolean inPlace = own.isEmpty() || own.contains(way.get(place));
        fits.add(base.with(word, inPlace ? way : List.of(way.get(1), way.get(0))));
      }
    }
    return fits;
  }

  /** The ways to fill this role from these columns that their headings show; the best ones only. */
  List<List<Column>> byHeadings(List<Column> free) {
    if (count == Count.PAIR) {
      return bestOf(pairs(free, pair -> areTwins(pair.get(0).heading(), pair.get(1).heading())));
    }
    List<Column> headed =
        free.stream().filter(column -> headings.stream().anyMatch(column::says)).toList();
    if (count == Count.MANY) {
      return headed.isEmpty() ? List.of() : List.of(headed);
    }
    for (Vocabulary words : headings) {
      int best = words.find(free.stream().map(Column::heading).toList());
      if (best >= 0) {
        return List.of(List.of(free.get(best)));
      }
    }
    return headed.stream().map(List::of).toList();
  }

  /** Of 'source, target, parent, child', the most telling words count, and else the values. */
  private List<List<Column>> bestOf(List<List<Column>> twins) {
    List<List<Column>> pairs = twins;
    if (pairs.size() > 1
        && pairs.stream().map(this::placeOf).noneMatch(at -> at >= 0 && at <= SUREST_PLACES)) {
      pairs = preferring(pairs, pair -> pair.get(0).shares(pair.get(1)));
      pairs = preferring(pairs, pair -> pair.stream().noneMatch(column -> column.says(DETAILS)));
      pairs = preferring(pairs, pair -> pair.get(0).isText());
      pairs = preferring(pairs, Role::differInOneWord);
    }
    // A graph takes ids, since names may repeat, and a ranking takes the names that it can show.
    boolean ids = headings.contains(Vocabulary.FROM);
    Predicate<Column> unwanted = column -> (column.isNumber() || column.says(Vocabulary.ID)) != ids;
    var order =
        Comparator.comparingInt(this::placeOf)
            .thenComparing(pair -> !differInOneWord(pair))
            .thenComparing(pair -> pair.stream().filter(unwanted).count());
    return pairs.stream().filter(pair -> placeOf(pair) >= 0).min(order).map(List::of).orElse(pairs);
  }

  /** The ways that the values alone leave. */
  private List<List<Column>> byValues(List<Column> free) {
    return switch (count) {
      case ONE -> free.stream().map(List::of).toList();
      case OPTIONAL -> List.of(List.of());
      case MANY -> free.isEmpty() ? List.of() : List.of(free);
      case PAIR ->
          pairs(
              free.stream().filter(Column::holdsNames).toList(),
              pair -> pair.get(0).index() < pair.get(1).index() && pair.get(0).shares(pair.get(1)));
    };
  }

  private static boolean differInOneWord(List<Column> pair) {
    List<String> one = Vocabulary.tokens(pair.get(0).heading());
    List<String> other = Vocabulary.tokens(pair.get(1).heading());
    return one.size() == other.size()
        && one.stream().filter(word -> !other.contains(word)).count() == 1;
  }

  private int placeOf(List<Column> pair) {
    int first = headings.get(0).placeOf(pair.get(0).heading());
    int second = headings.get(1).placeOf(pair.get(1).heading());
    return first < 0 || second < 0 ? -1 : first + second;
  }

  private static <T> List<List<T>> pairs(List<T> all, Predicate<List<T>> test) {
    List<T> first = all.subList(0, Math.min(all.size(), Schema.MOST_COLUMNS));
    return first.stream()
        .flatMap(one -> first.stream().map(other -> List.of(one, other)))
        .filter(pair -> !pair.get(0).equals(pair.get(1)) && test.test(pair))
        .toList();
  }

  private static <T> List<T> preferring(List<T> all, Predicate<T> test) {
    List<T> better = all.stream().filter(test).toList();
    return better.isEmpty() ? all : better;
  }

  /** Tells whether two headings differ as the pair's words do, like {@code pre_id, post_id}. */
  private boolean areTwins(String one, String other) {
    if (headings.isEmpty() || one.isEmpty() || other.isEmpty()) {
      return false;
    } else if (headings.get(0).names(one) && headings.get(1).names(other)) {
      return true;
    }
    List<String> ofOne = new ArrayList<>(Vocabulary.tokens(one));
    List<String> ofOther = new ArrayList<>(Vocabulary.tokens(other));
    boolean alike = ofOne.removeAll(ofOther);
    ofOther.removeAll(Vocabulary.tokens(one));
    if (ofOne.isEmpty()) {
      return alike && !ofOther.isEmpty() && ofOther.stream().allMatch(Vocabulary.REFERRING::has);
    }
    for (int turn = 0; turn < headings.size(); turn += 2) {
      // Later turns hold weaker words, which count only where nothing else differs.
      int most = turn == 0 ? 2 : alike ? 1 : 0;
      if (Math.max(ofOne.size(), ofOther.size()) <= most
          && ofOne.stream().anyMatch(headings.get(turn)::has)
          && ofOther.stream().anyMatch(headings.get(turn + 1)::has)) {
        return true;
      }
    }
    return false;
  }
}
