package dev.arcbreak.io.text;

import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a file is read, in the words of the command line's flags: {@code delimiter=tab}. A reader
 * obeys each word that is there, and {@linkplain Findings#settle settles} the others. Both together
 * are stored with a result, and read the file the same way again.
 */
@SuppressWarnings("serial") // The map is always a LinkedHashMap.
public record Reading(Map<String, String> words) implements Serializable {
  /** Leaves everything to the file. */
  public static final Reading OPEN = new Reading(Map.of());

  /** The value of {@code weight} or {@code lists} where the file has none. */
  public static final String NONE = "none";

  /** The value of {@code lists} where a row's heads stand in a run of columns. */
  public static final String COLUMNS = "columns";

  /** The words that a graph's reading may have. Rankings have more. */
  public static final List<String> OF_GRAPHS =
      List.of(
          "format encoding sheet graph delimiter decimal skip header from to weight lists missing verbatim unweighted absolute"
              .split(" ", -1));

  private static final Map<String, Character> CHARACTERS =
      Map.of("comma", ',', "semicolon", ';', "tab", '\t', "space", ' ', "newline", '\n');

  public Reading {
    words = Collections.unmodifiableMap(new LinkedHashMap<>(words));
  }

  /**
   * Takes words from a user.
   *
   * @throws IllegalArgumentException if a value is not valid; the message is for the user
   */
  public static Reading of(Map<String, String> words) {
    Reading reading = new Reading(words);
    reading.encoding();
    reading.delimiter();
    reading.decimalMark();
    reading.skip();
    reading.lists();
    return reading;
  }

  /** Sets a word to a value's text, or takes it out for null. */
  public Reading with(String word, @Nullable Object value) {
    Map<String, String> next = new LinkedHashMap<>(words);
    next.compute(word, (key, old) -> value == null ? null : value.toString());
    return new Reading(next);
  }

  /** Adds words, which replace those of the same name. */
  public Reading with(Map<String, String> more) {
    Map<String, String> next = new LinkedHashMap<>(words);
    next.putAll(more);
    return new Reading(next);
  }

  public @Nullable String get(String word) {
    return words.get(word);
  }

  public boolean has(String word) {
    return words.containsKey(word);
  }

  public boolean hasAnEnd() {
    return has("from") || has("to");
  }

  public boolean hasBothEnds() {
    return has("from") && has("to");
  }

  /** Returns the columns or fields that are named. */
  public List<String> fields() {
    return Stream.of(get("from"), get("to"), weight()).filter(Objects::nonNull).toList();
  }

  public @Nullable String weight() {
    return NONE.equals(get("weight")) ? null : get("weight");
  }

  /** Tells whether a flag without a value is set. */
  public boolean is(String word) {
    return Boolean.parseBoolean(words.get(word));
  }

  /** Tells whether every arc weighs 1: the weights are to be left out, or there are none. */
  public boolean unweighted() {
    return is("unweighted") || NONE.equals(get("weight"));
  }

  /** Tells whether each name stands as it is written, however much it looks like something else. */
  public boolean verbatim() {
    return is("verbatim");
  }

  /** Returns the words that stand for an empty cell. */
  public List<String> missing() {
    String given = get("missing");
    return given == null ? List.of() : List.of(given.split(",", -1));
  }

  public @Nullable Boolean header() {
    return has("header") ? Boolean.valueOf(is("header")) : null;
  }

  /** Returns how many rows stand above the header or the data, or -1 if that is open. */
  public int skip() {
    String rows = get("skip");
    if (rows != null && (rows.length() > 3 || Decimals.wholeNumber(rows) < 0)) {
      throw new IllegalArgumentException("--skip takes 0 to 999 rows, not '" + rows + "'");
    }
    return rows == null ? -1 : Integer.parseInt(rows);
  }

  public @Nullable Charset encoding() {
    String name = get("encoding");
    try {
      return name == null ? null : Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw new IllegalArgumentException(
          "there is no encoding '" + name + "'; try UTF-8, UTF-16 or windows-1252", unknown);
    }
  }

  /** Returns the character between cells, or 0 if that is open. */
  public char delimiter() {
    return character("delimiter", "\"\r\n");
  }

  /** Returns the character between the names in one cell, or 0 if none is given. */
  public char lists() {
    return NONE.equals(get("lists")) || COLUMNS.equals(get("lists")) ? 0 : character("lists", "\"");
  }

  private char character(String word, String barred) {
    String name = get(word);
    if (name == null) {
      return 0;
    }
    char bare = name.equals("\\t") ? '\t' : name.length() == 1 ? name.charAt(0) : '"';
    char character = CHARACTERS.getOrDefault(name.toLowerCase(Locale.ROOT), bare);
    if (character > 127 || barred.indexOf(character) >= 0) {
      throw new IllegalArgumentException(
          "--" + word + " takes comma, semicolon, tab, space or one character, not '" + name + "'");
    }
    return character;
  }

  /** Spells a delimiter as its flag takes it. */
  public static String nameOf(char character) {
    for (Map.Entry<String, Character> named : CHARACTERS.entrySet()) {
      if (named.getValue() == character) {
        return named.getKey();
      }
    }
    return character == 0 ? NONE : String.valueOf(character);
  }

  /** Returns a point or a comma, or 0 if that is open. */
  public char decimalMark() {
    String name = get("decimal");
    if (name != null && !name.matches("(?i)point|dot|comma|[.,]")) {
      throw new IllegalArgumentException("--decimal takes point or comma, not '" + name + "'");
    }
    return name == null ? 0 : name.equalsIgnoreCase("comma") || name.equals(",") ? ',' : '.';
  }
}
