package dev.arcbreak.spark;

import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;

import java.math.BigDecimal;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import scala.Tuple2;

/** The cut of an order, found on the input itself with nothing taken over from the search. */
record Recount(Dataset<Row> cut, long count, BigDecimal weight) {
  private static final String TAIL = "_arcbreak_tail";
  private static final String HEAD = "_arcbreak_head";

  static Recount of(ArcTable arcs, Dataset<Row> order, Cleanup cleanup) {
    Dataset<Row> withTails = Joins.lookUp(arcs.rows(), arcs.from(), order, TAIL);
    Column backward = col(TAIL).geq(col(HEAD));
    // An arc with an end that the order lacks stays in, to be noticed.
    Dataset<Row> cut =
        cleanup.cache(
            Joins.lookUp(withTails, arcs.to(), order, HEAD).where(coalesce(backward, lit(true))));
    Tuple2<Long, BigDecimal> sums =
        cut.select(backward, arcs.weightAsText())
            .javaRDD()
            .map(Recount::countAndWeight)
            .fold(
                new Tuple2<>(0L, BigDecimal.ZERO),
                (one, other) -> new Tuple2<>(one._1() + other._1(), one._2().add(other._2())));
    BigDecimal stripped = sums._2().stripTrailingZeros();
    return new Recount(
        cut.drop(TAIL, HEAD), sums._1(), stripped.setScale(Math.max(0, stripped.scale())));
  }

  private static Tuple2<Long, BigDecimal> countAndWeight(Row arc) {
    if (arc.anyNull()) {
      throw Census.changedInput();
    }
    return new Tuple2<>(1L, new BigDecimal(arc.getString(1).strip()));
  }
}
