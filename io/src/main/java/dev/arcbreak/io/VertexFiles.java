package dev.arcbreak.io;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.io.text.Lines;
import dev.arcbreak.io.text.TableWriter;
import dev.arcbreak.io.text.Text;
import java.io.IOException;
import java.util.BitSet;
import java.util.Locale;
import java.util.Set;

/** Reads a file that lists some of a graph's vertices. */
public final class VertexFiles {
  private static final Set<String> HEADINGS = Set.of("vertex", "node", "name", "id", "keep");

  private VertexFiles() {}

  /**
   * Returns the listed vertices, ascending. A line holds one name, quoted or not, or several with
   * blanks or commas between them. Empty lines, comments from {@code #} and a heading are skipped.
   *
   * @throws InputException if the file cannot be read, or names a vertex that the graph lacks
   */
  public static int[] read(Source file, NamedGraph graph) throws IOException {
    VertexNames names = new VertexNames(graph);
    BitSet listed = new BitSet();
    try (Text text = graph.open(file)) {
      for (Lines lines = new Lines(text); lines.next(); ) {
        String line = lines.line();
        String whole = unquoted(line.strip());
        if (!line.isBlank() && names.find(whole) >= 0) {
          listed.set(names.find(whole));
        } else if (!(listed.isEmpty() && HEADINGS.contains(whole.toLowerCase(Locale.ROOT)))
            && !addWords(line, names, listed)) {
          throw lines.error(names.describeUnknown(whole));
        }
      }
    }
    return listed.stream().toArray();
  }

  private static boolean addWords(String line, VertexNames names, BitSet listed) {
    for (String word : line.split("[\\s,;]+", -1)) {
      int vertex = word.isEmpty() ? VertexNames.UNKNOWN : names.find(unquoted(word));
      if (vertex >= 0) {
        listed.set(vertex);
      } else if (!word.isEmpty()) {
        return word.startsWith("#");
      }
    }
    return true;
  }

  private static String unquoted(String name) {
    boolean quoted = name.length() > 1 && name.startsWith("\"") && name.endsWith("\"");
    return TableWriter.unguard(
        quoted ? name.substring(1, name.length() - 1).replaceAll("[\\\\\"]\"", "\"") : name);
  }
}
