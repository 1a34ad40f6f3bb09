package dev.arcbreak.stream.frame;

import dev.arcbreak.stream.StreamException;
import dev.arcbreak.stream.util.KeyTable;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;

/** The names behind hashed keys, packed into one array. Plain numbers need no entry. */
public final class Names implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MAX_BYTES = 1_400_000_000;

  /** Where each name ends; it starts where the row before it ends. */
  private final KeyTable ends = new KeyTable(1);

  private byte[] text = new byte[0];
  private int used;

  void add(long key, String name) {
    if (ends.find(key) >= 0) {
      return;
    }
    byte[] bytes = name.getBytes(StandardCharsets.UTF_8);
    if (bytes.length > MAX_BYTES - used) {
      throw new StreamException("the names take more than 1.4 GB; number the vertices instead");
    }
    int end = used + bytes.length;
    if (end > text.length) {
      text = Arrays.copyOf(text, end + end / 2);
    }
    System.arraycopy(bytes, 0, text, used, bytes.length);
    used = end;
    ends.set(ends.add(key), 0, end);
  }

  void addAll(Names other) {
    for (int row = 0; row < other.ends.size(); row++) {
      add(other.ends.key(row), other.of(other.ends.key(row)));
    }
  }

  static long words(long count, long bytes) {
    return count == 0 ? 0 : KeyTable.words(count, 1) + bytes * 3 / 2 / Long.BYTES + 1;
  }

  public long words() {
    return words(ends.size(), used);
  }

  public String of(long key) {
    int row = key < 0 ? ends.find(key) : -1;
    if (row < 0) {
      return Long.toString(key);
    }
    int start = row == 0 ? 0 : (int) ends.get(row - 1, 0);
    return new String(text, start, (int) ends.get(row, 0) - start, StandardCharsets.UTF_8);
  }

  /** A view that makes each string when asked, so a long answer takes one word an entry. */
  public List<String> of(long[] keys) {
    return new AbstractList<>() {
      @Override
      public String get(int index) {
        return of(keys[index]);
      }

      @Override
      public int size() {
        return keys.length;
      }
    };
  }
}
