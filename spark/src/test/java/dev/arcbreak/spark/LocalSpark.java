package dev.arcbreak.spark;

import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** The one session that all tests share, since starting it takes seconds. */
public final class LocalSpark {
  private static final SparkSession SESSION =
      SparkSession.builder()
          .master("local[2]")
          .config("spark.ui.enabled", false)
          .config("spark.driver.host", "127.0.0.1")
          .config("spark.driver.bindAddress", "127.0.0.1")
          .config("spark.sql.shuffle.partitions", 2)
          // Planning and compiling queries would take longer than running them.
          .config("spark.sql.adaptive.enabled", false)
          .config("spark.sql.codegen.wholeStage", false)
          .config("spark.sql.codegen.factoryMode", "NO_CODEGEN")
          .config("spark.sql.codegen.cache.maxEntries", 2000)
          .config("spark.sql.artifact.isolation.enabled", false)
          // Buffers and checksums would cost more than the few bytes that they hold.
          .config("spark.shuffle.compress", false)
          .config("spark.broadcast.compress", false)
          .config("spark.shuffle.checksum.enabled", false)
          .config("spark.diskStore.subDirectories", 1)
          .getOrCreate();

  private LocalSpark() {}

  public static SparkSession session() {
    return SESSION;
  }

  public static Dataset<Row> table(String columns, List<Row> rows) {
    return SESSION.createDataFrame(rows, StructType.fromDDL(columns));
  }
}
