package dev.arcbreak.io.columns;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Reading;
import java.util.ArrayList;
import java.util.List;

/**
 * A kind of table, as the roles of its columns. Each role in turn is filled by flags, else by
 * headings, else by values.
 *
 * @param name a phrase for a question, such as "arcs"
 */
public record Schema(String name, List<Role> roles) {
  /** Columns beyond these many are not compared in pairs. */
  static final int MOST_COLUMNS = 64;

  private static final int MOST_MATCHES = 16;

  public Schema(String name, Role... roles) {
    this(name, List.of(roles));
  }

  /**
   * One way to fill the roles.
   *
   * @param filled the columns of each role, in the schema's order
   * @param byValues how many of the roles neither a flag nor a heading gave
   */
  public record Match(Schema schema, List<List<Column>> filled, int byValues) {
    /** Returns a role's columns; none if it is optional and absent. */
    public List<Column> of(Role role) {
      int place = schema.roles.indexOf(role);
      return place < 0 ? List.of() : filled.get(place);
    }

    public boolean uses(Column column) {
      return filled.stream().anyMatch(columns -> columns.contains(column));
    }
  }

  /** Tells whether a row's words name each role that is needed, so that it may be the header. */
  public boolean isNamedBy(List<String> row, Reading reading) {
    List<String> cells = row.subList(0, Math.min(row.size(), MOST_COLUMNS));
    boolean named = true;
    for (Role role : roles) {
      for (String option : role.options()) {
        String heading = reading.get(option);
        if (heading != null && row.size() > 1 && Vocabulary.indexOf(row, heading) >= 0) {
          return true;
        }
      }
      named &= role.isNamedBy(cells);
    }
    return named;
  }

  /** Returns the ways to fill the roles: none if the sample does not fit, several if in doubt. */
  public List<Match> matches(Sample sample) throws InputException {
    List<Column> unflagged = new ArrayList<>(sample.columns());
    for (Role role : roles) {
      unflagged.removeAll(flagged(role, sample));
    }
    List<Match> matches = List.of(new Match(this, List.of(), 0));
    for (Role role : roles) {
      List<Column> flagged = flagged(role, sample);
      boolean given = role.options().stream().allMatch(sample.reading()::has);
      int wanted = role.count() == Role.Count.PAIR ? 2 : 1;
      if (given
          && role.count() != Role.Count.MANY
          && (flagged.size() > wanted || (wanted == 2 && flagged.size() < 2))) {
        return List.of();
      }
      List<Match> longer = new ArrayList<>();
      for (Match match : matches) {
        List<Column> free = new ArrayList<>(given ? List.of() : sample.columns());
        free.removeIf(
            column ->
                !flagged.contains(column)
                    && (!unflagged.contains(column)
                        || match.uses(column)
                        || !role.fits().test(column)));
        List<List<Column>> ways =
            given ? List.of(flagged) : obeying(role.byHeadings(free), role, sample);
        boolean byValues = ways.isEmpty() && role.count() != Role.Count.OPTIONAL;
        for (List<Column> way :
            ways.isEmpty() ? obeying(role.byValues(free), role, sample) : ways) {
          List<List<Column>> filled = new ArrayList<>(match.filled);
          filled.add(way);
          longer.add(new Match(this, filled, match.byValues + (byValues ? 1 : 0)));
        }
      }
      matches = longer.subList(0, Math.min(longer.size(), MOST_MATCHES));
    }
    return matches;
  }

  private static List<Column> flagged(Role role, Sample sample) throws InputException {
    List<Column> flagged = new ArrayList<>();
    for (String option : role.options()) {
      flagged.addAll(sample.given(option));
    }
    return flagged;
  }

  /** Where a flag gives one column of a pair, keeps the pairs that have it, in its place. */
  private static List<List<Column>> obeying(List<List<Column>> ways, Role role, Sample sample)
      throws InputException {
    List<Column> flagged = flagged(role, sample);
    if (flagged.isEmpty()) {
      return ways;
    }
    Column fixed = flagged.get(0);
    boolean first = sample.reading().has(role.options().get(0));
    return ways.stream()
        .filter(pair -> pair.contains(fixed))
        .map(pair -> pair.get(0).equals(fixed) == first ? pair : List.of(pair.get(1), pair.get(0)))
        .toList();
  }
}
