package dev.arcbreak.report;

import dev.arcbreak.report.Tangle.Link;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Places a tangle in layers, in the usual steps: longest paths give the layers, a link gets a spot
 * in each layer that it passes, sweeps by barycentre lessen crossings, and spots then move towards
 * their neighbours.
 */
final class Layers {
  private static final double GAP = 16;
  private static final int SWEEPS = 24;

  /** A node, or a place where a link passes a layer. */
  static final class Spot {
    final int layer;
    final double width;
    final List<Spot> above = new ArrayList<>();
    final List<Spot> below = new ArrayList<>();
    double x;
    private double wanted;

    Spot(int layer, double width) {
      this.layer = layer;
      this.width = width;
    }
  }

  final List<Spot> nodes = new ArrayList<>();

  /** For each link, its spots from the top down. */
  final List<List<Spot>> routes = new ArrayList<>();

  final List<List<Spot>> rows = new ArrayList<>();

  Layers(Tangle tangle) {
    for (int node = 0; node < tangle.nodes().size(); node++) {
      int layer = 0;
      double width = tangle.nodes().get(node).width();
      for (Link link : tangle.links()) {
        if (link.lower() == node && link.isLoop()) {
          width += 2 * Drawing.LOOP_WIDTH;
        } else if (link.lower() == node) {
          layer = Math.max(layer, nodes.get(link.upper()).layer + 1);
        }
      }
      nodes.add(newSpot(layer, width));
    }
    for (Link link : tangle.links()) {
      routes.add(route(nodes.get(link.upper()), nodes.get(link.lower())));
    }
    uncross();
    for (int sweep = 0; sweep < 4 * SWEEPS; sweep++) {
      rows.forEach(Layers::straighten);
    }
  }

  private Spot newSpot(int layer, double width) {
    if (layer == rows.size()) {
      rows.add(new ArrayList<>());
    }
    Spot spot = new Spot(layer, width);
    rows.get(layer).add(spot);
    return spot;
  }

  private List<Spot> route(Spot top, Spot bottom) {
    List<Spot> route = new ArrayList<>(List.of(top));
    for (int layer = top.layer + 1; layer <= bottom.layer; layer++) {
      Spot previous = route.get(route.size() - 1);
      Spot next = layer == bottom.layer ? bottom : newSpot(layer, 0);
      previous.below.add(next);
      next.above.add(previous);
      route.add(next);
    }
    return route;
  }

  private void uncross() {
    rows.forEach(Layers::number);
    List<List<Spot>> best = List.of();
    int fewest = Integer.MAX_VALUE;
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      boolean down = sweep % 2 == 0;
      for (int i = 0; i < rows.size(); i++) {
        List<Spot> row = rows.get(down ? i : rows.size() - 1 - i);
        row.forEach(spot -> spot.wanted = mean(down ? spot.above : spot.below, spot.x));
        row.sort(Comparator.comparingDouble(spot -> spot.wanted));
        number(row);
      }
      int crossings = rows.stream().mapToInt(Layers::crossingsBelow).sum();
      if (crossings < fewest) {
        fewest = crossings;
        best = rows.stream().map(List::copyOf).toList();
      }
    }
    rows.clear();
    rows.addAll(best);
    rows.forEach(Layers::number);
  }

  private static void number(List<Spot> row) {
    for (int i = 0; i < row.size(); i++) {
      row.get(i).x = i - row.size() / 2.0;
    }
  }

  private static int crossingsBelow(List<Spot> row) {
    int crossings = 0;
    List<Spot> earlierEnds = new ArrayList<>();
    for (Spot spot : row) {
      for (Spot end : spot.below) {
        for (Spot earlier : earlierEnds) {
          crossings += earlier.x > end.x ? 1 : 0;
        }
      }
      earlierEnds.addAll(spot.below);
    }
    return crossings;
  }

  /** Moves each spot as near its neighbours as order and gaps allow, pooling those that collide. */
  private static void straighten(List<Spot> row) {
    double[] offset = new double[row.size()];
    double[] poolSum = new double[row.size()];
    int[] poolSize = new int[row.size()];
    int last = -1;
    for (int i = 0; i < row.size(); i++) {
      Spot spot = row.get(i);
      offset[i] = i == 0 ? 0 : offset[i - 1] + (row.get(i - 1).width + spot.width) / 2 + GAP;
      poolSum[++last] = (mean(spot.above, spot.x) + mean(spot.below, spot.x)) / 2 - offset[i];
      poolSize[last] = 1;
      while (last > 0 && poolSum[last - 1] / poolSize[last - 1] > poolSum[last] / poolSize[last]) {
        poolSum[last - 1] += poolSum[last];
        poolSize[last - 1] += poolSize[last];
        last--;
      }
    }
    for (int pool = 0, i = 0; pool <= last; pool++) {
      for (int end = i + poolSize[pool]; i < end; i++) {
        row.get(i).x = poolSum[pool] / poolSize[pool] + offset[i];
      }
    }
  }

  private static double mean(List<Spot> spots, double otherwise) {
    double sum = 0;
    for (Spot spot : spots) {
      sum += spot.x;
    }
    return spots.isEmpty() ? otherwise : sum / spots.size();
  }
}
