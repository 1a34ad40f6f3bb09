package dev.arcbreak.io.columns;

import dev.arcbreak.io.source.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A kind of table, as the roles of its columns. Each role in turn is filled by flags, else by
 * headings, else by values.
 *
 * @param name a phrase for a question, such as "arcs"
 */
public record Schema(String name, List<Role> roles) {
  /** Columns beyond these many are not compared in pairs. */
  static final int MOST_COLUMNS = 64;

  private static final int MOST_FITS = 16;

  public Schema(String name, Role... roles) {
    this(name, List.of(roles));
  }

  /** Tells whether a row's words name each role that is needed, so that it may be the header. */
  public boolean isNamedBy(List<String> row) {
    List<String> cells = row.subList(0, Math.min(row.size(), MOST_COLUMNS));
    return roles.stream().allMatch(role -> role.isNamedBy(cells));
  }

  /** Returns the ways to fill the roles: none if the sample does not fit, several if in doubt. */
  public List<Fit> fits(Sample sample) throws InputException {
    List<Column> flagged = new ArrayList<>();
    for (Role role : roles) {
      flagged.addAll(role.flagged(sample));
    }
    List<Fit> fits = List.of(new Fit(sample, this, Map.of(), true, false));
    for (Role role : roles) {
      List<Fit> longer = new ArrayList<>();
      for (Fit fit : fits) {
        longer.addAll(role.fill(fit, flagged));
      }
      fits = longer.subList(0, Math.min(longer.size(), MOST_FITS));
    }
    return fits;
  }
}
