package dev.arcbreak.spark.job;

import dev.arcbreak.io.columns.Columns;
import dev.arcbreak.io.columns.LayoutFinder;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Rows;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.Text;
import dev.arcbreak.spark.ArcTable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The rows of a file, a folder or a pattern, and the columns of their arcs. */
record Input(Dataset<Row> rows, FileFormat format, Columns columns) {
  private static final byte[] PARQUET_MAGIC = "PAR1".getBytes(StandardCharsets.US_ASCII);

  static Input read(SparkSession spark, String name, InputOptions options) throws IOException {
    Configuration hadoop = spark.sparkContext().hadoopConfiguration();
    List<FileStatus> files = list(name, hadoop);
    Path first = files.get(0).getPath();
    byte[] magic;
    try (InputStream in = first.getFileSystem(hadoop).open(first)) {
      magic = in.readNBytes(PARQUET_MAGIC.length);
    }
    boolean isParquet = Arrays.equals(magic, PARQUET_MAGIC);
    if (options.format == FileFormat.CSV || (options.format == null && !isParquet)) {
      return new CsvInput(spark, options.reading(), rootOf(name, hadoop)).read(files);
    } else if (!isParquet) {
      throw new InputException(first.toString(), "this is not a Parquet file");
    }
    Dataset<Row> rows = spark.read().parquet(name);
    Columns columns = columnsAmong(rows.columns(), name, options);
    int weight = options.reading().unweighted() ? -1 : columns.weight();
    return new Input(rows, FileFormat.PARQUET, new Columns(columns.from(), columns.to(), weight));
  }

  /** The folder below which others may name columns: as in Spark, none of a pattern does. */
  private static String rootOf(String name, Configuration hadoop) throws IOException {
    Path path = new Path(name);
    return path.getFileSystem(hadoop).makeQualified(path).toString();
  }

  ArcTable arcs() {
    String[] names = rows.columns();
    ArcTable arcs = ArcTable.of(rows, names[columns.from()], names[columns.to()]);
    return isWeighted() ? arcs.weightedBy(names[columns.weight()]) : arcs;
  }

  boolean isWeighted() {
    return columns.weight() >= 0;
  }

  String describe() {
    String weights = isWeighted() ? "weights from " + quote(columns.weight()) : "no weights";
    return "arcs from " + quote(columns.from()) + " to " + quote(columns.to()) + ", " + weights;
  }

  private String quote(int column) {
    return InputException.quote(rows.columns()[column]);
  }

  /** The files that hold data, by name. As in Spark, a leading dot or underscore hides one. */
  private static List<FileStatus> list(String name, Configuration hadoop) throws IOException {
    Path path = new Path(name);
    FileSystem system = path.getFileSystem(hadoop);
    FileStatus[] named =
        system.exists(path)
            ? new FileStatus[] {system.getFileStatus(path)}
            : system.globStatus(path);
    if (named == null || named.length == 0) {
      throw new InputException(name, "no such file or folder");
    }
    List<FileStatus> found = new ArrayList<>(List.of(named));
    for (int i = 0; i < found.size(); i++) {
      if (found.get(i).isDirectory()) {
        found.addAll(List.of(system.listStatus(found.get(i).getPath(), Input::isVisible)));
      }
    }
    found.removeIf(file -> file.isDirectory() || file.getLen() == 0);
    if (found.isEmpty()) {
      throw new InputException(name, "there is no data here");
    }
    found.sort(Comparator.comparing(FileStatus::getPath));
    return found;
  }

  private static boolean isVisible(Path path) {
    return !path.getName().startsWith("_") && !path.getName().startsWith(".");
  }

  /** Chooses among Parquet's columns as among those of a CSV file with that header. */
  private static Columns columnsAmong(String[] names, String file, InputOptions options)
      throws IOException {
    if (names.length < 2) {
      throw new InputException(file, "expected at least two columns, 'from' and 'to'");
    }
    try (Text text = Text.open(Source.of(file, new byte[0]), Reading.OPEN)) {
      Table table = Table.of(text, Rows.of(List.of(List.of(names))), true, "a table");
      return LayoutFinder.find(table, options.reading().with("header", true), List.of()).columns();
    }
  }
}
