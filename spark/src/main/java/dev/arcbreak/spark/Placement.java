package dev.arcbreak.spark;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import dev.arcbreak.graph.Groups;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import scala.Tuple2;

/**
 * The new positions that one stretch returns to one block.
 *
 * @param tally the stretch's in one of its placements, and nothing in the others
 */
@DefaultSerializer(JavaSerializer.class)
record Placement(int[] vertices, int[] positions, Tally tally) implements Serializable {

  static Iterator<Tuple2<Integer, Placement>> of(
      Windows.Solved solved, int stretch, Stretches stretches, int blockCount) {
    int[] names = solved.names();
    Groups byOwner =
        Groups.of(blockCount, Arrays.stream(names).map(name -> name % blockCount).toArray());
    List<Tuple2<Integer, Placement>> placements = new ArrayList<>();
    for (int block = 0; block < blockCount; block++) {
      int[] ranks = byOwner.members(block);
      if (ranks.length > 0) {
        Placement placement =
            new Placement(
                Arrays.stream(ranks).map(rank -> names[rank] / blockCount).toArray(),
                Arrays.stream(ranks)
                    .map(rank -> stretches.position(stretch, rank, names.length))
                    .toArray(),
                placements.isEmpty() ? solved.tally() : Tally.NONE);
        placements.add(new Tuple2<>(block, placement));
      }
    }
    return placements.iterator();
  }

  /** Fills in the positions of a block's vertices, and returns the tallies that came with them. */
  static Tally unpack(List<Placement> placements, int[] positions) {
    Tally sum = Tally.NONE;
    for (Placement placement : placements) {
      for (int i = 0; i < placement.vertices.length; i++) {
        positions[placement.vertices[i]] = placement.positions[i];
      }
      sum = sum.plus(placement.tally);
    }
    return sum;
  }
}
