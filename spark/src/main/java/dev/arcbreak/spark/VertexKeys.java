package dev.arcbreak.spark;

import static org.apache.spark.sql.functions.col;

import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * A long for each id: the id itself if all are numbers, and else its place among the sorted ids.
 * Hashes would spare two joins, but a billion of them may collide.
 */
final class VertexKeys {
  private final ArcTable arcs;

  /** The columns {@code vertex} and {@code key}; absent where ids are their own keys. */
  private final @Nullable Dataset<Row> dictionary;

  VertexKeys(ArcTable arcs, Census census, Cleanup cleanup) {
    this.arcs = arcs;
    dictionary = census.numbered() ? null : cleanup.cache(dictionaryOf(arcs));
  }

  private static Dataset<Row> dictionaryOf(ArcTable arcs) {
    Dataset<Row> tails = arcs.rows().select(arcs.from().as("vertex"));
    Dataset<Row> ids = tails.union(arcs.rows().select(arcs.to())).distinct();
    return numbered(ids.orderBy("vertex"), "key");
  }

  /** Keeps the first column of sorted rows, and adds one with each row's place. */
  static Dataset<Row> numbered(Dataset<Row> sorted, String name) {
    JavaRDD<Row> rows =
        sorted.javaRDD().zipWithIndex().map(row -> RowFactory.create(row._1().get(0), row._2()));
    StructType schema =
        new StructType().add(sorted.schema().fields()[0]).add(name, DataTypes.LongType, false);
    return sorted.sparkSession().createDataFrame(rows, schema);
  }

  /** The arcs as rows of two keys and the given weight. */
  Dataset<Row> keyed(Column weight) {
    Dataset<Row> rows = arcs.rows().select(arcs.from(), arcs.to(), weight).toDF("u", "v", "w");
    if (dictionary == null) {
      return rows.select(col("u").cast("long"), col("v").cast("long"), col("w"));
    }
    Dataset<Row> withTails = Joins.lookUp(rows, col("u"), dictionary, "tail").drop("u");
    return Joins.lookUp(withTails, col("v"), dictionary, "head").select("tail", "head", "w");
  }

  /** Turns the columns {@code key} and {@code position} into {@code vertex} and the same. */
  Dataset<Row> withIds(Dataset<Row> order) {
    return dictionary == null
        ? order.select(col("key").cast(arcs.idType()).as("vertex"), col("position"))
        : Joins.lookUp(order, col("key"), dictionary.select("key", "vertex"), "vertex")
            .select("vertex", "position");
  }
}
