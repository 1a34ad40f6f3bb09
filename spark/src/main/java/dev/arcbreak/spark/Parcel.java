package dev.arcbreak.spark;

import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.LongList;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import scala.Tuple2;

/** What one block has of one stretch: vertices, and their arcs that end in the same stretch. */
final class Parcel implements Serializable {
  private static final long serialVersionUID = 1;

  final int sender;

  /** Each vertex's position above its name. */
  final long[] vertices;

  /** The names of each arc's tail and head. */
  final int[] ends;

  /** Each arc's weight; empty where all weigh 1. */
  final long[] weights;

  /** The weight of these vertices' arcs into earlier stretches, which stay cut this round. */
  final long crossing;

  private Parcel(int sender, Contents contents) {
    this.sender = sender;
    vertices = contents.vertices.toArray();
    ends = contents.ends.toArray();
    weights = contents.weights.toArray();
    crossing = contents.crossing;
  }

  /** Divides a view of the positions among the stretches. */
  static Iterator<Tuple2<Integer, Parcel>> pack(View view, Stretches stretches) {
    Block block = view.block();
    Contents[] all = new Contents[stretches.count()];
    for (int vertex = 0; vertex < block.vertexCount(); vertex++) {
      if (block.degree(vertex) > 0) {
        int stretch = stretches.holding(view.own()[vertex]);
        if (all[stretch] == null) {
          all[stretch] = new Contents();
        }
        all[stretch].add(view, vertex, stretches, stretch);
      }
    }
    List<Tuple2<Integer, Parcel>> parcels = new ArrayList<>();
    for (int stretch = 0; stretch < all.length; stretch++) {
      if (all[stretch] != null) {
        parcels.add(new Tuple2<>(stretch, new Parcel(block.index, all[stretch])));
      }
    }
    return parcels.iterator();
  }

  private static final class Contents {
    final LongList vertices = new LongList();
    final IntList ends = new IntList();
    final LongList weights = new LongList();
    long crossing;

    void add(View view, int vertex, Stretches stretches, int stretch) {
      Block block = view.block();
      vertices.add((long) view.own()[vertex] << 32 | block.nameOf(vertex));
      for (int slot = block.start[2 * vertex]; slot < block.start[2 * vertex + 1]; slot++) {
        int reached = stretches.holding(view.across(slot));
        if (reached < stretch) {
          crossing += block.weight(slot);
        } else if (reached == stretch) {
          ends.add(block.nameOf(vertex));
          ends.add(block.ghostNames[block.ghost[slot]]);
          if (block.weights != null) {
            weights.add(block.weights[slot]);
          }
        }
      }
    }
  }
}
