package dev.arcbreak.io.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lines whose fields stand between blanks, without comments and the remarks that end them. */
final class BlankRows implements Rows {
  private final Lines lines;
  private final boolean quotesAll;

  BlankRows(Text text, boolean quotesAll) {
    this.lines = new Lines(text);
    this.quotesAll = quotesAll;
  }

  @Override
  public @Nullable List<@Nullable String> next() throws IOException {
    if (!lines.nextData()) {
      return null;
    }
    List<@Nullable String> fields = new ArrayList<>();
    for (int field = 0; field < lines.count(); field++) {
      boolean quoted = Quotes.join(lines, field, quotesAll);
      String word = lines.field(field);
      if (fields.size() >= 2 && word.startsWith("{")) {
        fields.add(Words.dictionaryWeight(lines.from(field)));
        break;
      } else if (word.equals("#")
          || (field == 0 && word.equals("//"))
          || (fields.size() >= 2 && word.startsWith("#"))) {
        break;
      } else if (field != 1 || lines.count() == 2 || !word.equals("->")) {
        fields.add(quoted ? word.substring(1, word.length() - 1) : word);
      }
    }
    return fields;
  }

  @Override
  public long line() {
    return lines.number();
  }
}
