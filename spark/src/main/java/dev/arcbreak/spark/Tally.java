package dev.arcbreak.spark;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;

/** The cost of some stretches, and the most that any one of their windows held. */
@DefaultSerializer(JavaSerializer.class)
record Tally(long cost, int windowVertices, int windowArcs) implements Serializable {
  static final Tally NONE = new Tally(0, 0, 0);

  Tally plus(Tally other) {
    return new Tally(
        cost + other.cost,
        Math.max(windowVertices, other.windowVertices),
        Math.max(windowArcs, other.windowArcs));
  }
}
