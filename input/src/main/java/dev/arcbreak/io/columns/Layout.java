package dev.arcbreak.io.columns;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a file's records hold its arcs: a {@link Reading} with its columns looked up. It is all that
 * a reader's loop needs to know.
 *
 * @param delimiter a space for any run of blanks, and 0 where the records are not lines of text
 * @param firstLine the line from which the data begin, after any title and header
 * @param decimalMark 0 if neither the user nor the first rows show it
 * @param header empty if there is none
 * @param lists null where each row is one arc
 * @param cells null where the cell of an end is its name
 */
public record Layout(
    char delimiter,
    long firstLine,
    char decimalMark,
    List<String> header,
    int width,
    Columns columns,
    @Nullable HeadLists lists,
    @Nullable EndCells cells) {}
