package dev.arcbreak.stream.source;

import java.util.OptionalLong;

/**
 * How one file writes its arcs.
 *
 * @param separator what stands between fields, or {@link Fields#BLANKS}
 * @param lineEnd the byte that is counted for line numbers
 * @param dataStart the offset after any byte-order mark, title and header
 * @param linesAbove the lines before that offset
 * @param header the header row's bytes, none if there is none; joined files repeat it
 * @param width the most fields that a line may have
 * @param quotesAll whether names between blanks have quotes that they do not need, as R writes them
 * @param decimalMark point, comma, or 0 where the first lines do not show
 * @param note what was detected, for the user; empty for a plain edge list
 */
record Layout(
    byte separator,
    byte lineEnd,
    int dataStart,
    int linesAbove,
    byte[] header,
    int width,
    boolean quotesAll,
    ArcColumns columns,
    char decimalMark,
    OptionalLong vertices,
    String note) {}
