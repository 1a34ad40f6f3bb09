package dev.arcbreak.io.records;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arcbreak.io.columns.LayoutFinder;
import dev.arcbreak.io.columns.Vocabulary;
import dev.arcbreak.io.source.InputException;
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
import org.jspecify.annotations.Nullable;

/**
 * A graph that a program has printed, as rows of from, to and weight: tuples such as {@code [('a',
 * 'b', 2)]}, or a dictionary such as <code>{'a': ['b']}</code>.
 */
public final class LiteralRows {
  private static final int MAX_BYTES = 1 << 26;

  /** Remarks, and the name that source code gives the value. */
  private static final String PREAMBLE =
      "(?:\\s*+(?:#|%|//|---|```).*+)*+\\s*+(?:(?:(?:const|let|var) )?\\w++(?: ?= ?|:\\s++))?";

  private final Text text;
  private final List<Row> rows = new ArrayList<>();

  private LiteralRows(Text text, String content, boolean whole) throws InputException {
    this.text = text;
    String value = content.replaceFirst(PREAMBLE, "");
    String breaks = content.substring(0, content.length() - value.length()).replaceAll("[^\n]", "");
    List<Literal> values = new Literal.Parser(text, breaks + value, whole).items('\0', 0);
    boolean enclosed = values.size() == 1 && !values.get(0).isName();
    Literal all = enclosed ? values.get(0) : new Literal('[', null, "", values, 1);
    List<Literal> records =
        all.items().subList(0, Math.max(0, all.items().size() - (whole ? 0 : 1)));
    for (Literal some : values) {
      require(some.key() == null && some.word().equals(values.get(0).word()), some);
    }
    // Other tables are parallel lists under their names, a small matrix, or tails above heads.
    require(
        !records.isEmpty()
            && (records.size() > 3
                || !(LayoutFinder.namesEnds(all.keys())
                    || records.stream().allMatch(LiteralRows::isRowOfNumbers))),
        all);
    for (Literal record : records) {
      addRecord(record, records.get(0).items().size());
    }
    List<String> top = rows.get(0).cells().stream().limit(2).map(String::valueOf).toList();
    boolean headed =
        rows.size() > 1
            && top.get(0).length() > 2
            && LayoutFinder.namesEnds(top)
            && rows.stream().skip(1).allMatch(row -> Collections.disjoint(top, row.cells()));
    if (!headed) {
      boolean weighted = rows.stream().anyMatch(row -> row.cells().get(2) != null);
      rows.add(0, new Row(List.of("from", "to", "weight").subList(0, weighted ? 3 : 2), 0));
    }
  }

  private static boolean isRowOfNumbers(Literal record) {
    return record.bracket() == '['
        && record.key() == null
        && record.items().size() > 2
        && record.items().stream().allMatch(item -> Decimals.isNumber(item.word()));
  }

  /** Tells whether all of the text's head is such a print. */
  public static boolean fit(Text text) {
    String head = text.head();
    boolean bracketed = head.indexOf('(') >= 0 || head.indexOf('[') >= 0 || head.indexOf('{') >= 0;
    // An edge list may have names such as (0,1) or f(a,b), two on each line.
    String pair = "(~*+[(\\[{]~*+[)\\]}]){2}~*+".replace("~", "[^()\\[\\]{}]");
    try {
      return bracketed
          && head.matches(PREAMBLE + "(- )?[\\w.]*+[(\\[{](?s).*")
          && !Words.dataLines(text).stream().limit(20).allMatch(line -> line.matches(pair))
          && !new LiteralRows(text, head, text.isAllInHead()).rows.isEmpty();
    } catch (InputException other) {
      return false;
    }
  }

  static Rows of(Text text) throws IOException {
    byte[] bytes = text.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw text.error(0, "a printed value may have at most 64 MiB; write the arcs as CSV");
    }
    return Rows.of(new LiteralRows(text, new String(bytes, UTF_8), true).rows.iterator());
  }

  private void addRecord(Literal record, int width) throws InputException {
    Literal key = record.key();
    List<Literal> items = record.items();
    if (key != null && record.isWord()) {
      require(key.items().size() == 2, key);
      add(key.items().get(0), key.items().get(1), record);
    } else if (key != null) {
      addHeads(key, record);
    } else if (record.isDictionary()) {
      int from = Vocabulary.FROM.find(record.keys());
      int to = Vocabulary.TO.find(record.keys());
      require(from >= 0 && to >= 0, record);
      add(items.get(from), items.get(to), record);
    } else if (items.size() == 2 && !items.get(1).isName()) {
      addHeads(items.get(0), items.get(1));
    } else {
      // Lists of unequal length are cycles or paths, and a multigraph's key precedes the
      // dictionary.
      require(
          items.size() == width
              && width > 1
              && width <= (items.get(width - 1).isDictionary() ? 4 : 3),
          record);
      add(items.get(0), items.get(1), width == 2 ? null : items.get(width - 1));
    }
  }

  private void addHeads(Literal tail, Literal heads) throws InputException {
    if (heads.items().isEmpty()) {
      rows.add(new Row(Arrays.asList(nameOf(tail), null, null), heads.line()));
    }
    for (Literal head : heads.items()) {
      Literal key = head.key();
      // Where the tail is a tuple, so is the head; otherwise a pair is a head and its weight.
      if (key == null && tail.isWord() && head.items().size() == 2) {
        add(tail, head.items().get(0), head.items().get(1));
      } else {
        add(tail, key == null ? head : key, key == null ? null : head);
      }
    }
  }

  /** The details are a number, or a dictionary that may have a weight. */
  private void add(Literal tail, Literal head, @Nullable Literal details) throws InputException {
    String weight = details == null ? null : details.word();
    if (details != null && !Decimals.isNumber(details.word())) {
      // Numbers as keys are those of a multigraph's parallel arcs.
      require(
          details.isDictionary() && details.keys().stream().noneMatch(Decimals::isNumber), details);
      int place = Vocabulary.WEIGHT.find(details.keys());
      weight = place < 0 ? null : details.items().get(place).name();
    }
    rows.add(new Row(Arrays.asList(nameOf(tail), nameOf(head), weight), head.line()));
  }

  /** NumPy leaves out the middle of a long array. */
  private String nameOf(Literal vertex) throws InputException {
    require(vertex.isName() && !vertex.word().equals("..."), vertex);
    return vertex.name();
  }

  private void require(boolean fits, Literal value) throws InputException {
    if (!fits) {
      throw Literal.fault(text, value.line());
    }
  }
}
