package dev.arcbreak.fvs;

import static dev.arcbreak.fvs.EditableGraph.NONE;

import dev.arcbreak.fvs.EditableGraph.Side;
import dev.arcbreak.graph.IntList;

/**
 * Finds vertices that some optimum removes: the unconfined ones of Xiao and Nagamochi (2013).
 *
 * <p>Suppose that a set of vertices stays in every optimum, so that all their partners go. Such a
 * partner could change places with a member that costs no more, unless another vertex stays among
 * its predecessors, and another among its successors. If only one vertex can be that, it joins the
 * set. If none can, the supposition was wrong. The paper has neither weights nor one-way arcs.
 */
final class Confinement {
  private static final int LARGEST_SET = 16;

  private final EditableGraph graph;
  private final VertexCosts costs;
  private final IntList staying = new IntList();

  /** The number of the question in which a vertex was last found to stay, or to go. */
  private final int[] staysIn;

  private final int[] goesIn;
  private int question;

  Confinement(EditableGraph graph, VertexCosts costs, int vertexCount) {
    this.graph = graph;
    this.costs = costs;
    staysIn = new int[vertexCount];
    goesIn = new int[vertexCount];
  }

  boolean isUnconfined(int vertex) {
    question++;
    staying.clear();
    suppose(vertex);
    for (int before = 0; before < staying.size(); ) {
      before = staying.size();
      for (int i = 0; i < staying.size(); i++) {
        if (hasReplacement(staying.get(i))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean hasReplacement(int member) {
    for (int arc = graph.out.first(member); arc != NONE; arc = graph.out.next(arc)) {
      int partner = graph.head(arc);
      if (graph.isOpposed(arc)
          && costs.isNoDearer(member, partner)
          && (canReplace(partner, member, graph.out)
              || (!graph.isPlain(partner) && canReplace(partner, member, graph.in)))) {
        return true;
      }
    }
    return false;
  }

  /** If just one neighbour on this side can prevent the exchange, that one is made to stay. */
  private boolean canReplace(int partner, int member, Side side) {
    int obstacle = NONE;
    for (int arc = side.first(partner); arc != NONE; arc = side.next(arc)) {
      int far = side.far(arc);
      if (far != member && goesIn[far] != question) {
        if (obstacle != NONE || staysIn[far] == question) {
          return false;
        }
        obstacle = far;
      }
    }
    if (obstacle != NONE && staying.size() < LARGEST_SET) {
      suppose(obstacle);
    }
    return obstacle == NONE;
  }

  private void suppose(int vertex) {
    staying.add(vertex);
    staysIn[vertex] = question;
    for (int arc = graph.out.first(vertex); arc != NONE; arc = graph.out.next(arc)) {
      if (graph.isOpposed(arc)) {
        goesIn[graph.head(arc)] = question;
      }
    }
  }
}
