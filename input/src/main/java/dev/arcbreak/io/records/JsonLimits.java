package dev.arcbreak.io.records;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.arcbreak.io.text.Lines;

/** The limits under which all JSON input is parsed, and the words for its faults. */
public final class JsonLimits {
  private static final int MAX_DEPTH = 500;

  private JsonLimits() {}

  @SuppressWarnings("exports") // The modules that see this package require the parser themselves.
  public static JsonFactory factory() {
    return factory(false);
  }

  /**
   * A copy is patched in place, which comments and trailing commas would upset, so it takes none.
   */
  @SuppressWarnings("exports")
  public static JsonFactory factory(boolean forCopy) {
    StreamReadConstraints limits =
        StreamReadConstraints.builder()
            .maxNestingDepth(MAX_DEPTH)
            .maxStringLength(Lines.MAX_LINE)
            .maxNameLength(Lines.MAX_LINE)
            .build();
    // Python writes NaN and Infinity, which matter only if they stand for a weight.
    return JsonFactory.builder()
        .streamReadConstraints(limits)
        .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
        .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
        .configure(JsonReadFeature.ALLOW_JAVA_COMMENTS, !forCopy)
        .configure(JsonReadFeature.ALLOW_TRAILING_COMMA, !forCopy)
        .build();
  }

  /** Tells whether a text begins with one of these characters, or with a comment. */
  public static boolean mayBeginWith(String openings, String text) {
    String start = text.stripLeading();
    return start.startsWith("//")
        || start.startsWith("/*")
        || (!start.isEmpty() && openings.indexOf(start.charAt(0)) >= 0);
  }

  /** Says what is wrong, and what to do. A text that is being copied has been read once. */
  @SuppressWarnings("exports")
  public static String explain(JsonProcessingException fault, boolean forCopy) {
    if (forCopy) {
      return "JSON with comments or trailing commas cannot be written back; take them out, or write .csv or .dot instead";
    }
    String reason = String.valueOf(fault.getOriginalMessage());
    if (fault instanceof StreamConstraintsException) {
      return "JSON may be nested "
          + MAX_DEPTH
          + " deep, with strings of 16 MiB and numbers of 1,000 digits, and no more";
    }
    String cause = reason.replaceFirst("(?s)(:| \\((?!')).*", "").replace("('", "'");
    return reason.contains("end-of-input")
        ? "the JSON ends too early; is the file cut short?"
        : "the JSON is malformed (" + cause + "); correct it or export it again";
  }
}
