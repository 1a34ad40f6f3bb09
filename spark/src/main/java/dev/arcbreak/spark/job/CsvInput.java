package dev.arcbreak.spark.job;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.when;

import dev.arcbreak.io.columns.Columns;
import dev.arcbreak.io.columns.Layout;
import dev.arcbreak.io.detect.ArcPerLine;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.Text;
import dev.arcbreak.stream.util.LongFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Column;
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
  private final SparkSession session;
  private final JavaSparkContext spark;
  private final Reading reading;
  private final String root;

  CsvInput(SparkSession session, Reading reading, String root) {
    this.root = root;
    this.session = session;
    this.spark = JavaSparkContext.fromSparkContext(session.sparkContext());
    this.reading = reading;
  }

  Input read(List<FileStatus> files) throws IOException {
    CsvLayout layout = layoutOf(files);
    long total = files.stream().mapToLong(FileStatus::getLen).sum();
    long splitSize = session.sessionState().conf().filesMaxPartitionBytes();
    // Where there are many files, they keep all cores busy as they are.
    long large = Math.max(splitSize, total / (2L * spark.defaultParallelism()));
    List<CsvRange> ranges = new ArrayList<>();
    for (FileStatus file : files) {
      boolean split = file.getLen() > large && canBeSplit(file.getPath(), layout);
      ranges.addAll(CsvRange.of(file, split ? splitSize : file.getLen()));
    }
    JavaRDD<Row> rows = rowsOf(ranges, layout);
    StructType schema = new StructType();
    for (String name : layout.columnNames()) {
      schema = schema.add(name, DataTypes.StringType);
    }
    Dataset<Row> parsed = session.createDataFrame(rows, schema).persist(StorageLevel.DISK_ONLY());
    if (layout.folderColumns().isEmpty()) {
      checkWhole(files, layout, parsed);
    }

    return new Input(parsed, FileFormat.CSV, layout.columns());
  }

  /** Asks what the first rows could not tell. What Spark wrote has no closing row. */
  private void checkWhole(List<FileStatus> files, CsvLayout layout, Dataset<Row> parsed)
      throws IOException {
    Columns columns = layout.columns();
    String[] places =
        IntStream.range(0, layout.width()).mapToObj(i -> "c" + i).toArray(String[]::new);
    Dataset<Row> ends =
        parsed.toDF(places).select(places[columns.from()], places[columns.to()]).toDF("a", "b");
    List<Row> watched = ends.select(ifWatched("a"), ifWatched("b")).distinct().collectAsList();
    Path path = files.get(files.size() - 1).getPath();
    Row[] tail = CsvFiles.isBySpark(path) ? new Row[0] : (Row[]) ends.tail(1);
    try (Text text = CsvFiles.open(path, spark.hadoopConfiguration(), reading)) {
      LongFile whole =
          new LongFile(new Layout(layout.open(text), (char) 0, columns, null, null), reading);
      whole.checkFirstRow(parsed::count);
      whole.checkNames(
          watched.stream().map(CsvInput::endsOf).toList(),
          tail.length == 0 ? List.of() : endsOf(tail[0]));
    }
  }

  private static Column ifWatched(String end) {
    return when(col(end).isInCollection(LongFile.WATCHED), col(end)).otherwise("");
  }

  private static List<String> endsOf(Row row) {
    return List.of("" + row.get(0), "" + row.get(1));
  }

  private CsvLayout layoutOf(List<FileStatus> files) throws IOException {
    for (FileStatus file : files) {
      String name = file.getPath().toString();
      try (Text text = CsvFiles.open(file.getPath(), spark.hadoopConfiguration(), reading)) {
        if (!new Table(text, reading.delimiter()).sample().isEmpty()) {
          return CsvLayout.of(text, CsvFiles.folderValues(root, name));
        }
      }
    }
    throw new InputException(files.get(0).getPath().toString(), "there are no rows here");
  }

  private boolean canBeSplit(Path file, CsvLayout layout) throws IOException {
    Configuration hadoop = spark.hadoopConfiguration();
    try (Text text = CsvFiles.open(file, hadoop, layout.reading())) {
      return !CsvFiles.isFramedByHadoop(file)
          && ArcPerLine.canBeSplit(layout.open(text).table(), file.getFileSystem(hadoop).open(file))
          // Spark would take these for a pattern.
          && !file.toString().matches(".*[\\[\\]{}*?\\\\].*")
          && session
              .read()
              .textFile(file.toString())
              .javaRDD()
              .filter(CsvInput::needsNeighbours)
              .isEmpty();
    }
  }

  /** Tells whether a line leaves a quote open or may escape one. */
  private static boolean needsNeighbours(String line) {
    return line.indexOf('"') >= 0
        && (line.indexOf('\\') >= 0 || line.chars().filter(c -> c == '"').count() % 2 != 0);
  }

  private JavaRDD<Row> rowsOf(List<CsvRange> ranges, CsvLayout layout) {
    Broadcast<SerializableConfiguration> hadoop =
        spark.broadcast(new SerializableConfiguration(spark.hadoopConfiguration()));
    String folder = root;
    return spark
        .parallelize(ranges, ranges.size())
        .flatMap(
            range -> {
              CsvRows rows = new CsvRows(range, layout, folder, hadoop.value().value());
              TaskCompletionListener closing = context -> rows.close();
              TaskContext.get().addTaskCompletionListener(closing);
              return rows.iterator();
            });
  }
}
