package dev.arcbreak.rank.contests;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said of a table of rankings. A column is a heading or a number from 1.
 *
 * @param demanded whether the table is known to hold rankings
 * @param item the column that names each row's item
 * @param contest the columns that name each row's voter, race or task
 * @param values the columns of choices, ranks or scores; one such as {@code 3-5} is a range
 * @param weight the column that says how often a row counts
 * @param lowWins whether the lowest value is the best
 */
public record Wishes(
    boolean demanded,
    @Nullable String item,
    List<String> contest,
    List<String> values,
    @Nullable String weight,
    @Nullable Boolean lowWins,
    @Nullable Boolean header,
    char decimalMark) {}
