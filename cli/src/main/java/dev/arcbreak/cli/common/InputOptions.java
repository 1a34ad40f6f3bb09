package dev.arcbreak.cli.common;

import dev.arcbreak.io.Format;
import dev.arcbreak.io.GraphFiles;
import dev.arcbreak.io.NamedGraph;
import dev.arcbreak.io.ReadOptions;
import dev.arcbreak.io.source.Source;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how to read a graph file. */
public final class InputOptions {
  @Option(
      names = "--format",
      paramLabel = "NAME",
      description =
          "Override the detected format: edges, arrows, dimacs, csv, tsv, matrix, csv-matrix, dot, graphml, gml, pajek, mtx, json, bvgraph.")
  private @Nullable String format;

  @Option(
      names = "--unweighted",
      description = "Count arcs; the file's weights are neither used nor checked.")
  private boolean unweighted;

  @Option(
      names = "--from",
      paramLabel = "NAME",
      description = "The column (by name or number) or JSON field that holds each arc's tail.")
  private @Nullable String from;

  @Option(names = "--to", paramLabel = "NAME", description = "The same for each arc's head.")
  private @Nullable String to;

  @Option(
      names = "--weight",
      paramLabel = "NAME",
      description = "The column or attribute that holds the weights.")
  private @Nullable String weight;

  @Option(
      names = "--header",
      negatable = true,
      description = "Whether a table's first row names its columns (default: as detected).")
  private @Nullable Boolean header;

  @Mixin private TextOptions text = new TextOptions();

  public boolean unweighted() {
    return unweighted;
  }

  /** Reads a file, or standard input for {@code -}, and says on standard error what it detected. */
  public NamedGraph read(String file) throws IOException {
    return read(Terminal.source(file));
  }

  public NamedGraph read(Source source) throws IOException {
    NamedGraph graph = GraphFiles.read(source, readOptions());
    if (!graph.notes().isEmpty()) {
      Terminal.say(
          "read "
              + source.name()
              + " as "
              + graph.format().id()
              + ": "
              + String.join("; ", graph.notes()));
    }
    return graph;
  }

  public ReadOptions readOptions() {
    Map<String, String> all = details();
    putIfGiven(all, "format", format);
    return parse(all).unweighted(unweighted);
  }

  /** The options that were given, as a result records them. */
  public Map<String, Object> recorded() {
    Map<String, Object> recorded = new LinkedHashMap<>(details());
    recorded.computeIfPresent("header", (name, text) -> header);
    recorded.put("unweighted", unweighted);
    return recorded;
  }

  private Map<String, String> details() {
    Map<String, String> given = text.given();
    putIfGiven(given, "from", from);
    putIfGiven(given, "to", to);
    putIfGiven(given, "weight", weight);
    putIfGiven(given, "header", header);
    return given;
  }

  static void putIfGiven(Map<String, String> options, String name, @Nullable Object value) {
    if (value != null) {
      options.put(name, value.toString());
    }
  }

  /** Reads options as flags or a result's {@code options} spell them. */
  public static ReadOptions parse(Map<String, String> given) {
    ReadOptions options =
        ReadOptions.defaults().fields(given.get("from"), given.get("to"), given.get("weight"));
    for (Map.Entry<String, String> option : given.entrySet()) {
      String value = option.getValue();
      options =
          switch (option.getKey()) {
            case "format" -> options.format(formatNamed(value));
            case "unweighted" -> options.unweighted(Boolean.parseBoolean(value));
            case "header" -> options.header(Boolean.valueOf(value));
            case "encoding" -> options.encoding(encodingNamed(value));
            case "delimiter" -> options.delimiter(delimiterNamed(value));
            case "decimal" -> options.decimalMark(markNamed(value));
            default -> options;
          };
    }
    return options;
  }

  private static Format formatNamed(String name) {
    Optional<Format> format = Format.named(name);
    if (format.isEmpty()) {
      String known =
          Arrays.stream(Format.values()).map(Format::id).collect(Collectors.joining(", "));
      throw CliException.usage("there is no graph format '" + name + "'; the formats are " + known);
    }
    return format.get();
  }

  private static Charset encodingNamed(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw CliException.usage(
          "there is no encoding '" + name + "'; try UTF-8, UTF-16 or windows-1252");
    }
  }

  private static char delimiterNamed(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "comma" -> ',';
      case "semicolon" -> ';';
      case "tab", "\\t" -> '\t';
      case "space" -> ' ';
      default -> {
        if (name.length() != 1 || name.charAt(0) > 127 || "\"\r\n".contains(name)) {
          throw CliException.usage(
              "--delimiter takes comma, semicolon, tab, space or one character, not '"
                  + name
                  + "'");
        }
        yield name.charAt(0);
      }
    };
  }

  private static char markNamed(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "point", "dot", "." -> '.';
      case "comma", "," -> ',';
      default -> throw CliException.usage("--decimal takes point or comma, not '" + name + "'");
    };
  }
}
