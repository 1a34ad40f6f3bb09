package dev.arcbreak.polish;

import dev.arcbreak.graph.IntList;

/**
 * A list of the numbers below a count, in which items can move and any two compare in constant
 * time, by labels that rise along it. Where labels run out, a stretch around the spot is labelled
 * afresh, after Dietz and Sleator, "Two algorithms for maintaining order in a list" (STOC 1987).
 */
public final class OrderedList {
  /** Above every item's label, and above the square of any count. */
  static final long TOP = 1L << 61;

  private final int front;
  private final int back;
  private final int[] previous;
  private final int[] next;
  private final long[] label;

  /** Begins in ascending order. */
  public OrderedList(int count) {
    back = count;
    front = count + 1;
    previous = new int[count + 2];
    next = new int[count + 2];
    label = new long[count + 2];
    for (int item = 0; item <= count; item++) {
      link(item == 0 ? front : item - 1, item);
    }
    label[back] = TOP;
    relabel(front, back, count);
  }

  public long label(int item) {
    return label[item];
  }

  /** The item that follows, or a mark that stands for the end. */
  int next(int item) {
    return next[item];
  }

  /** Puts the items, in their given order, just before one that is not among them. */
  void moveBefore(int anchor, IntList items) {
    for (int i = 0; i < items.size(); i++) {
      link(previous[items.get(i)], next[items.get(i)]);
    }
    int before = previous[anchor];
    for (int i = 0; i < items.size(); i++) {
      link(previous[anchor], items.get(i));
      link(items.get(i), anchor);
    }
    int after = anchor;
    long between = items.size();
    while (label[after] - label[before] <= (between + 1) * (between + 1)) {
      if (before != front) {
        before = previous[before];
        between++;
      }
      if (after != back) {
        after = next[after];
        between++;
      }
    }
    relabel(before, after, between);
  }

  /** Puts an item just after another, or first if that is -1. */
  public void moveAfter(int anchor, int item) {
    int following = next[anchor < 0 ? front : anchor];
    if (following != item) {
      IntList alone = new IntList();
      alone.add(item);
      moveBefore(following, alone);
    }
  }

  private void link(int first, int second) {
    next[first] = second;
    previous[second] = first;
  }

  private void relabel(int before, int after, long between) {
    long step = (label[after] - label[before]) / (between + 1);
    for (int item = next[before]; item != after; item = next[item]) {
      label[item] = label[previous[item]] + step;
    }
  }

  public int[] toArray() {
    int[] items = new int[back];
    for (int i = 0, item = next[front]; i < items.length; i++, item = next[item]) {
      items[i] = item;
    }
    return items;
  }
}
