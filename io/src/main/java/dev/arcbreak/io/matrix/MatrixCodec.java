package dev.arcbreak.io.matrix;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.codec.LineCodec;
import dev.arcbreak.io.detect.MatrixShape;
import dev.arcbreak.io.text.Lines;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** LOLIB's matrices: perhaps a title, then {@code n}, then n by n numbers; or just the square. */
public final class MatrixCodec extends LineCodec {
  @Override
  public void read(Collector into) throws IOException {
    Map<Long, BigDecimal> changes = Matrices.changes(edit, into, new MatrixCodec());
    Lines lines = new Lines(into.text);
    if (!nextData(lines)) {
      return;
    }
    if (!MatrixShape.isEntry(lines.field(0)) && !pass(lines)) {
      throw lines.error("expected the size of a matrix after its title");
    }
    boolean sized = lines.count() == 1;
    long size = sized ? lines.wholeNumber(0) : lines.count();
    if (size < 0 || size > Matrices.MAX_SIZE) {
      throw lines.error(
          "expected the size of a matrix, at most 30,000; for an edge list give --format edges");
    }
    into.numberVertices((int) size);
    String square = size + " by " + size;
    long entry = 0;
    for (boolean more = !sized || pass(lines); more; more = nextData(lines)) {
      if (entry + lines.count() > size * size || (!sized && lines.count() != size)) {
        throw lines.error(
            "this line does not fit a matrix of "
                + square
                + "; for an edge list give --format edges");
      }
      for (int field = 0; field < lines.count(); field++, entry++) {
        int row = (int) (entry / size);
        int column = (int) (entry % size);
        long whole = lines.wholeNumber(field);
        if (whole > 0 && row != column) {
          into.arc(row, column, into.wantsWeights ? whole : 1);
        } else if (whole != 0) {
          Matrices.add(row, column, lines.field(field), lines.number(), into);
        }
        if (edit != null) {
          BigDecimal changed = changes.get(entry);
          copy.append(changed == null ? lines.field(field) : into.spell(changed));
          copy.append(field + 1 < lines.count() ? " " : lines.ending());
        }
      }
    }
    if (entry < size * size) {
      throw into.cutShort(lines.number(), entry, square + " entries of a matrix");
    }
    into.note(square);
  }

  /** Moves on from a line that has no entries. */
  private boolean pass(Lines lines) throws IOException {
    echo(lines);
    return nextData(lines);
  }

  @Override
  public void write(Edit edit, Writer out) throws IOException {
    IntFunction<List<String>> rows = Matrices.rows(edit);
    edit.lose("the vertices are now numbered from 1, since this format has no names");
    out.append(edit.graph.vertexCount() + "\n");
    for (int row = 0; row < edit.graph.vertexCount(); row++) {
      out.append(String.join(" ", rows.apply(row))).append('\n');
    }
  }
}
