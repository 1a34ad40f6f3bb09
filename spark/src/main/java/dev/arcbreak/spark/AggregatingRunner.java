package dev.arcbreak.spark;

import static org.apache.spark.sql.functions.lit;

import dev.arcbreak.stream.ArcSink;
import dev.arcbreak.stream.Pass;
import dev.arcbreak.stream.PassRunner;
import dev.arcbreak.stream.StreamException;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import scala.Tuple2;

/** Runs a pass as a broadcast of what it knows, a state for each task, and a tree of merges. */
final class AggregatingRunner implements PassRunner {
  private final JavaSparkContext spark;

  /** Rows of two names and a weight, each with its id. */
  private final JavaRDD<Tuple2<Row, Long>> arcs;

  AggregatingRunner(ArcTable table) {
    Census.of(table, ArcSink.MAX_WEIGHT);
    spark = JavaSparkContext.fromSparkContext(table.rows().sparkSession().sparkContext());
    Column id = table.arcId();
    JavaRDD<Row> rows =
        table
            .rows()
            .select(
                table.name(table.from()),
                table.name(table.to()),
                table.weight(),
                id == null ? lit(0L) : id.cast(DataTypes.LongType))
            .javaRDD();
    JavaRDD<Tuple2<Row, Long>> identified =
        id == null
            ? rows.zipWithIndex().map(pair -> pair)
            : rows.map(row -> new Tuple2<>(row, row.getLong(3)));
    // Each task ships a whole state, so more tasks than cores would only add to the shuffle.
    arcs = identified.coalesce(Math.max(2, spark.defaultParallelism()));
  }

  @Override
  public <S extends Serializable> S run(Pass<S> pass) {
    if (pass.needsSequence()) {
      throw new StreamException(
          "this algorithm needs the arcs in one sequence, so it cannot run on a cluster;"
              + " choose another, or run it on one machine");
    } else if (arcs.getNumPartitions() == 0) {
      return pass.init();
    }
    Broadcast<Packed<Pass<S>>> shared = spark.broadcast(new Packed<>(pass));
    try {
      return arcs.mapPartitions(rows -> List.of(read(shared.value().value(), rows)).iterator())
          .treeReduce(
              (one, other) ->
                  new Packed<>(shared.value().value().merge(one.value(), other.value())))
          .value();
    } catch (Exception failure) { // Scala throws the checked SparkException undeclared.
      for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
        if (failure instanceof SparkException && cause instanceof StreamException refusal) {
          throw refusal;
        }
      }
      throw failure;
    } finally {
      shared.unpersist(false);
    }
  }

  private static <S extends Serializable> Packed<S> read(
      Pass<S> pass, Iterator<Tuple2<Row, Long>> arcs) {
    S state = pass.init();
    ArcSink sink = ArcSink.feeding(pass, batch -> pass.accept(state, batch));
    while (arcs.hasNext()) {
      Tuple2<Row, Long> arc = arcs.next();
      Row row = arc._1();
      sink.add(
          sink.keyOf(row.getString(0)), sink.keyOf(row.getString(1)), row.getDouble(2), arc._2());
    }
    sink.flush();
    return new Packed<>(state);
  }
}
