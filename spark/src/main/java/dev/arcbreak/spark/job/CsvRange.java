package dev.arcbreak.spark.job;

import java.io.Serializable;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/**
 * The lines of a file that one task reads.
 *
 * @param end in bytes; the last range has none, and one from 0 to that is read however it is stored
 */
record CsvRange(String file, long start, long end) implements Serializable {
  static final long NO_END = Long.MAX_VALUE;

  /** Cuts a file into ranges of at least the given size. */
  static List<CsvRange> of(FileStatus file, long size) {
    long count = Math.max(1, file.getLen() / size);
    String name = file.getPath().toString();
    return LongStream.range(0, count)
        .mapToObj(i -> new CsvRange(name, i * size, i + 1 < count ? (i + 1) * size : NO_END))
        .toList();
  }

  Path path() {
    return new Path(file);
  }
}
