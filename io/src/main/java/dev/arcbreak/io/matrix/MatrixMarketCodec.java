package dev.arcbreak.io.matrix;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.codec.Entities;
import dev.arcbreak.io.codec.LineCodec;
import dev.arcbreak.io.codec.PendingArcs;
import dev.arcbreak.io.text.Lines;
import dev.arcbreak.io.text.Words;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Matrix Market. An entry that is not zero is an arc from its row to its column, and a symmetric
 * file implies the opposite arc too. A copy is always a general list of coordinates.
 */
public final class MatrixMarketCodec extends LineCodec {
  /** The format has no names, so those of a graph from elsewhere go into comments. */
  private static final String NAME = "%name";

  private final Map<Integer, String> labels = new HashMap<>();
  private String field = "";
  private String symmetry = "";

  @Override
  public void read(Collector into) throws IOException {
    if (edit != null) {
      edit.refuseMarks();
    }
    Lines lines = new Lines(into.text);
    boolean coordinates = readBanner(lines, into);
    while (lines.next() && !lines.isData()) {
      String quoted = lines.count() > 2 && lines.field(0).equals(NAME) ? lines.from(2).strip() : "";
      if (quoted.length() > 1 && quoted.endsWith("\"")) {
        labels.put(
            (int) lines.wholeNumber(1) - 1,
            Entities.decode(quoted.substring(1, quoted.length() - 1)));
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
    if (coordinates) {
      readCoordinates(lines, size, Collector.declaredArcs(lines, 2), into);
    } else {
      readArray(lines, size, into);
    }
    if (lines.nextData()) {
      throw lines.error("there are more entries than the header declares; correct its count");
    }
    into.numberVertices(size);
    if (!labels.isEmpty()) {
      into.label(labels::get);
    }
  }

  private boolean readBanner(Lines lines, Collector into) throws IOException {
    while (lines.next() && lines.count() == 0) {
      copy.append(lines.ending());
    }
    String banner =
        lines.count() == 0
            ? ""
            : String.join(" ", Words.split(lines.line())).toLowerCase(Locale.ROOT);
    Matcher words =
        Pattern.compile(
                "%%?matrixmarket matrix (coordinate|array) (real|double|integer|unsigned-integer|pattern|complex) (general|symmetric|skew-symmetric|hermitian)")
            .matcher(banner);
    if (!words.matches() || banner.contains("array pattern")) {
      throw lines.error(
          "expected a banner such as '%%MatrixMarket matrix coordinate real general'");
    }
    field = words.group(2);
    symmetry = words.group(3);
    if (into.wantsWeights() && (field.equals("complex") || symmetry.equals("skew-symmetric"))) {
      throw lines.error(
          "a complex or skew-symmetric matrix has entries that cannot be weights; give --unweighted to count arcs");
    }
    if (!symmetry.equals("general")) {
      into.note(symmetry + ", so each entry off the diagonal is two opposite arcs");
    }
    replace(lines, "%%MatrixMarket matrix coordinate " + field + " general");
    return words.group(1).equals("coordinate");
  }

  private void readCoordinates(Lines lines, int size, long entries, Collector into)
      throws IOException {
    boolean pattern = field.equals("pattern");
    boolean mirrored = !symmetry.equals("general");
    for (long entry = 0; entry < entries; entry++) {
      nextEntry(lines, entry, entries, pattern ? 2 : 3, into);
      int row = Collector.numberedVertex(lines, 0, size);
      int column = Collector.numberedVertex(lines, 1, size);
      String value = pattern ? null : lines.from(2).strip();
      if (value == null || !isZero(value)) {
        addArc(row, column, value, lines.number(), into);
        if (mirrored && row != column) {
          addArc(column, row, mirror(value), lines.number(), into);
        }
      }
    }
  }

  /** An array goes column by column, but arcs are numbered row by row. */
  private void readArray(Lines lines, int size, Collector into) throws IOException {
    boolean mirrored = !symmetry.equals("general");
    int skipped = symmetry.equals("skew-symmetric") ? 1 : 0;
    long entries =
        mirrored ? (long) (size - skipped) * (size - skipped + 1) / 2 : (long) size * size;
    PendingArcs pending = new PendingArcs();
    long entry = 0;
    for (int column = 0; column < size; column++) {
      for (int row = mirrored ? column + skipped : 0; row < size; row++) {
        nextEntry(lines, entry++, entries, 1, into);
        String value = lines.from(0).strip();
        if (!isZero(value)) {
          pending.add(row, column, value, lines.number());
          if (mirrored && row != column) {
            pending.add(column, row, mirror(value), lines.number());
          }
        }
      }
    }
    for (long place :
        IntStream.range(0, pending.size())
            .mapToLong(i -> (long) pending.from(i) << 32 | i)
            .sorted()
            .toArray()) {
      int i = (int) place;
      addArc(pending.from(i), pending.to(i), pending.weight(i), pending.line(i), into);
    }
  }

  private static void nextEntry(Lines lines, long done, long entries, int fields, Collector into)
      throws IOException {
    if (!lines.nextData() || lines.count() < fields) {
      throw into.cutShort(lines.number(), done, entries + " entries");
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
    List<String> parts = Words.split(value);
    for (int i = symmetry.equals("hermitian") ? 1 : 0; i < parts.size(); i++) {
      String part = parts.get(i);
      parts.set(
          i,
          part.startsWith("-")
              ? part.substring(1)
              : "-" + part.substring(part.startsWith("+") ? 1 : 0));
    }
    return String.join(" ", parts);
  }

  private void addArc(int row, int column, @Nullable String value, long line, Collector into)
      throws IOException {
    int arc = into.arcCount();
    into.arc(row, column, value, line);
    if (edit != null && edit.isWritten(arc)) {
      copy.append(entry(edit, arc, value == null ? "" : " " + value));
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
