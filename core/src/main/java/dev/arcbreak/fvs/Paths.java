package dev.arcbreak.fvs;

import dev.arcbreak.graph.Cycles;
import dev.arcbreak.graph.IntList;

/** For each arc of an {@link EditableGraph}, the path of the input that it stands for. */
final class Paths {
  /** An arc of the input, or else the arc that the path begins with. */
  private final IntList front = new IntList();

  /** The arc that the path ends with, or none for an arc of the input. */
  private final IntList back = new IntList();

  private final IntList pending = new IntList();

  /** Says that the next arc is this one of the input. */
  void addInput(int inputArc) {
    addJoined(inputArc, EditableGraph.NONE);
  }

  /** Says that the next arc is these two in a row. */
  void addJoined(int first, int second) {
    front.add(first);
    back.add(second);
  }

  /** Appends an arc's path to the open cycle. */
  void expand(int arc, Cycles into) {
    pending.add(arc);
    while (!pending.isEmpty()) {
      int part = pending.removeLast();
      if (back.get(part) == EditableGraph.NONE) {
        into.extend(front.get(part));
      } else {
        pending.add(back.get(part));
        pending.add(front.get(part));
      }
    }
  }
}
