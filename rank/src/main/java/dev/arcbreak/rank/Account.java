package dev.arcbreak.rank;

import dev.arcbreak.io.text.Reading;
import java.util.List;
import java.util.stream.Stream;

/**
 * How results were read.
 *
 * @param reading the words that were given and those that the file settled, with the format
 * @param notes what was taken, and what was left unused
 */
record Account(Reading reading, List<String> notes, List<String> warnings) {
  static Account of(String format) {
    return new Account(Reading.OPEN.with("format", format), List.of(), List.of());
  }

  Account noting(List<String> more) {
    return new Account(reading, Stream.concat(notes.stream(), more.stream()).toList(), warnings);
  }

  Account with(String word, Object value) {
    return new Account(reading.with(word, value), notes, warnings);
  }
}
