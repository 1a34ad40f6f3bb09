package dev.arcbreak.spark;

import static org.apache.spark.sql.functions.col;

import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** The one kind of join that this package makes. */
final class Joins {
  private Joins() {}

  /**
   * Adds a column to the rows: what a table of two columns has beside the key, or else null. The
   * hint keeps Spark from broadcasting either side, which would take it through the driver.
   */
  static Dataset<Row> lookUp(Dataset<Row> rows, Column key, Dataset<Row> table, String added) {
    String tableKey = added + "_key";
    return rows.join(table.toDF(tableKey, added).hint("merge"), key.equalTo(col(tableKey)), "left")
        .drop(tableKey);
  }
}
