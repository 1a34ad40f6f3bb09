package dev.arcbreak.spark;

import java.math.BigDecimal;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * An order of a graph's vertices, and the cut that it implies: the arcs that do not point forward.
 * Both are cached on the executors. Use or write them before closing.
 */
public final class SparkSolution implements AutoCloseable {
  private final Dataset<Row> order;
  private final Recount recount;
  private final Size size;
  private final int rounds;
  private final Cleanup cleanup;

  SparkSolution(Dataset<Row> order, Recount recount, Size size, int rounds, Cleanup cleanup) {
    this.order = order;
    this.recount = recount;
    this.size = size;
    this.rounds = rounds;
    this.cleanup = cleanup;
  }

  /**
   * Returns a row for each vertex, unsorted: {@code vertex}, of the ids' type, and {@code
   * position}, a long from 0.
   */
  public Dataset<Row> order() {
    return order;
  }

  /** Returns the input's rows that are to be removed, with all their columns. */
  public Dataset<Row> cut() {
    return recount.cut();
  }

  /** Returns the exact weight of the cut. A weight counts as the decimal that it prints as. */
  public BigDecimal weight() {
    return recount.weight();
  }

  /** Returns the number of rows in the cut. */
  public long cutCount() {
    return recount.count();
  }

  /** Returns the number of vertices. */
  public long vertexCount() {
    return size.vertices();
  }

  /** Returns the number of rows in the input. */
  public long arcCount() {
    return size.arcs();
  }

  /** Returns the number of rounds made, those before a resumption included. */
  public int rounds() {
    return rounds;
  }

  /** Frees the caches, and deletes the checkpoints unless the caller chose their folder. */
  @Override
  public void close() {
    cleanup.close();
  }

  @Override
  public String toString() {
    return "SparkSolution[" + cutCount() + " arcs cut, weight " + weight() + "]";
  }
}
