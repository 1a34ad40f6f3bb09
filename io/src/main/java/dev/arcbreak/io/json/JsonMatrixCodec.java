package dev.arcbreak.io.json;

import dev.arcbreak.io.codec.Codec;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.matrix.Matrices;
import dev.arcbreak.io.records.JsonValue;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Text;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** A square matrix as a list of rows. Vertices are numbered from 0, as a program would. */
public final class JsonMatrixCodec implements Codec {
  /** A row of up to so many numbers could be a link. */
  private static final int LONGEST_LINK = 4;

  private static final String NOT_SQUARE =
      "expected %1$d lists of %1$d numbers; for links give --format json";

  private Map<Long, BigDecimal> changes = Map.of();
  private int rows;

  /**
   * Tells whether a text begins as a square list of lists, and asks if its rows could as well be
   * links. Zeros on the diagonal speak for a matrix, and rows of two or three numbers for links.
   */
  static boolean fits(Text text, JsonValue head) throws Question {
    int size = head.isList() && head.size() > 0 ? head.get(0).size() : 0;
    boolean isSquare = size > 0 && (text.isAllInHead() ? head.size() == size : head.size() <= size);
    boolean hasZeros = true;
    for (int i = 0; i < head.size() && isSquare; i++) {
      JsonValue row = head.get(i);
      boolean isCutOff = !text.isAllInHead() && i == head.size() - 1;
      isSquare =
          (isCutOff || (row.isList() && row.size() == size))
              && row.items().stream()
                  .allMatch(
                      cell -> cell.isNull() || cell.isNumber() || Decimals.isNumber(cell.text()));
      hasZeros &= row.size() > i && row.get(i).text().matches("0(\\.0)?|null");
    }
    if (!isSquare || size > LONGEST_LINK || hasZeros == (size == LONGEST_LINK)) {
      return isSquare && size >= LONGEST_LINK;
    }
    Choice matrix = Choice.of("a matrix", "format", "json-matrix");
    String doubt = "each list of numbers could be a link or a row of a matrix";
    throw text.ask(doubt, matrix, Choice.of("links", "format", "json"));
  }

  @Override
  public void read(Collector into) throws IOException {
    changes =
        Matrices.changes(into.patch == null ? null : into.patch.edit, into, new JsonMatrixCodec());
    JsonWalk walk = new JsonWalk(into);
    walk.on("*", row -> row(row, walk));
    walk.run();
    if (rows < into.names.size()) {
      throw walk.error(NOT_SQUARE.formatted(into.names.size()));
    }
    into.note("a matrix");
    into.noteWeights(null);
  }

  private void row(JsonValue cells, JsonWalk walk) throws InputException {
    Collector into = walk.into;
    int size = rows == 0 ? cells.size() : into.names.size();
    if (size > Matrices.MAX_SIZE) {
      throw walk.error("a matrix may have at most 30,000 rows; use an edge list");
    } else if (!cells.isList() || cells.size() != size || rows == size) {
      throw walk.error(NOT_SQUARE.formatted(size));
    }
    long line = walk.json.line();
    for (int column = 0; column < size; column++) {
      JsonValue cell = cells.get(column);
      if (rows == 0) {
        into.names.intern(Integer.toString(column));
      }
      Matrices.add(rows, column, cell.isNull() ? "0" : cell.text(), line, into);
      BigDecimal changed = changes.isEmpty() ? null : changes.get((long) rows * size + column);
      if (into.patch != null && changed != null) {
        into.patch.replace(cell.start, cell.end, changed.toPlainString());
      }
    }
    rows++;
  }

  @Override
  public void write(Edit edit, Writer out) throws IOException {
    IntFunction<List<String>> entries = Matrices.rows(edit);
    edit.lose("a JSON matrix has no names, so the vertices go by their places from 0");
    out.append('[');
    for (int row = 0; row < edit.graph.vertexCount(); row++) {
      out.append(row == 0 ? "[" : ",\n [").append(String.join(", ", entries.apply(row)) + "]");
    }
    out.append("]\n");
  }
}
