package dev.arcbreak.spark.job;

import dev.arcbreak.io.Format;
import dev.arcbreak.io.GraphFiles;
import dev.arcbreak.io.ReadOptions;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.storage.StorageLevel;
import org.apache.spark.util.SerializableConfiguration;
import org.apache.spark.util.TaskCompletionListener;

/**
 * Reads CSV files into columns of text. A task reads a whole file, unless the file is large and
 * each of its lines can be read by itself.
 */
final class CsvInput {
  private static final int BYTES_COMPARED = 16;

  private final SparkSession session;
  private final JavaSparkContext spark;
  private final InputOptions options;

  CsvInput(SparkSession session, InputOptions options) {
    this.session = session;
    this.spark = JavaSparkContext.fromSparkContext(session.sparkContext());
    this.options = options;
  }

  Input read(List<FileStatus> files) throws IOException {
    CsvLayout layout = layoutOf(files);
    long total = files.stream().mapToLong(FileStatus::getLen).sum();
    long splitSize = session.sessionState().conf().filesMaxPartitionBytes();
    // Where there are many files, they keep all cores busy as they are.
    long large = Math.max(splitSize, total / (2L * spark.defaultParallelism()));
    List<String> whole = new ArrayList<>();
    JavaRDD<Row> rows = spark.emptyRDD();
    for (FileStatus file : files) {
      String name = file.getPath().toString();
      if (file.getLen() > large && beginsPlain(file.getPath(), layout)) {
        JavaRDD<String> lines = session.read().textFile(name).javaRDD();
        if (lines.filter(CsvInput::needsNeighbours).isEmpty()) {
          rows = rows.union(lines.mapPartitions(some -> CsvRows.ofLines(name, some, layout)));
          continue;
        }
      }
      whole.add(name);
    }
    if (!whole.isEmpty()) {
      rows = rows.union(readWhole(whole, layout));
    }
    StructType schema = new StructType();
    for (String name : layout.columnNames()) {
      schema = schema.add(name, DataTypes.StringType);
    }
    Dataset<Row> parsed = session.createDataFrame(rows, schema).persist(StorageLevel.DISK_ONLY());
    return new Input(parsed, FileFormat.CSV, layout.from(), layout.to(), layout.weight());
  }

  private CsvLayout layoutOf(List<FileStatus> files) throws IOException {
    ReadOptions reading = options.readOptions();
    for (FileStatus file : files) {
      try (Text text = open(file.getPath(), spark.hadoopConfiguration(), reading)) {
        Table table = CsvLayout.tableOn(text, reading);
        if (!table.sample().isEmpty()) {
          if (options.format == null && reading.delimiter() == 0) {
            requireTable(file.getPath(), table);
          }
          return CsvLayout.of(table, reading);
        }
      }
    }
    throw new InputException(files.get(0).getPath().toString(), "there are no rows here");
  }

  /** Other formats, and edge lists that are no even table, would split into wrong arcs. */
  private void requireTable(Path file, Table table) throws IOException {
    Source source = sourceOf(file, spark.hadoopConfiguration());
    Format format = GraphFiles.detect(source, options.readOptions());
    if (format == Format.CSV || format == Format.TSV) {
      return;
    } else if (format != Format.EDGES) {
      throw new InputException(
          file.toString(),
          "this looks like the format '" + format.id() + "'; export a row for each arc as CSV");
    }
    boolean isEven =
        table.sample().stream()
            .dropWhile(row -> row.size() == 1 && row.get(0).startsWith("%"))
            .allMatch(row -> row.size() == table.width());
    if (!isEven) {
      throw new InputException(
          file.toString(),
          "this edge list is no table; give each line the same fields, with one space or one tab"
              + " between them, and begin any comment with '# '");
    }
  }

  private boolean beginsPlain(Path file, CsvLayout layout) throws IOException {
    ReadOptions reading = options.readOptions();
    Configuration hadoop = spark.hadoopConfiguration();
    try (Text text = open(file, hadoop, reading);
        InputStream raw = file.getFileSystem(hadoop).open(file);
        InputStream unpacked = Source.of("", file.getFileSystem(hadoop).open(file)).open()) {
      Table table = new Table(text, layout.delimiter());
      CsvLayout own = CsvLayout.of(table, reading);
      return own.header().equals(layout.header())
          && own.width() == layout.width()
          && CsvLayout.isPlain(text, table)
          && Arrays.equals(raw.readNBytes(BYTES_COMPARED), unpacked.readNBytes(BYTES_COMPARED))
          // Spark would take these for a pattern.
          && !file.toString().matches(".*[\\[\\]{}*?\\\\].*");
    }
  }

  /** Tells whether a line leaves a quote open, or is not the UTF-8 that the file began as. */
  private static boolean needsNeighbours(String line) {
    return line.indexOf('\ufffd') >= 0
        || (line.indexOf('"') >= 0 && line.chars().filter(c -> c == '"').count() % 2 != 0);
  }

  private JavaRDD<Row> readWhole(List<String> files, CsvLayout layout) {
    Broadcast<SerializableConfiguration> hadoop =
        spark.broadcast(new SerializableConfiguration(spark.hadoopConfiguration()));
    InputOptions given = options;
    return spark
        .parallelize(files, files.size())
        .flatMap(
            name -> {
              Text text = open(new Path(name), hadoop.value().value(), given.readOptions());
              TaskContext.get().addTaskCompletionListener(closing(text));
              return CsvRows.ofFile(text, layout, given.readOptions());
            });
  }

  private static TaskCompletionListener closing(Text text) {
    return context -> {
      try {
        text.close();
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    };
  }

  private static Text open(Path file, Configuration hadoop, ReadOptions options)
      throws IOException {
    return Text.open(sourceOf(file, hadoop), options.encoding());
  }

  private static Source sourceOf(Path file, Configuration hadoop) throws IOException {
    return Source.of(file.toString(), file.getFileSystem(hadoop).open(file));
  }
}
