package dev.arcbreak.rank;

import dev.arcbreak.io.columns.Columns;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.rank.Headings.Pair;
import java.util.List;

/** Looks up the columns that options give by heading or by number from 1. */
record GivenColumns(List<String> header, int width) {
  Pair columns(String flag, List<String> names) {
    Pair pair = new Pair(column(flag, names.get(0)), column(flag, names.get(names.size() - 1)));
    if (names.size() > 1 && pair.first() == pair.second()) {
      throw new IllegalArgumentException(flag + " must name two different columns");
    }
    return pair;
  }

  int column(String flag, String name) {
    int column = indexOf(header, name);
    if (column < 0 && (number(name) < 1 || number(name) > width)) {
      throw new IllegalArgumentException(
          "there is no column "
              + InputException.quote(name)
              + " for "
              + flag
              + Columns.choices(header, width));
    }
    return column < 0 ? number(name) - 1 : column;
  }

  static int number(String name) {
    return name.strip().matches("\\d{1,9}") ? Integer.parseInt(name.strip()) : -1;
  }

  static int indexOf(List<String> row, String name) {
    int column = row.indexOf(name);
    return column >= 0 || Words.key(name).isEmpty()
        ? column
        : row.stream().map(Words::key).toList().indexOf(Words.key(name));
  }
}
