package dev.arcbreak.stream.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arcbreak.stream.util.Hashes;
import dev.arcbreak.stream.util.KeyTable;
import dev.arcbreak.stream.util.LongFile;
import java.util.List;
import java.util.Set;

/** What {@link LongFile} needs of the rows of one part. Noting a row allocates nothing. */
final class Excerpt {
  private static final int LONGEST = 64;
  private static final int LOW_BITS = 0xfff;
  private static final KeyTable WATCHED = new KeyTable(0);

  /** By a key's low bits. It spares nearly all rows the look-up. */
  private static final boolean[] MAY_BE_WATCHED = new boolean[LOW_BITS + 1];

  static {
    for (String name : LongFile.WATCHED) {
      long key = Hashes.ofName(name.getBytes(UTF_8), 0, name.length());
      WATCHED.add(key);
      MAY_BE_WATCHED[(int) key & LOW_BITS] = true;
    }
  }

  /** By the places of tail and head among the watched names, from 1; 0 stands for any other. */
  private final boolean[][] met = new boolean[WATCHED.size() + 1][WATCHED.size() + 1];

  private final byte[][] last = new byte[2][LONGEST];
  private final int[] lengths = new int[2];

  /** Notes a row that is not two plain numbers. */
  void note(long tail, long head) {
    if (MAY_BE_WATCHED[(int) tail & LOW_BITS] || MAY_BE_WATCHED[(int) head & LOW_BITS]) {
      met[WATCHED.find(tail) + 1][WATCHED.find(head) + 1] = true;
    }
  }

  /** Notes the latest row's tail, as end 0, or its head. */
  void noteLast(int end, byte[] bytes, int from, int to) {
    lengths[end] = Math.min(LONGEST, to - from);
    System.arraycopy(bytes, from, last[end], 0, lengths[end]);
  }

  List<String> last() {
    return List.of(
        new String(last[0], 0, lengths[0], UTF_8), new String(last[1], 0, lengths[1], UTF_8));
  }

  void addWatchedTo(Set<List<String>> pairs) {
    for (int pair = 1; pair < met.length * met.length; pair++) {
      if (met[pair / met.length][pair % met.length]) {
        pairs.add(List.of(name(pair / met.length), name(pair % met.length)));
      }
    }
  }

  private static String name(int place) {
    return place == 0 ? "" : LongFile.WATCHED.get(place - 1);
  }
}
