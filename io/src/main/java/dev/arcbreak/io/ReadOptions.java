package dev.arcbreak.io;

import dev.arcbreak.io.codec.Settings;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How to read a graph file. Immutable; whatever is not set is detected. */
public final class ReadOptions {
  private @Nullable Format format;
  private boolean unweighted;
  private @Nullable String from;
  private @Nullable String to;
  private @Nullable String weight;
  private @Nullable Charset encoding;
  private char delimiter;
  private char decimalMark;
  private @Nullable Boolean header;
  private @Nullable String sheet;
  private boolean absolute;
  private List<String> arcAttributes = List.of();
  private List<String> vertexAttributes = List.of();
  private List<String> optionalArcAttributes = List.of();
  private IgnoreRules ignoring = IgnoreRules.NONE;
  private boolean labels;
  private int threads = Runtime.getRuntime().availableProcessors();

  /** Whether the format is the result of an earlier detection, and not the user's word. */
  private boolean detected;

  private ReadOptions() {}

  /** Returns the options that detect everything. */
  public static ReadOptions defaults() {
    return new ReadOptions();
  }

  private ReadOptions copy() {
    ReadOptions next = new ReadOptions();
    next.format = format;
    next.unweighted = unweighted;
    next.from = from;
    next.to = to;
    next.weight = weight;
    next.encoding = encoding;
    next.delimiter = delimiter;
    next.decimalMark = decimalMark;
    next.header = header;
    next.sheet = sheet;
    next.absolute = absolute;
    next.arcAttributes = arcAttributes;
    next.vertexAttributes = vertexAttributes;
    next.optionalArcAttributes = optionalArcAttributes;
    next.ignoring = ignoring;
    next.labels = labels;
    next.threads = threads;
    next.detected = detected;
    return next;
  }

  /**
   * Reads options as the command line's flags and a result's {@code options} spell them, such as
   * {@code delimiter=tab}. Keys that name no option of reading are ignored.
   *
   * @throws IllegalArgumentException if a value is not valid; the message is for the user
   */
  public static ReadOptions of(Map<String, String> given) {
    return OptionWords.parse(given);
  }

  /**
   * Returns the options that are set and shape the graph, as {@link #of} reads them. Requests for
   * attributes and labels are left out.
   */
  public Map<String, String> toMap() {
    return OptionWords.spell(this);
  }

  /**
   * Sets the format; null detects it from the extension and the content. A file is then read as
   * that format documents it, even where its content suggests another reading.
   */
  public ReadOptions format(@Nullable Format format) {
    ReadOptions next = copy();
    next.format = format;
    next.detected = false;
    return next;
  }

  /** Records the format that detection found, which leaves the rest of detection at work. */
  ReadOptions detected(Format found) {
    ReadOptions next = format(found);
    next.detected = true;
    return next;
  }

  boolean isDetected() {
    return detected;
  }

  public @Nullable Format format() {
    return format;
  }

  /** Makes every arc weigh 1; the file's weights are then neither used nor checked. */
  public ReadOptions unweighted(boolean unweighted) {
    ReadOptions next = copy();
    next.unweighted = unweighted;
    return next;
  }

  public boolean unweighted() {
    return unweighted;
  }

  /** Names the columns or attributes to use; a column may also be given by its number from 1. */
  public ReadOptions fields(@Nullable String from, @Nullable String to, @Nullable String weight) {
    ReadOptions next = copy();
    next.from = from;
    next.to = to;
    next.weight = weight;
    return next;
  }

  public @Nullable String from() {
    return from;
  }

  public @Nullable String to() {
    return to;
  }

  public @Nullable String weight() {
    return weight;
  }

  /** Sets the encoding of a file without a byte-order mark. */
  public ReadOptions encoding(@Nullable Charset encoding) {
    ReadOptions next = copy();
    next.encoding = encoding;
    return next;
  }

  public @Nullable Charset encoding() {
    return encoding;
  }

  /** Sets the character between a table's cells; 0 detects it. */
  public ReadOptions delimiter(char delimiter) {
    if (delimiter > 127 || "\"\r\n".indexOf(delimiter) >= 0) {
      throw new IllegalArgumentException("a delimiter is ASCII, and no quote or line ending");
    }
    ReadOptions next = copy();
    next.delimiter = delimiter;
    return next;
  }

  public char delimiter() {
    return delimiter;
  }

  /** Sets the decimal mark to a point or a comma; 0 detects it. */
  public ReadOptions decimalMark(char decimalMark) {
    if (decimalMark != 0 && decimalMark != '.' && decimalMark != ',') {
      throw new IllegalArgumentException(
          "the decimal mark is a point or a comma, not " + decimalMark);
    }
    ReadOptions next = copy();
    next.decimalMark = decimalMark;
    return next;
  }

  public char decimalMark() {
    return decimalMark;
  }

  /** Says whether a table or edge list begins with a row of column names. */
  public ReadOptions header(@Nullable Boolean header) {
    ReadOptions next = copy();
    next.header = header;
    return next;
  }

  public @Nullable Boolean header() {
    return header;
  }

  /** Picks a workbook's sheet by its name, or by its number from 1. */
  public ReadOptions sheet(@Nullable String sheet) {
    ReadOptions next = copy();
    next.sheet = sheet;
    return next;
  }

  public @Nullable String sheet() {
    return sheet;
  }

  /** Reads a negative weight by its size, where it would otherwise be refused. */
  public ReadOptions absolute(boolean absolute) {
    ReadOptions next = copy();
    next.absolute = absolute;
    return next;
  }

  public boolean absolute() {
    return absolute;
  }

  /**
   * Asks for columns or attributes of the arcs, for {@link NamedGraph#arcAttribute}. A column may
   * also be given by its number from 1.
   */
  public ReadOptions arcAttributes(List<String> arcAttributes) {
    ReadOptions next = copy();
    next.arcAttributes = List.copyOf(arcAttributes);
    return next;
  }

  public List<String> arcAttributes() {
    return arcAttributes;
  }

  /** Asks for attributes of the arcs that the file may lack; their values are then all empty. */
  public ReadOptions optionalArcAttributes(List<String> names) {
    ReadOptions next = copy();
    next.optionalArcAttributes = List.copyOf(names);
    return next;
  }

  /** Leaves arcs out of the graph. {@link NamedGraph#idInFile} tells where the others stand. */
  public ReadOptions ignoring(IgnoreRules rules) {
    ReadOptions next = copy();
    next.ignoring = rules;
    return next;
  }

  public IgnoreRules ignoring() {
    return ignoring;
  }

  /** Asks for attributes of the vertices, for {@link NamedGraph#vertexAttribute}. */
  public ReadOptions vertexAttributes(List<String> vertexAttributes) {
    ReadOptions next = copy();
    next.vertexAttributes = List.copyOf(vertexAttributes);
    return next;
  }

  public List<String> vertexAttributes() {
    return vertexAttributes;
  }

  /** Asks for the vertices' labels, for {@link NamedGraph#labels}. */
  public ReadOptions labels(boolean labels) {
    ReadOptions next = copy();
    next.labels = labels;
    return next;
  }

  public boolean labels() {
    return labels;
  }

  /**
   * Reads a long edge list on at most this many threads, the caller's included; by default on all.
   * The graph is the same on any number.
   */
  public ReadOptions threads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be 1 or more, not " + threads);
    }
    ReadOptions next = copy();
    next.threads = threads;
    return next;
  }

  Settings settings() {
    return new Settings(
        format != null && !detected,
        unweighted,
        from,
        to,
        weight,
        encoding,
        delimiter,
        decimalMark,
        header,
        absolute,
        Stream.of(arcAttributes, optionalArcAttributes, ignoring.names())
            .flatMap(List::stream)
            .distinct()
            .toList(),
        arcAttributes,
        vertexAttributes,
        labels,
        threads);
  }
}
