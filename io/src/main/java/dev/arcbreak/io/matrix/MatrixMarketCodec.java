package dev.arcbreak.io.matrix;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.codec.Entities;
import dev.arcbreak.io.codec.LineCodec;
import dev.arcbreak.io.text.Lines;
import dev.arcbreak.io.text.Words;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Matrix Market. An entry that is not zero is an arc from its row to its column, and a symmetric
 * file implies the opposite arc too. A copy is always a general list of coordinates.
 */
public final class MatrixMarketCodec extends LineCodec {
  /** The format has no names, so those of a graph from elsewhere go into comments. */
  private static final String NAME = "%name";

  private static final String BANNER =
      "%%?matrixmarket matrix (coordinate|array(?! pattern)) (real|double|integer|unsigned-integer|pattern|complex) (general|symmetric|skew-symmetric|hermitian)";

  private record Entry(int row, int column, @Nullable String value, long line) {}

  /** An array goes column by column, but arcs are numbered row by row, so its entries wait. */
  private final List<Entry> waiting = new ArrayList<>();

  private boolean coordinates;
  private String field = "";
  private String symmetry = "";

  @Override
  public void read(Collector into) throws IOException {
    if (edit != null) {
      edit.refuseMarks();
    }
    Lines lines = new Lines(into.text);
    readBanner(lines, into);
    Map<Integer, String> labels = new HashMap<>();
    while (lines.next() && !lines.isData()) {
      String quoted = lines.count() > 2 && lines.field(0).equals(NAME) ? lines.from(2).strip() : "";
      if (quoted.length() > 1 && quoted.endsWith("\"")) {
        String name = Entities.decode(quoted.substring(1, quoted.length() - 1));
        labels.put((int) lines.wholeNumber(1) - 1, name);
      }
      echo(lines);
    }
    if (lines.count() != (coordinates ? 3 : 2) || lines.wholeNumber(lines.count() - 1) < 0) {
      String rest = coordinates ? ", columns and entries" : " and columns";
      throw lines.error("expected the numbers of rows" + rest + "; is the file cut short?");
    }
    int size = Collector.declaredVertices(lines, 0);
    if (lines.wholeNumber(1) != size) {
      throw lines.error("the matrix is not square, so it is not a graph's");
    }
    if (edit != null) {
      replace(lines, size + " " + size + " " + edit.writtenCount());
    }
    readEntries(lines, size, into);
    waiting.sort(Comparator.comparingInt(Entry::row));
    for (Entry entry : waiting) {
      addArc(entry, into);
    }
    if (lines.nextData()) {
      throw lines.error("there are more entries than the header declares; correct its count");
    }
    into.numberVertices(size);
    into.label(labels);
  }

  private void readBanner(Lines lines, Collector into) throws IOException {
    while (lines.next() && lines.count() == 0) {
      echo(lines);
    }
    List<String> words =
        Words.split(lines.count() == 0 ? "" : lines.line().toLowerCase(Locale.ROOT));
    if (!String.join(" ", words).matches(BANNER)) {
      throw lines.error(
          "expected a banner such as '%%MatrixMarket matrix coordinate real general'");
    }
    coordinates = words.get(2).equals("coordinate");
    field = words.get(3);
    symmetry = words.get(4);
    if (into.wantsWeights && (field.equals("complex") || symmetry.equals("skew-symmetric"))) {
      throw lines.error(
          "a complex or skew-symmetric matrix has entries that cannot be weights; give --unweighted to count arcs");
    } else if (!symmetry.equals("general")) {
      into.note(symmetry + ", so each entry off the diagonal is two opposite arcs");
    }
    replace(lines, "%%MatrixMarket matrix coordinate " + field + " general");
  }

  private void readEntries(Lines lines, int size, Collector into) throws IOException {
    boolean mirrored = !symmetry.equals("general");
    int valueField = coordinates ? 2 : 0;
    boolean pattern = field.equals("pattern");
    // A mirrored array has only the lower triangle, and a skew one not even the diagonal.
    int skipped = symmetry.equals("skew-symmetric") ? 1 : 0;
    long inArray = mirrored ? (size - skipped) * (size - skipped + 1L) / 2 : (long) size * size;
    long entries = coordinates ? Collector.declaredArcs(lines, 2) : inArray;
    int row = skipped - 1;
    int column = 0;
    for (long entry = 0; entry < entries; entry++) {
      if (!lines.nextData() || lines.count() < valueField + (pattern ? 0 : 1)) {
        throw into.cutShort(lines.number(), entry, entries + " entries");
      } else if (coordinates) {
        row = Collector.numberedVertex(lines, 0, size);
        column = Collector.numberedVertex(lines, 1, size);
      } else if (++row == size) {
        column++;
        row = mirrored ? column + skipped : 0;
      }
      String value = pattern ? null : lines.from(valueField).strip();
      if (value == null || !isZero(value)) {
        take(new Entry(row, column, value, lines.number()), into);
        if (mirrored && row != column) {
          take(new Entry(column, row, mirror(value), lines.number()), into);
        }
      }
    }
  }

  private boolean isZero(String value) {
    return field.equals("complex")
        ? Words.split(value).stream().allMatch(Matrices::isZero)
        : Matrices.isZero(value);
  }

  /** The entry across the diagonal: the same, its negative or its conjugate. */
  private @Nullable String mirror(@Nullable String value) {
    if (value == null || symmetry.equals("symmetric")) {
      return value;
    }
    String negated = symmetry.equals("hermitian") ? "(?<=\\s)(?=\\S)" : "(?<!\\S)(?=\\S)";
    return value.replaceAll(negated, "-").replace("--", "").replace("-+", "-");
  }

  private void take(Entry entry, Collector into) throws IOException {
    if (coordinates) {
      addArc(entry, into);
    } else {
      waiting.add(entry);
    }
  }

  private void addArc(Entry entry, Collector into) throws IOException {
    int arc = into.arcCount();
    into.arc(entry.row, entry.column, entry.value, entry.line);
    if (edit != null && edit.isWritten(arc)) {
      copy.append(entry(edit, arc, entry.value == null ? "" : " " + entry.value));
    }
  }

  private static String entry(Edit edit, int arc, String rest) {
    return (edit.tail(arc) + 1) + " " + (edit.head(arc) + 1) + rest + "\n";
  }

  @Override
  public void write(Edit whole, Writer out) throws IOException {
    whole.refuseMarks();
    if (Arrays.stream(whole.written()).anyMatch(arc -> whole.graph.weight(arc).signum() == 0)) {
      whole.lose("arcs of weight 0 are not read back, since a zero entry is no arc");
    }
    int size = whole.graph.vertexCount();
    String kind = whole.graph.isWeighted() ? "real" : "pattern";
    out.append("%%MatrixMarket matrix coordinate " + kind + " general\n");
    for (int vertex = 0; vertex < size; vertex++) {
      out.append(
          NAME + " " + (vertex + 1) + " " + Entities.quoted(whole.names.get(vertex), true) + "\n");
    }
    out.append(size + " " + size + " " + whole.writtenCount() + "\n");
    for (int arc : whole.written()) {
      out.append(entry(whole, arc, whole.weight(" ", arc, "")));
    }
  }
}
