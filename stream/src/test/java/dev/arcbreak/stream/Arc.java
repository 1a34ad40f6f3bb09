package dev.arcbreak.stream;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** An arc of a test input, which keeps its id however the input is split. */
public record Arc(long from, long to, double weight, long id) implements Serializable {
  /** All arcs of a source in its own order, self-loops aside. */
  public static List<Arc> listOf(ArcSource source) {
    return PassRunner.over(source, StreamOptions.defaults()).run(new Listing());
  }

  public static ArcSource sourceOf(List<Arc> arcs) {
    return (part, sink) -> arcs.forEach(arc -> sink.add(arc.from, arc.to, arc.weight, arc.id));
  }

  /** Random arcs with whole weights; pairs may repeat. */
  public static List<Arc> random(Random random, int vertices, int count, int maxWeight) {
    List<Arc> arcs = new ArrayList<>();
    for (int id = 0; id < count; id++) {
      int from = random.nextInt(vertices);
      int to = (from + 1 + random.nextInt(vertices - 1)) % vertices;
      arcs.add(new Arc(from, to, 1 + random.nextInt(maxWeight), id));
    }
    return arcs;
  }

  private record Listing() implements Pass<ArrayList<Arc>> {
    @Override
    public ArrayList<Arc> init() {
      return new ArrayList<>();
    }

    @Override
    public void accept(ArrayList<Arc> state, ArcBatch arcs) {
      for (int i = 0; i < arcs.size(); i++) {
        state.add(new Arc(arcs.from()[i], arcs.to()[i], arcs.weights()[i], arcs.ids()[i]));
      }
    }

    @Override
    public ArrayList<Arc> merge(ArrayList<Arc> one, ArrayList<Arc> other) {
      throw new UnsupportedOperationException();
    }

    @Override
    public boolean needsSequence() {
      return true;
    }
  }
}
