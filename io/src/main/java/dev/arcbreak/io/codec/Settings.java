package dev.arcbreak.io.codec;

import dev.arcbreak.io.columns.ColumnOptions;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The caller's options as the formats see them; null or 0 means that it is to be detected. */
public record Settings(
    boolean formatGiven,
    boolean unweighted,
    @Nullable String from,
    @Nullable String to,
    @Nullable String weight,
    @Nullable Charset encoding,
    char delimiter,
    char decimalMark,
    @Nullable Boolean header,
    boolean absolute,
    List<String> arcAttributes,
    List<String> requiredArcAttributes,
    List<String> vertexAttributes,
    boolean labels,
    int threads) {
  public Settings unweighted(boolean countArcs) {
    return new Settings(
        formatGiven,
        countArcs,
        from,
        to,
        weight,
        encoding,
        delimiter,
        decimalMark,
        header,
        absolute,
        arcAttributes,
        requiredArcAttributes,
        vertexAttributes,
        labels,
        threads);
  }

  public ColumnOptions columns() {
    return new ColumnOptions(from, to, weight, header, unweighted, formatGiven, arcAttributes);
  }
}
