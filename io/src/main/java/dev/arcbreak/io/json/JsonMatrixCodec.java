package dev.arcbreak.io.json;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.codec.Patch;
import dev.arcbreak.io.codec.PatchingCodec;
import dev.arcbreak.io.matrix.Matrices;
import dev.arcbreak.io.records.JsonLimits;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question;
import dev.arcbreak.io.text.Text;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A square matrix as a list of rows. Vertices are numbered from 0, as a program would. */
public final class JsonMatrixCodec extends PatchingCodec {
  /** A row of up to so many numbers could be a link. */
  private static final int LONGEST_LINK = 4;

  private Map<Long, BigDecimal> changes = Map.of();
  private int size = -1;
  private int rows;

  /**
   * Tells whether a text is a square list of lists, and asks if its rows could as well be links.
   * Zeros on the diagonal speak for a matrix, and rows of two or three numbers for links.
   */
  public static boolean fits(Text text) throws IOException {
    if (!JsonLimits.mayBeginWith("[", text.head())) {
      return false;
    }
    JsonValue head = JsonValue.ofHead(text.head());
    int size = sizeOf(head, text.isAllInHead());
    if (size == 0 || size > LONGEST_LINK) {
      return size > 0;
    }
    boolean hasZeros =
        IntStream.range(0, head.size())
            .allMatch(
                i -> head.get(i).size() > i && head.get(i).get(i).text().matches("0(\\.0)?|null"));
    if (hasZeros == (size == LONGEST_LINK)) {
      return hasZeros;
    }
    throw new Question(
        text.source().name(),
        0,
        "each list of numbers could be a link or a row of a matrix",
        List.of(),
        List.of(
            Question.Choice.of("a matrix", "format", "json-matrix"),
            Question.Choice.of("links", "format", "json")));
  }

  /** The size of the square matrix that a file's beginning may be, or 0. */
  private static int sizeOf(JsonValue head, boolean isWhole) {
    int size = head.isList() && head.size() > 0 ? head.get(0).size() : 0;
    for (int row = 0; row < head.size(); row++) {
      JsonValue cells = head.get(row);
      boolean isCutOff = !isWhole && row == head.size() - 1;
      if (!(isCutOff || (cells.isList() && cells.size() == size))
          || !cells.items().stream().allMatch(cell -> cell.isNumber() || cell.isNull())) {
        return 0;
      }
    }
    return head.size() == size || (!isWhole && head.size() < size) ? size : 0;
  }

  @Override
  protected void parse(Collector into, @Nullable Patch patch) throws IOException {
    changes = Matrices.changes(patch == null ? null : patch.edit, into, new JsonMatrixCodec());
    JsonWalk walk = new JsonWalk(into, patch);
    walk.on("", "*", row -> row(row, walk));
    walk.run();
    if (rows < size) {
      throw notSquare(walk);
    }
    into.note("a matrix");
    into.noteWeights(null);
  }

  private boolean row(JsonValue cells, JsonWalk walk) throws InputException {
    Collector into = walk.into;
    if (size < 0) {
      size = cells.size();
      if (size > Matrices.MAX_SIZE) {
        throw walk.error("a matrix may have at most 30,000 rows; use an edge list");
      }
      IntStream.range(0, size).forEach(vertex -> into.names.intern(Integer.toString(vertex)));
    }
    if (!cells.isList() || cells.size() != size || rows == size) {
      throw notSquare(walk);
    }
    long line = walk.line();
    for (int column = 0; column < size; column++) {
      JsonValue cell = cells.get(column);
      if (!cell.isNull()) {
        Matrices.add(rows, column, cell.text(), line, into);
      }
      BigDecimal changed = changes.isEmpty() ? null : changes.get((long) rows * size + column);
      if (walk.patch != null && changed != null) {
        walk.patch.replace(cell.start, cell.end, changed.toPlainString());
      }
    }
    rows++;
    return true;
  }

  private InputException notSquare(JsonWalk walk) {
    return walk.error(
        "expected %1$d lists of %1$d numbers; for links give --format json".formatted(size));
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
