package dev.arcbreak.spark.job;

import dev.arcbreak.io.text.Reading;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read the arcs. They mean what they do for {@code arcbreak solve}. */
final class InputOptions implements Serializable {
  private static final long serialVersionUID = 1;

  @Option(names = "--format", paramLabel = "NAME", description = "parquet or csv; else detected.")
  @Nullable FileFormat format;

  @Option(
      names = "--from",
      paramLabel = "NAME",
      description = "The column of each arc's tail, by name or number.")
  private @Nullable String from;

  @Option(names = "--to", paramLabel = "NAME", description = "The same for each arc's head.")
  private @Nullable String to;

  @Option(names = "--weight", paramLabel = "NAME", description = "The same for the weights.")
  private @Nullable String weight;

  @Option(names = "--unweighted", description = "Count arcs; weights are neither used nor checked.")
  boolean unweighted;

  @Option(
      names = "--header",
      negatable = true,
      description = "Whether a CSV file's first row names its columns; else detected.")
  private @Nullable Boolean header;

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      description = "comma, semicolon, tab, space or one character; else detected.")
  private @Nullable String delimiter;

  @Option(names = "--encoding", paramLabel = "NAME", description = "Of CSV files; else detected.")
  private @Nullable String encoding;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "point or comma, in a CSV file's weights; else detected.")
  private @Nullable DecimalMark decimal;

  @Option(names = "--strict", description = "Stop with exit code 2 at a warning about the input.")
  boolean strict;

  private enum DecimalMark {
    POINT,
    COMMA
  }

  Reading columns() {
    return Reading.OPEN
        .with("from", from)
        .with("to", to)
        .with("weight", weight)
        .with("header", header)
        .with("unweighted", unweighted)
        .with("delimiter", Reading.nameOf(delimiter()))
        .with("decimal", decimalMark() == 0 ? null : decimalMark());
  }

  /** 0 if it is to be detected. */
  char delimiter() {
    return delimiter == null ? 0 : character(delimiter);
  }

  @Nullable Charset encoding() {
    return encoding == null ? null : charset(encoding);
  }

  /** 0 if it is to be detected. */
  char decimalMark() {
    return decimal == null ? 0 : decimal == DecimalMark.POINT ? '.' : ',';
  }

  private static char character(String name) {
    int known =
        List.of("comma", "semicolon", "tab", "\\t", "space").indexOf(name.toLowerCase(Locale.ROOT));
    if (known < 0 && !name.matches("[\\p{ASCII}&&[^\"\r\n]]")) {
      throw new IllegalArgumentException("'" + name + "' is no delimiter; see --help");
    }
    return known < 0 ? name.charAt(0) : ",;\t\t ".charAt(known);
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw new IllegalArgumentException("'" + name + "' is no encoding; try UTF-8", unknown);
    }
  }
}
