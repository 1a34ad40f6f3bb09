package dev.arcbreak.io.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Records whose first ones are read at once, for a sample, and then served again. */
final class ReadAhead implements Rows {
  private static final int MOST_CELLS = 1 << 20;

  final boolean headed;
  final String kind;

  private final Rows rows;
  private final List<List<@Nullable String>> first = new ArrayList<>();
  private final List<Long> lines = new ArrayList<>();
  private int served;
  private long line;

  ReadAhead(Rows rows, boolean headed, String kind) throws IOException {
    this.rows = rows;
    this.headed = headed;
    this.kind = kind;
    for (long cells = 0; first.size() < (cells < MOST_CELLS ? Sample.MORE_ROWS : Sample.ROWS); ) {
      List<@Nullable String> row = rows.next();
      if (row == null) {
        break;
      }
      cells += row.size();
      first.add(row);
      lines.add(rows.line());
    }
  }

  /** In place of lines, the sample has the records' numbers from 1. */
  Sample sample(int most) {
    Sample sample = new Sample((char) 0, new ArrayList<>(), new ArrayList<>());
    for (int index = 0; index < Math.min(most, first.size()); index++) {
      List<String> cells = new ArrayList<>();
      for (String cell : first.get(index)) {
        cells.add(cell == null ? "" : cell);
      }
      sample.rows().add(cells);
      sample.lines().add(index + 1L);
    }
    return sample;
  }

  @Override
  public @Nullable List<@Nullable String> next() throws IOException {
    if (served < first.size()) {
      line = lines.get(served);
      return first.get(served++);
    }
    List<@Nullable String> row = rows.next();
    line = rows.line();
    return row;
  }

  @Override
  public long line() {
    return line;
  }
}
