package dev.arcbreak.io.records;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arcbreak.io.columns.LayoutFinder;
import dev.arcbreak.io.columns.Vocabulary;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Rows;
import dev.arcbreak.io.text.Rows.Row;
import dev.arcbreak.io.text.Text;
import dev.arcbreak.io.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A graph that a program has printed, as rows of from, to and weight: tuples such as {@code [('a',
 * 'b', 2)]}, or a dictionary such as <code>{'a': ['b']}</code>.
 */
public final class LiteralRows {
  private static final int MAX_BYTES = 1 << 26;
  private static final Pattern ASSIGNMENT =
      Pattern.compile(
          "(?:\\s*+(?:#|//).*+)*+\\s*+(?:(?:(?:const|let|var) )?\\w++(?: ?= ?|:\\s++))?");

  /** So many numbers in each list are the rows of a matrix, or a list's two columns. */
  private static final int TOO_WIDE = 4;

  private final List<Row> rows = new ArrayList<>();
  private long faultyLine;

  private LiteralRows(String content, boolean whole) {
    rows.add(new Row(List.of("from", "to", "weight"), 0));
    Matcher name = ASSIGNMENT.matcher(content);
    int start = name.lookingAt() ? name.end() : 0;
    Literal.Parser parser =
        new Literal.Parser(
            content.substring(0, start).replaceAll("[^\\n]", "") + content.substring(start));
    List<Literal> values = new ArrayList<>();
    String constructor = "";
    while (!parser.isAtEnd()) {
      Literal value = parser.next(whole);
      if (value == null
          || value.isWord()
          || value.key() != null
          || (!values.isEmpty() && !constructor.equals(parser.constructor()))) {
        faultyLine = parser.line();
        return;
      }
      values.add(value);
      constructor = parser.constructor();
    }
    boolean enclosed = values.size() == 1 && !values.get(0).isName();
    List<Literal> records = enclosed ? values.get(0).items() : values;
    int complete = Math.max(0, records.size() - (whole ? 0 : 1));
    if (isOtherTable(records)) {
      faultyLine = 1;
      return;
    }
    for (Literal record : records.subList(0, complete)) {
      Literal tail = record.key();
      int width = records.get(0).items().size();
      if (!(tail == null ? addRecord(record, width) : addHeads(tail, record))) {
        faultyLine = record.line();
        return;
      }
    }
    if (rows.size() > 2 && isHeader(rows.get(1))) {
      rows.remove(1);
    }
    if (rows.stream().skip(1).allMatch(row -> row.cells().get(2) == null)) {
      rows.set(0, new Row(List.of("from", "to"), 0));
    }
  }

  private boolean isHeader(Row first) {
    List<String> ends =
        first.cells().stream().filter(Objects::nonNull).map(String::valueOf).toList();
    return ends.size() == 2
        && ends.get(0).length() > 2
        && Vocabulary.FROM.find(ends) == 0
        && Vocabulary.TO.find(ends) == 1
        && rows.stream().skip(2).allMatch(row -> Collections.disjoint(ends, row.cells()));
  }

  /** Parallel lists under their names, a small matrix, or all tails above all heads. */
  private static boolean isOtherTable(List<Literal> records) {
    return records.size() < TOO_WIDE
        && (LayoutFinder.namesEnds(records.stream().map(LiteralRows::keyOf).toList())
            || records.stream().allMatch(LiteralRows::isRowOfNumbers));
  }

  private static boolean isRowOfNumbers(Literal record) {
    return record.bracket() == '['
        && record.key() == null
        && record.items().size() > 2
        && record.items().stream().allMatch(item -> Decimals.isNumber(item.text()));
  }

  /** Tells whether all of the text's head is such a print. */
  public static boolean fit(Text text) {
    String head = text.head();
    boolean bracketed = head.indexOf('(') >= 0 || head.indexOf('[') >= 0 || head.indexOf('{') >= 0;
    if (!bracketed || arePairsOfNames(text.headLines())) {
      return false;
    }
    LiteralRows trial = new LiteralRows(head, text.isAllInHead());
    return trial.faultyLine == 0 && trial.rows.size() > 1;
  }

  /** An edge list may have names such as {@code (0,1)} or {@code f(a,b)}, two on each line. */
  private static boolean arePairsOfNames(List<String> lines) {
    List<String> data = lines.stream().filter(Words::isData).limit(20).toList();
    String name = "[^()\\[\\]{}]*+[(\\[{][^()\\[\\]{}]*+[)\\]}]";
    return data.stream().allMatch(line -> line.matches("(" + name + "){2}[^()\\[\\]{}]*+"));
  }

  static Rows of(Text text) throws IOException {
    byte[] bytes = text.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw text.error(0, "a printed value may have at most 64 MiB; write the arcs as CSV");
    }
    LiteralRows rows = new LiteralRows(new String(bytes, UTF_8), true);
    if (rows.faultyLine > 0) {
      throw text.error(
          rows.faultyLine,
          "expected an arc like the others; is the print cut short? Write the arcs as CSV");
    }
    return Rows.of(rows.rows.iterator());
  }

  private boolean addRecord(Literal record, int width) {
    List<Literal> items = record.items();
    if (items.size() < 2) {
      return false;
    } else if (record.isDictionary()) {
      List<String> keys = items.stream().map(LiteralRows::keyOf).toList();
      int from = Vocabulary.FROM.find(keys);
      int to = Vocabulary.TO.find(keys);
      return from >= 0 && to >= 0 && add(items.get(from), items.get(to), record);
    } else if (items.size() == 2) {
      return items.get(1).isName()
          ? width == 2
              && (items.get(1).isWord() || record.bracket() == '(')
              && add(items.get(0), items.get(1), null)
          : addHeads(items.get(0), items.get(1));
    }
    Literal last = items.get(items.size() - 1);
    // Lists of unequal length are cycles or paths, and a multigraph's key precedes the dictionary.
    return items.size() == width
        && (last.isDictionary() ? width <= TOO_WIDE : width < TOO_WIDE)
        && add(items.get(0), items.get(1), last);
  }

  private boolean addHeads(Literal tail, Literal heads) {
    if (heads.isWord()) {
      return tail.items().size() == 2 && add(tail.items().get(0), tail.items().get(1), heads);
    } else if (!tail.isName()) {
      return false;
    } else if (heads.items().isEmpty()) {
      rows.add(new Row(Arrays.asList(tail.text(), null, null), heads.line()));
    }
    for (Literal head : heads.items()) {
      Literal key = head.key();
      // Where the tail is a tuple, so is the head; otherwise a pair is a head and its weight.
      boolean weighted = key == null && tail.isWord() && head.items().size() == 2;
      boolean added =
          weighted
              ? add(tail, head.items().get(0), head.items().get(1))
              : add(tail, key == null ? head : key, key == null ? null : head);
      if (!added) {
        return false;
      }
    }
    return true;
  }

  /** The details are a number, or a dictionary that may have a weight. */
  private boolean add(Literal tail, Literal head, @Nullable Literal details) {
    String weight = null;
    if (details != null && details.isWord() && Decimals.isNumber(details.text())) {
      weight = details.text();
    } else if (details != null) {
      if (!details.isDictionary()
          || details.items().stream()
              .anyMatch(item -> item.isDictionary() && Decimals.isNumber(keyOf(item)))) {
        return false;
      }
      int place = Vocabulary.WEIGHT.find(details.items().stream().map(LiteralRows::keyOf).toList());
      weight = place < 0 ? null : details.items().get(place).text();
    }
    rows.add(new Row(Arrays.asList(tail.text(), head.text(), weight), head.line()));
    // NumPy leaves out the middle of a long array.
    return tail.isName()
        && head.isName()
        && !tail.text().equals("...")
        && !head.text().equals("...");
  }

  private static String keyOf(Literal item) {
    Literal key = item.key();
    return key == null ? "" : key.text();
  }
}
