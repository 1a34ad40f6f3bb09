package dev.arcbreak.io.columns;

import dev.arcbreak.io.text.Table;
import org.jspecify.annotations.Nullable;

/**
 * How a table's records hold its arcs: a {@link Reading} with its columns looked up.
 *
 * @param decimalMark 0 if neither the user nor the first rows show it
 * @param lists null where each row is one arc
 * @param cells null where the cell of an end is its name
 */
public record Layout(
    Sample sample,
    char decimalMark,
    Columns columns,
    @Nullable HeadLists lists,
    @Nullable EndCells cells) {
  public Table table() {
    return sample.table();
  }
}
