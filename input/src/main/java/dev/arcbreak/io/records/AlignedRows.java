package dev.arcbreak.io.records;

import dev.arcbreak.io.columns.LayoutFinder;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Lines;
import dev.arcbreak.io.text.Rows;
import dev.arcbreak.io.text.Text;
import dev.arcbreak.io.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Columns that only wide gaps divide, so that names may hold spaces, as pandas prints them. */
final class AlignedRows implements Rows {
  private final Lines lines;

  /** Whether the header lacks a heading above the rows' numbers. */
  private boolean lacksCorner;

  AlignedRows(Text text) {
    lines = new Lines(text);
    List<String> first = Words.dataLines(text);
    lacksCorner = cells(first.get(0)).size() < cells(first.get(1)).size();
  }

  /** Asks for a header that names the ends, and for some cell that blanks alone would split. */
  static boolean fit(Text text) {
    if (!text.head().contains("  ")) {
      return false;
    }
    List<String> first = Words.dataLines(text);
    if (first.size() < 2 || !LayoutFinder.namesEnds(cells(first.get(0)))) {
      return false;
    }
    int width = cells(first.get(1)).size();
    int corner = width - cells(first.get(0)).size();
    boolean spaced = false;
    for (String line : first.subList(1, first.size())) {
      if (cells(line).size() != width || line.chars().anyMatch(c -> "\t\"#,;|{".indexOf(c) >= 0)) {
        return false;
      }
      spaced |=
          cells(line).stream()
              .anyMatch(cell -> cell.contains(" ") && !Decimals.isNumber(Words.split(cell).get(0)));
    }
    return spaced && (corner == 0 || (corner == 1 && first.get(0).startsWith(" ")));
  }

  private static List<String> cells(String line) {
    return List.of(PrintedRows.GAP.split(line.strip(), -1));
  }

  @Override
  public @Nullable List<@Nullable String> next() throws IOException {
    if (!lines.nextData()) {
      return null;
    }
    List<@Nullable String> row = new ArrayList<>(lacksCorner ? List.of("") : List.of());
    lacksCorner = false;
    row.addAll(cells(lines.line()));
    return row;
  }

  @Override
  public long line() {
    return lines.number();
  }
}
