package dev.arcbreak.io.columns;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The usual headings. */
public final class Headers {
  private Headers() {}

  public static boolean isUsual(String heading) {
    return Vocabulary.FROM.names(heading)
        || Vocabulary.TO.names(heading)
        || Vocabulary.WEIGHT.names(heading);
  }

  public static boolean nameEnds(List<String> header) {
    return LayoutFinder.namesEnds(header);
  }

  public static int indexOf(List<String> header, @Nullable String name) {
    return name == null ? -1 : Vocabulary.indexOf(header, name);
  }
}
