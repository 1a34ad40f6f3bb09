package dev.arcbreak.io.text;

import java.util.List;
import java.util.Set;

/**
 * What a table's first rows have settled, so that {@link Table#ofRest} can read any run of its
 * lines.
 *
 * @param needed how many cells a row has at least
 * @param hashed the names that begin with {@code #}
 * @param spansLines whether one of the first cells holds a line break
 */
public record Shape(
    char delimiter,
    boolean isBetweenBlanks,
    long firstLine,
    List<String> header,
    int width,
    int needed,
    Set<String> hashed,
    boolean paddedQuotes,
    boolean spansLines) {}
