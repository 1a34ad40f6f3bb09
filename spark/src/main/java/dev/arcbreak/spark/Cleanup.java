package dev.arcbreak.spark;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.storage.StorageLevel;

/** What a solve has cached or written for itself, to be released when it fails or is closed. */
final class Cleanup {
  private final Deque<Closeable> held = new ArrayDeque<>();

  <T> JavaRDD<T> cache(JavaRDD<T> rdd) {
    add(() -> rdd.unpersist(false));
    return rdd.persist(StorageLevel.MEMORY_AND_DISK());
  }

  Dataset<Row> cache(Dataset<Row> rows) {
    add(() -> rows.unpersist(false));
    return rows.persist(StorageLevel.MEMORY_AND_DISK());
  }

  synchronized void add(Closeable release) {
    held.push(release);
  }

  synchronized void close() {
    try {
      while (!held.isEmpty()) {
        held.pop().close();
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure.getMessage(), failure);
    }
  }
}
