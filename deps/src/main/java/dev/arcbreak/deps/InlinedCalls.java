package dev.arcbreak.deps;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The calls that Kotlin's compiler replaced by the function's code. It gives that code lines past
 * the end of the file, and maps them back in a source map (JSR 45): the stratum {@code Kotlin} to
 * the function's class, and {@code KotlinDebug} to the line of the call.
 */
final class InlinedCalls {
  private static final Pattern ENTRY =
      Pattern.compile(
          "(?m)^(?:\\*S (?<stratum>.*)|\\+ (?<id>\\d+) .*\\n(?<owner>.*)"
              + "|(?<source>\\d{1,9})#(?<file>\\d+)(?:,(?<count>\\d{1,9}))?:(?<first>\\d{1,9}).*)$");

  static final InlinedCalls NONE = new InlinedCalls("");

  /** The owner has slashes, and the line is 0 if unknown. */
  record Call(String owner, int line) {}

  private record Lines(String owner, int end) {}

  private final NavigableMap<Integer, Lines> foreign = new TreeMap<>();
  private final NavigableMap<Integer, Integer> callLines = new TreeMap<>();

  InlinedCalls(String sourceMap) {
    Map<String, String> owners = new HashMap<>();
    String stratum = "";
    for (Matcher entry = ENTRY.matcher(sourceMap); entry.find(); ) {
      if (entry.group("stratum") != null) {
        stratum = entry.group("stratum");
      } else if (entry.group("id") != null) {
        owners.putIfAbsent(entry.group("id"), entry.group("owner"));
      } else if (stratum.equals("KotlinDebug")) {
        callLines.put(number(entry, "first"), number(entry, "source"));
      } else if (stratum.equals("Kotlin") && !isOwnCode(entry)) {
        int first = number(entry, "first");
        String owner = owners.getOrDefault(entry.group("file"), "");
        foreign.put(first, new Lines(owner, first + number(entry, "count")));
      }
    }
  }

  /** The file's own lines map to themselves. */
  private static boolean isOwnCode(Matcher entry) {
    return entry.group("file").equals("1") && entry.group("source").equals(entry.group("first"));
  }

  private static int number(Matcher entry, String group) {
    return entry.group(group) == null ? 1 : Integer.parseInt(entry.group(group));
  }

  /** The call that the code of a line stands for, or null for the file's own code. */
  @Nullable Call behind(int line) {
    Map.Entry<Integer, Lines> lines = foreign.floorEntry(line);
    if (lines == null || line >= lines.getValue().end()) {
      return null;
    }
    Map.Entry<Integer, Integer> call = callLines.floorEntry(line);
    return new Call(lines.getValue().owner(), call == null ? 0 : call.getValue());
  }
}
