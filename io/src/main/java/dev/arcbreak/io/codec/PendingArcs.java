package dev.arcbreak.io.codec;

import dev.arcbreak.io.source.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Arcs held back because something later in the file may still change them. */
public final class PendingArcs {
  private int[] ends = new int[32];
  private long[] lines = new long[16];
  private final List<@Nullable String> weights = new ArrayList<>();

  public int size() {
    return weights.size();
  }

  public void add(int from, int to, @Nullable String weight, long line) {
    int index = size();
    if (index == lines.length) {
      lines = Arrays.copyOf(lines, index + (index >> 1));
      ends = Arrays.copyOf(ends, 2 * lines.length);
    }
    ends[2 * index] = from;
    ends[2 * index + 1] = to;
    lines[index] = line;
    weights.add(weight);
  }

  public int from(int index) {
    return ends[2 * index];
  }

  public int to(int index) {
    return ends[2 * index + 1];
  }

  public @Nullable String weight(int index) {
    return weights.get(index);
  }

  public long line(int index) {
    return lines[index];
  }

  public void setWeight(int index, @Nullable String weight, long line) {
    weights.set(index, weight);
    lines[index] = line;
  }

  /** Adds them all, with the vertices that their ends stand for. */
  public void addTo(Collector into, IntUnaryOperator vertexOf) throws InputException {
    for (int i = 0; i < size(); i++) {
      into.arc(vertexOf.applyAsInt(from(i)), vertexOf.applyAsInt(to(i)), weights.get(i), lines[i]);
    }
  }
}
