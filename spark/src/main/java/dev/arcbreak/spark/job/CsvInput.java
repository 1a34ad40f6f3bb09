package dev.arcbreak.spark.job;

import dev.arcbreak.io.columns.Columns;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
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

/**
 * Reads CSV files into columns of text. A task reads a whole file, unless the file is large and
 * each of its lines can be read by itself.
 */
final class CsvInput {
  private static final int BYTES_COMPARED = 16;

  private final SparkSession session;
  private final JavaSparkContext spark;
  private final InputOptions options;
  private final String root;
  private List<String> warnings = List.of();

  CsvInput(SparkSession session, InputOptions options, String root) {
    this.root = root;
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
      List<String> values = folderValues(root, name, layout);
      if (file.getLen() > large && beginsPlain(file.getPath(), layout)) {
        JavaRDD<String> lines = session.read().textFile(name).javaRDD();
        if (lines.filter(CsvInput::needsNeighbours).isEmpty()) {
          rows =
              rows.union(lines.mapPartitions(some -> CsvRows.ofLines(name, some, layout, values)));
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
    Columns columns = layout.columns();
    return new Input(
        parsed, FileFormat.CSV, columns.from(), columns.to(), columns.weight(), warnings);
  }

  private CsvLayout layoutOf(List<FileStatus> files) throws IOException {
    for (FileStatus file : files) {
      String name = file.getPath().toString();
      try (Text text = CsvFiles.open(file.getPath(), spark.hadoopConfiguration(), options)) {
        if (!new Table(text, options.delimiter()).sample().isEmpty()) {
          CsvLayout layout = CsvLayout.of(text, CsvFiles.folderValues(root, name), options);
          warnings = text.findings().warnings();
          if (options.strict && !warnings.isEmpty()) {
            throw new InputException(name, warnings.get(0));
          }
          return layout;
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

  private boolean beginsPlain(Path file, CsvLayout layout) throws IOException {
    Configuration hadoop = spark.hadoopConfiguration();
    try (Text text = CsvFiles.open(file, hadoop, options);
        InputStream raw = file.getFileSystem(hadoop).open(file);
        InputStream unpacked = CsvFiles.unpacked(file, hadoop)) {
      return CsvLayout.isPlain(layout.open(text, options.columns()))
          && Arrays.equals(raw.readNBytes(BYTES_COMPARED), unpacked.readNBytes(BYTES_COMPARED))
          // Spark would take these for a pattern.
          && !file.toString().matches(".*[\\[\\]{}*?\\\\].*");
    }
  }

  /**
   * Tells whether a line leaves a quote open or may escape one, or is not the UTF-8 that the file
   * began as.
   */
  private static boolean needsNeighbours(String line) {
    return line.indexOf('\ufffd') >= 0
        || (line.indexOf('"') >= 0
            && (line.indexOf('\\') >= 0 || line.chars().filter(c -> c == '"').count() % 2 != 0));
  }

  private JavaRDD<Row> readWhole(List<String> files, CsvLayout layout) {
    Broadcast<SerializableConfiguration> hadoop =
        spark.broadcast(new SerializableConfiguration(spark.hadoopConfiguration()));
    InputOptions given = options;
    String folder = root;
    return spark
        .parallelize(files, files.size())
        .flatMap(
            name -> {
              Text text = CsvFiles.open(new Path(name), hadoop.value().value(), given);
              TaskContext.get().addTaskCompletionListener(closing(text));
              return CsvRows.ofFile(
                  layout.open(text, given.columns()), layout, folderValues(folder, name, layout));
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
}
