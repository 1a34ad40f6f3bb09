package dev.arcbreak.spark;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.LongList;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import scala.Tuple2;

/**
 * What one block has of one stretch: vertices, and their arcs that end in the same stretch.
 *
 * @param vertices each one's position above its name
 * @param ends the names of each arc's tail and head
 * @param weights empty where all arcs weigh 1
 * @param crossing the weight of the arcs into earlier stretches, which stay cut this round
 */
@DefaultSerializer(JavaSerializer.class)
record Parcel(int sender, long[] vertices, int[] ends, long[] weights, long crossing)
    implements Serializable {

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
        parcels.add(new Tuple2<>(stretch, all[stretch].from(block.index())));
      }
    }
    return parcels.iterator();
  }

  private static final class Contents {
    final LongList vertices = new LongList();
    final IntList ends = new IntList();
    final LongList weights = new LongList();
    long crossing;

    Parcel from(int sender) {
      return new Parcel(sender, vertices.toArray(), ends.toArray(), weights.toArray(), crossing);
    }

    void add(View view, int vertex, Stretches stretches, int stretch) {
      Block block = view.block();
      vertices.add((long) view.own()[vertex] << 32 | block.nameOf(vertex));
      for (int slot = block.start()[2 * vertex]; slot < block.start()[2 * vertex + 1]; slot++) {
        int reached = stretches.holding(view.across(slot));
        if (reached < stretch) {
          crossing += block.weight(slot);
        } else if (reached == stretch) {
          ends.add(block.nameOf(vertex));
          ends.add(block.ghostNames()[block.ghost()[slot]]);
          if (block.weights() != null) {
            weights.add(block.weight(slot));
          }
        }
      }
    }
  }
}
