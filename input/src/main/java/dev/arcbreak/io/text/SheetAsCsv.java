package dev.arcbreak.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.stream.Collectors;

/** Spells a sheet for the readers that take only text. */
final class SheetAsCsv {
  private SheetAsCsv() {}

  static InputStream of(SheetRows sheet) {
    StringBuilder text = new StringBuilder();
    long lines = 0;
    for (var row = sheet.next(); row != null; row = sheet.next()) {
      text.append("\n".repeat((int) (sheet.line() - 1 - lines)));
      lines = sheet.line();
      text.append(
          row.stream()
              .map(String::valueOf)
              .map(c -> c.matches("[^,\"\r\n]*") ? c : '"' + c.replace("\"", "\"\"") + '"')
              .collect(Collectors.joining(",", "", "\n")));
    }
    sheet.rewind();
    return new ByteArrayInputStream(text.toString().getBytes(UTF_8));
  }
}
