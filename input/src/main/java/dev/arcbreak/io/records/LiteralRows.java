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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A graph that a program has printed, as rows of from, to and weight: tuples such as {@code [('a',
 * 'b', 2)]}, or a dictionary such as <code>{'a': ['b']}</code>.
 */
public final class LiteralRows {
  private static final int MAX_BYTES = 1 << 26;

  /** Remarks, a fence unless it holds JSON, and the name that source code gives the value. */
  private static final String PREAMBLE =
      "(?:\\s*+(?:#|%|//|---|sep=.(?!\\S)|```(?!\\w*\\s+[\\[{][\\[\\s]*\\{?\\s*\")).*+)*+\\s*+(?:(?:(?:const|let|var) )?\\w++(?: ?= ?|:\\s++))?";

  private final Text text;
  private final List<Row> rows = new ArrayList<>();

  private LiteralRows(Text text, String content, boolean whole) throws InputException {
    this.text = text;
    Matcher preamble = Pattern.compile(PREAMBLE).matcher(content);
    String value = preamble.replaceFirst(found -> found.group().replaceAll("[^\n]", ""));
    List<Literal> values = new Literal.Parser(text, value, whole).items('\0', 0);
    for (Literal some : values) {
      require(some.bracket() != ':' && some.word().equals(values.get(0).word()), some);
    }
    boolean enclosed = values.size() == 1 && !isTuple(values.get(0));
    Literal all = enclosed ? values.get(0) : new Literal('[', "", values, 1);
    List<Literal> records = all.items();
    // These would be parallel lists under their names, a small matrix, or tails above heads.
    boolean other =
        records.size() < 4
            && (LayoutFinder.namesEnds(all.keys())
                || records.stream().allMatch(LiteralRows::isRowOfNumbers));
    require(!other && (whole || records.size() > 1), all);
    for (Literal record : records.subList(0, records.size() - (whole ? 0 : 1))) {
      addRecord(record, records.get(0).items().size());
    }
    List<String> top = rows.get(0).cells().stream().limit(2).map(String::valueOf).toList();
    boolean named =
        rows.size() > 1 && String.join("", top).length() > 4 && LayoutFinder.namesEnds(top);
    if (!named || rows.stream().skip(1).anyMatch(row -> !Collections.disjoint(top, row.cells()))) {
      boolean weighted = rows.stream().anyMatch(row -> row.cells().get(2) != null);
      rows.add(0, new Row(List.of("from", "to", "weight").subList(0, weighted ? 3 : 2), 0));
    }
  }

  private static boolean isTuple(Literal value) {
    return value.bracket() == '(' && value.items().stream().limit(1).allMatch(Literal::isWord);
  }

  private static boolean isRowOfNumbers(Literal record) {
    List<String> words = record.items().stream().map(Literal::word).toList();
    return record.bracket() == '[' && words.size() > 2 && Decimals.areNumbers(words);
  }

  /** Tells whether all of the text's head is such a print. */
  public static boolean fit(Text text) {
    String head = text.head();
    boolean bracketed = head.indexOf('(') >= 0 || head.indexOf('[') >= 0 || head.indexOf('{') >= 0;
    // An edge list may have names such as (0,1) or f(a,b), two on each line.
    String pair = "(~*+[(\\[{]~*+[)\\]}]){2}~*+|~*+".replace("~", "[^()\\[\\]{}]");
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
      throw text.error("a printed value may have at most 64 MiB; write the arcs as CSV");
    }
    return Rows.of(new LiteralRows(text, new String(bytes, UTF_8), true).rows.iterator());
  }

  private void addRecord(Literal record, int width) throws InputException {
    List<Literal> items = record.items();
    require(items.size() > 1, record);
    Literal first = items.get(0);
    Literal last = items.get(items.size() - 1);
    if (first.bracket() == ':') {
      Literal from = record.get(Vocabulary.FROM);
      Literal to = record.get(Vocabulary.TO);
      add(from == null ? record : from, to == null ? record : to, record);
    } else if (record.bracket() == ':'
        && (last.isWord() || (!first.isWord() && last.get(Vocabulary.WEIGHT) != null))) {
      require(first.items().size() == 2, first);
      add(first.items().get(0), first.items().get(1), last);
    } else if (record.bracket() == ':' || (items.size() == 2 && !last.isName())) {
      addHeads(first, last);
    } else {
      // Lists of unequal length are cycles or paths. A multigraph's key precedes the dictionary.
      require(items.size() == width && width <= (last.bracket() == '{' ? 4 : 3), record);
      add(first, items.get(1), width == 2 ? null : last);
    }
  }

  private void addHeads(Literal tail, Literal heads) throws InputException {
    if (heads.items().isEmpty()) {
      rows.add(new Row(Arrays.asList(nameOf(tail), null, null), heads.line()));
    }
    for (Literal head : heads.items()) {
      // Where the tail is a tuple, so is the head; otherwise a pair is a head and its weight.
      boolean pair = head.bracket() == ':' || (tail.isWord() && head.items().size() == 2);
      add(tail, pair ? head.items().get(0) : head, pair ? head.items().get(1) : null);
    }
  }

  /** The details are a number, or have keys; numbers as keys would be a multigraph's. */
  private void add(Literal tail, Literal head, @Nullable Literal details) throws InputException {
    Literal weight = details;
    if (details != null && !Decimals.isNumber(details.word())) {
      Literal keyed =
          details.bracket() == ':' ? new Literal('{', "", List.of(details), 0) : details;
      require(
          !keyed.isWord()
              && keyed.keys().stream().noneMatch(key -> key.isEmpty() || Decimals.isNumber(key)),
          details);
      weight = keyed.get(Vocabulary.WEIGHT);
    }
    String number = weight == null ? null : weight.name();
    rows.add(new Row(Arrays.asList(nameOf(tail), nameOf(head), number), head.line()));
  }

  /** NumPy leaves out the middle of a long array. */
  private String nameOf(Literal vertex) throws InputException {
    require(vertex.isName() && !vertex.word().equals("..."), vertex);
    return vertex.name();
  }

  private void require(boolean fits, Literal value) throws InputException {
    if (!fits) {
      throw text.error(value.line(), Literal.FAULT);
    }
  }
}
