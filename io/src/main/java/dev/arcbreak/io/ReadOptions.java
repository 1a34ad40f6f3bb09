package dev.arcbreak.io;

import dev.arcbreak.io.codec.Settings;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.text.Checks;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How to read a graph file. Immutable; whatever is not set is left to the file. */
public final class ReadOptions {
  private Reading reading = Reading.OPEN;
  private List<String> arcAttributes = List.of();
  private List<String> optionalArcAttributes = List.of();
  private List<String> vertexAttributes = List.of();
  private IgnoreRules ignoring = IgnoreRules.NONE;
  private boolean labels;
  private int threads = Runtime.getRuntime().availableProcessors();

  private ReadOptions() {}

  /** Returns the options that leave everything to the file. */
  public static ReadOptions defaults() {
    return new ReadOptions();
  }

  /**
   * Reads options as the command line's flags and a result's {@code options} spell them, such as
   * {@code delimiter=tab}. Keys that name no option of reading are ignored.
   *
   * @throws IllegalArgumentException if a value is not valid; the message is for the user
   */
  public static ReadOptions of(Map<String, String> given) {
    return defaults().with(given);
  }

  /** Adds options that are spelt as for {@link #of}, such as those of a question's choice. */
  public ReadOptions with(Map<String, String> more) {
    Map<String, String> words = new LinkedHashMap<>();
    for (String word : Reading.OF_GRAPHS) {
      String value = more.getOrDefault(word, reading.get(word));
      if (value != null) {
        words.put(word, word.equals("format") ? formatNamed(value).id() : value);
      }
    }
    return but(next -> next.reading = Reading.of(words));
  }

  private static Format formatNamed(String name) {
    Optional<Format> format = Format.named(name);
    if (format.isEmpty()) {
      String known =
          Arrays.stream(Format.values()).map(Format::id).collect(Collectors.joining(", "));
      throw new IllegalArgumentException(
          "there is no graph format '" + name + "'; the formats are " + known);
    }
    return format.get();
  }

  /** Returns the options that are set and shape the graph, as {@link #of} reads them. */
  public Map<String, String> toMap() {
    return new LinkedHashMap<>(reading.words());
  }

  private ReadOptions but(Consumer<ReadOptions> change) {
    ReadOptions next = new ReadOptions();
    next.reading = reading;
    next.arcAttributes = arcAttributes;
    next.optionalArcAttributes = optionalArcAttributes;
    next.vertexAttributes = vertexAttributes;
    next.ignoring = ignoring;
    next.labels = labels;
    next.threads = threads;
    change.accept(next);
    return next;
  }

  private ReadOptions set(String word, @Nullable Object value) {
    return but(next -> next.reading = Reading.of(reading.with(word, value).words()));
  }

  /** Sets the format; null leaves it to the extension and the content. */
  public ReadOptions format(@Nullable Format format) {
    return set("format", format == null ? null : format.id());
  }

  public @Nullable Format format() {
    String id = reading.get("format");
    return id == null ? null : formatNamed(id);
  }

  /** Makes every arc weigh 1; the file's weights are then neither used nor checked. */
  public ReadOptions unweighted(boolean unweighted) {
    return set("unweighted", unweighted ? true : null);
  }

  /** Names the columns or attributes to use; a column may also be given by its number from 1. */
  public ReadOptions fields(@Nullable String from, @Nullable String to, @Nullable String weight) {
    return set("from", from).set("to", to).set("weight", weight);
  }

  /** Sets the encoding of a file without a byte-order mark. */
  public ReadOptions encoding(@Nullable Charset encoding) {
    return set("encoding", encoding);
  }

  /** Sets the character between a table's cells; 0 leaves it to the file. */
  public ReadOptions delimiter(char delimiter) {
    return set("delimiter", delimiter == 0 ? null : Reading.nameOf(delimiter));
  }

  /** Sets the decimal mark to a point or a comma; 0 leaves it to the file. */
  public ReadOptions decimalMark(char decimalMark) {
    return set("decimal", decimalMark == 0 ? null : decimalMark);
  }

  /** Says whether a table or edge list begins with a row of column names. */
  public ReadOptions header(@Nullable Boolean header) {
    return set("header", header);
  }

  /** Picks a workbook's sheet by its name, or by its number from 1. */
  public ReadOptions sheet(@Nullable String sheet) {
    return set("sheet", sheet);
  }

  /** Reads a negative weight by its size, where it would otherwise be refused. */
  public ReadOptions absolute(boolean absolute) {
    return set("absolute", absolute ? true : null);
  }

  /**
   * Asks for columns or attributes of the arcs, for {@link NamedGraph#arcAttribute}. A column may
   * also be given by its number from 1.
   */
  public ReadOptions arcAttributes(List<String> names) {
    return but(next -> next.arcAttributes = List.copyOf(names));
  }

  /** Asks for attributes of the arcs that the file may lack; their values are then all empty. */
  public ReadOptions optionalArcAttributes(List<String> names) {
    return but(next -> next.optionalArcAttributes = List.copyOf(names));
  }

  /** Asks for attributes of the vertices, for {@link NamedGraph#vertexAttribute}. */
  public ReadOptions vertexAttributes(List<String> names) {
    return but(next -> next.vertexAttributes = List.copyOf(names));
  }

  /** Leaves arcs out of the graph. {@link NamedGraph#idInFile} tells where the others stand. */
  public ReadOptions ignoring(IgnoreRules rules) {
    return but(next -> next.ignoring = rules);
  }

  public IgnoreRules ignoring() {
    return ignoring;
  }

  /** Asks for the vertices' labels, for {@link NamedGraph#labels}. */
  public ReadOptions labels(boolean wanted) {
    return but(next -> next.labels = wanted);
  }

  /**
   * Reads a long list or table on at most this many threads, with the caller's; by default on all.
   * The graph is the same on any number.
   */
  public ReadOptions threads(int most) {
    Checks.require(most >= 1, "threads must be 1 or more, not " + most);
    return but(next -> next.threads = most);
  }

  Reading reading() {
    return reading;
  }

  Settings settings() {
    Set<String> all = new LinkedHashSet<>(arcAttributes);
    all.addAll(optionalArcAttributes);
    all.addAll(ignoring.names());
    return new Settings(List.copyOf(all), arcAttributes, vertexAttributes, labels, threads);
  }
}
