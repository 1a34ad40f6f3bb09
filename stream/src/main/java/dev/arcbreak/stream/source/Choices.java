package dev.arcbreak.stream.source;

import dev.arcbreak.io.text.Reading;
import java.nio.charset.Charset;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the caller said about the files; null or 0 leaves a choice to detection. */
final class Choices {
  boolean unweighted;
  @Nullable Boolean header;
  @Nullable String from;
  @Nullable String to;
  @Nullable String weight;
  @Nullable Charset encoding;
  char delimiter;
  char decimalMark;

  Reading columns() {
    return Reading.OPEN
        .with("from", from)
        .with("to", to)
        .with("weight", weight)
        .with("header", header)
        .with("unweighted", unweighted)
        .with("delimiter", Reading.nameOf(delimiter))
        .with("decimal", decimalMark == 0 ? null : decimalMark);
  }

  /** Returns a changed copy. */
  Choices with(Consumer<Choices> change) {
    Choices next = new Choices();
    next.unweighted = unweighted;
    next.header = header;
    next.from = from;
    next.to = to;
    next.weight = weight;
    next.encoding = encoding;
    next.delimiter = delimiter;
    next.decimalMark = decimalMark;
    change.accept(next);
    return next;
  }
}
