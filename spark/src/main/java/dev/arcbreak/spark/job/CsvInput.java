package dev.arcbreak.spark.job;

import dev.arcbreak.io.columns.Columns;
import dev.arcbreak.io.detect.ArcPerLine;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
import scala.Tuple3;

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
    List<Tuple3<String, Long, Long>> ranges = new ArrayList<>();
    for (FileStatus file : files) {
      String name = file.getPath().toString();
      long step =
          file.getLen() > large && canBeSplit(file.getPath(), layout) ? splitSize : file.getLen();
      for (long start = 0; start < file.getLen(); start += step) {
        ranges.add(new Tuple3<>(name, start, step == file.getLen() ? CsvRows.WHOLE : start + step));
      }
    }
    JavaRDD<Row> rows = rowsOf(ranges, layout);
    StructType schema = new StructType();
    for (String name : layout.columnNames()) {
      schema = schema.add(name, DataTypes.StringType);
    }
    Dataset<Row> parsed = session.createDataFrame(rows, schema).persist(StorageLevel.DISK_ONLY());
    Columns columns = layout.columns();
    return new Input(parsed, FileFormat.CSV, columns.from(), columns.to(), columns.weight());
  }

  private CsvLayout layoutOf(List<FileStatus> files) throws IOException {
    for (FileStatus file : files) {
      String name = file.getPath().toString();
      try (Text text = CsvFiles.open(file.getPath(), spark.hadoopConfiguration(), reading)) {
        if (!new Table(text, reading.delimiter()).sample().isEmpty()) {
          return CsvLayout.of(text, CsvFiles.folderValues(root, name), reading);
        }
      }
    }
    throw new InputException(files.get(0).getPath().toString(), "there are no rows here");
  }

  private static List<String> folderValues(String root, String file, CsvLayout layout)
      throws InputException {
    Map<String, String> values = CsvFiles.folderValues(root, file);
    Columns columns = layout.columns();
    boolean needed =
        Math.max(columns.weight(), Math.max(columns.from(), columns.to())) >= layout.width();
    if (needed && !values.keySet().containsAll(layout.folderColumns())) {
      throw new InputException(
          file, "its folders name other columns than the first file's; move it out of the input");
    }
    return new ArrayList<>(
        layout.folderColumns().stream().map(name -> values.getOrDefault(name, "")).toList());
  }

  private boolean canBeSplit(Path file, CsvLayout layout) throws IOException {
    Configuration hadoop = spark.hadoopConfiguration();
    try (Text text = CsvFiles.open(file, hadoop, layout.reading())) {
      return !CsvFiles.isFramedByHadoop(file)
          && ArcPerLine.canBeSplit(layout.open(text), file.getFileSystem(hadoop).open(file))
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

  private JavaRDD<Row> rowsOf(List<Tuple3<String, Long, Long>> ranges, CsvLayout layout) {
    Broadcast<SerializableConfiguration> hadoop =
        spark.broadcast(new SerializableConfiguration(spark.hadoopConfiguration()));
    String folder = root;
    return spark
        .parallelize(ranges, ranges.size())
        .flatMap(
            range -> {
              List<String> values = folderValues(folder, range._1(), layout);
              CsvRows rows =
                  new CsvRows(
                      new Path(range._1()),
                      range._2(),
                      range._3(),
                      layout,
                      values,
                      hadoop.value().value());
              TaskCompletionListener closing = context -> rows.close();
              TaskContext.get().addTaskCompletionListener(closing);
              return rows.iterator();
            });
  }
}
