package dev.arcbreak.dense;

import dev.arcbreak.graph.Rng;
import java.util.Arrays;

/** Mixes two orders into a third. For one thread. */
final class Crossover {
  private final Rng rng;
  private final boolean[] marked;

  Crossover(int size, Rng rng) {
    this.rng = rng;
    this.marked = new boolean[size];
  }

  /** Writes a mix into {@code child}, by a rule drawn at random. */
  void mix(Arrangement mother, Arrangement father, int[] child) {
    for (int place = 0; place < child.length; place++) {
      child[place] = mother.vertexAt(place);
    }
    switch (rng.nextInt(8)) {
      case 4 -> takeHalf(father, child);
      case 5, 6 -> takeStretch(mother, father, child);
      case 7 -> swapBlocks(mother, child);
      default -> takeCycles(mother, father, child);
    }
  }

  /** Cycle crossover: every vertex keeps the place that it has in one of the parents. */
  private void takeCycles(Arrangement mother, Arrangement father, int[] child) {
    Arrays.fill(marked, false);
    for (int first = 0; first < child.length; first++) {
      boolean fromFather = !marked[first] && rng.nextBoolean();
      for (int place = first; !marked[place]; place = mother.placeOf(father.vertexAt(place))) {
        marked[place] = true;
        if (fromFather) {
          child[place] = father.vertexAt(place);
        }
      }
    }
  }

  private void takeHalf(Arrangement father, int[] child) {
    for (int v = 0; v < marked.length; v++) {
      marked[v] = rng.nextBoolean();
    }
    reorderMarked(father, child);
  }

  private void takeStretch(Arrangement mother, Arrangement father, int[] child) {
    int length = drawLength();
    int first = rng.nextInt(child.length + length) - length;
    for (int place = 0; place < child.length; place++) {
      marked[mother.vertexAt(place)] = place >= first && place < first + length;
    }
    reorderMarked(father, child);
  }

  /** A mutation: vertices that hold each other in place can only move together. */
  private void swapBlocks(Arrangement mother, int[] child) {
    int length = drawLength();
    int first = rng.nextInt(child.length - length + 1);
    int shift = 1 + rng.nextInt(length - 1);
    for (int i = 0; i < length; i++) {
      child[first + i] = mother.vertexAt(first + (i + shift) % length);
    }
  }

  /** From 2 to the size, short lengths being the likeliest. */
  private int drawLength() {
    return 2 + (int) ((marked.length - 1) * rng.nextDouble() * rng.nextDouble());
  }

  /** Order-based crossover: the marked vertices trade places to stand as in the father. */
  private void reorderMarked(Arrangement father, int[] child) {
    int next = 0;
    for (int place = 0; place < child.length; place++) {
      if (marked[child[place]]) {
        while (!marked[father.vertexAt(next)]) {
          next++;
        }
        child[place] = father.vertexAt(next++);
      }
    }
  }
}
