package dev.arcbreak.cli.common;

import dev.arcbreak.io.ReadOptions;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that decide what detection could not: encoding, delimiter, decimal mark, sheet. */
public final class TextOptions {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The file's encoding (default: UTF-8, or what its byte-order mark says).")
  private @Nullable String encoding;

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      description = "What separates a table's cells: comma, semicolon, tab or any one character.")
  private @Nullable String delimiter;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "The decimal mark: point or comma.")
  private @Nullable String decimal;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet of an xlsx workbook, by name or number.")
  private @Nullable String sheet;

  @Option(
      names = "--skip",
      paramLabel = "N",
      description = "How many rows of titles stand above the header or the data.")
  private @Nullable String skip;

  @Option(
      names = "--verbatim",
      description = "Take each name as it is written, even one that looks like a list or a gap.")
  private boolean verbatim;

  @Mixin private WarningOptions warnings = new WarningOptions();

  public WarningOptions warnings() {
    return warnings;
  }

  /** The options that were given, by their flags' names without the dashes. */
  public Map<String, String> given() {
    Map<String, String> given = new LinkedHashMap<>();
    InputOptions.putIfGiven(given, "encoding", encoding);
    InputOptions.putIfGiven(given, "delimiter", delimiter);
    InputOptions.putIfGiven(given, "decimal", decimal);
    InputOptions.putIfGiven(given, "sheet", sheet);
    InputOptions.putIfGiven(given, "skip", skip);
    InputOptions.putIfGiven(given, "verbatim", verbatim ? true : null);
    return given;
  }

  public ReadOptions readOptions() {
    return InputOptions.parse(given());
  }
}
