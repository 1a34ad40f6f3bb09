package dev.arcbreak.io.matrix;

import dev.arcbreak.io.codec.Codec;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.detect.MatrixShape;
import dev.arcbreak.io.text.Lines;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Map;

/** LOLIB's matrices: perhaps a title, then {@code n}, then n by n numbers; or just the square. */
public final class MatrixCodec implements Codec {
  @Override
  public void read(Collector into) throws IOException {
    Lines lines = new Lines(into.text);
    if (!lines.nextData()) {
      return;
    }
    if (!MatrixShape.isEntry(lines.field(0)) && !lines.nextData()) {
      throw lines.error("expected the size of a matrix after its title");
    }
    boolean sized = lines.count() == 1;
    long size = sized ? lines.wholeNumber(0) : lines.count();
    if (size < 0 || size > Matrices.MAX_SIZE) {
      throw lines.error(
          "expected the size of a matrix, at most 30,000; for an edge list give --format edges");
    }
    into.numberVertices((int) size);
    long entry = 0;
    for (boolean more = !sized || lines.nextData(); more; more = lines.nextData()) {
      if (entry + lines.count() > size * size || (!sized && lines.count() != size)) {
        throw lines.error(
            "this line does not fit a matrix of "
                + size
                + " by "
                + size
                + "; for an edge list give --format edges");
      }
      for (int field = 0; field < lines.count(); field++, entry++) {
        int row = (int) (entry / size);
        int column = (int) (entry % size);
        long whole = lines.wholeNumber(field);
        if (whole > 0 && row != column) {
          into.arc(row, column, into.wantsWeights() ? whole : 1);
        } else if (whole != 0) {
          Matrices.add(row, column, lines.field(field), lines.number(), into);
        }
      }
    }
    if (entry < size * size) {
      throw lines.error(
          "the file ends after "
              + entry
              + " of the "
              + size
              + " by "
              + size
              + " entries of a matrix; is it cut short?");
    }
    into.note(size + " by " + size);
  }

  @Override
  public void rewrite(Collector again, Edit edit, Writer out) throws IOException {
    Map<Long, BigDecimal> changes = Matrices.changes(edit, again, this);
    long size = edit.graph.vertexCount();
    Lines lines = new Lines(again.text);
    long entry = 0;
    boolean inBody = false;
    while (lines.next()) {
      boolean sizeLine =
          !inBody && lines.isData() && lines.count() == 1 && lines.wholeNumber(0) >= 0;
      inBody |= lines.isData() && MatrixShape.isEntry(lines.field(0));
      if (!inBody || sizeLine || !lines.isData()) {
        out.append(lines.line()).append(lines.ending());
        continue;
      }
      for (int field = 0; field < lines.count(); field++, entry++) {
        Matrices.add(
            (int) (entry / size), (int) (entry % size), lines.field(field), lines.number(), again);
        BigDecimal changed = changes.get(entry);
        out.append(field == 0 ? "" : " ")
            .append(changed == null ? lines.field(field) : edit.spell(changed));
      }
      out.append(lines.ending());
    }
  }

  @Override
  public void write(Edit edit, Writer out) throws IOException {
    Map<Long, BigDecimal> entries = Matrices.entries(edit);
    long size = edit.graph.vertexCount();
    edit.lose("the vertices are now numbered from 1, since this format has no names");
    out.append(size + "\n");
    for (long entry = 0; entry < size * size; entry++) {
      out.append(entries.getOrDefault(entry, BigDecimal.ZERO).toPlainString())
          .append((entry + 1) % size == 0 ? '\n' : ' ');
    }
  }
}
