package dev.arcbreak.bench.frame;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A data file of tab-separated values under a header line. */
public final class Tsv {
  private Tsv() {}

  public static List<Row> read(Path file) throws IOException {
    List<List<String>> lines =
        Files.readAllLines(file).stream()
            .map(line -> line.replace("\ufeff", ""))
            .filter(line -> !line.isBlank())
            .map(line -> List.of(line.split("\t", -1)))
            .toList();
    return lines.stream().skip(1).map(cells -> new Row(lines.get(0), cells)).toList();
  }

  /** One line, whose cells are found by their column's name. */
  public record Row(List<String> columns, List<String> cells) {
    public String text(String column) {
      int index = columns.indexOf(column);
      if (index < 0) {
        throw new IllegalArgumentException("no column " + column + " among " + columns);
      }
      return index < cells.size() ? cells.get(index).strip() : "";
    }

    /** Tells whether the cell is filled in. */
    public boolean has(String column) {
      return !text(column).isEmpty();
    }

    public long whole(String column) {
      return Long.parseLong(text(column));
    }

    public double decimal(String column) {
      return Double.parseDouble(text(column));
    }
  }
}
