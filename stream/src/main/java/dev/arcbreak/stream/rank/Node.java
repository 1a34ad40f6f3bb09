package dev.arcbreak.stream.rank;

/** A node of the recursion: the positions from {@code start} up to, but without, {@code end}. */
record Node(int start, int end) {
  int size() {
    return end - start;
  }

  boolean holds(int position) {
    return position >= start && position < end;
  }
}
