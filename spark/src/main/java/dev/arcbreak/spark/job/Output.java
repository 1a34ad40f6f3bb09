package dev.arcbreak.spark.job;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.arcbreak.io.source.InputException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * The folder of a job's result. Tables get their names once all are whole, and the summary last.
 */
final class Output {
  private static final String SUMMARY = "summary.json";

  /** All that any command writes; nothing else in the folder is touched. */
  private static final List<String> NAMES =
      List.of(SUMMARY, "order", "cut", "components", "source");

  private final Path folder;
  private final Path drafts;
  private final FileSystem files;

  /** Refuses a folder that holds a result already, before any work is spent. */
  Output(SparkSession spark, String name, boolean overwrite) throws IOException {
    folder = new Path(name);
    drafts = new Path(folder, "_drafts");
    files = folder.getFileSystem(spark.sparkContext().hadoopConfiguration());
    if (files.exists(folder) && files.getFileStatus(folder).isFile()) {
      throw new InputException(name, "this is a file; name a folder for the result");
    }
    for (String own : NAMES) {
      if (!overwrite && files.exists(new Path(folder, own))) {
        throw new InputException(name, "it holds '" + own + "' already; give --overwrite");
      }
    }
  }

  /** Where checkpoints go unless the user says otherwise, so that the same command resumes. */
  Path checkpoints() {
    return new Path(folder, "_checkpoints");
  }

  void deleteCheckpoints() throws IOException {
    files.delete(checkpoints(), true);
  }

  void write(Map<String, Dataset<Row>> tables, FileFormat format, Map<String, ?> summary)
      throws IOException {
    files.delete(drafts, true);
    for (Map.Entry<String, Dataset<Row>> table : tables.entrySet()) {
      String draft = new Path(drafts, table.getKey()).toString();
      if (format == FileFormat.PARQUET) {
        table.getValue().write().parquet(draft);
      } else {
        CsvLines.of(table.getValue()).write().text(draft);
        renameAsCsv(new Path(draft));
      }
    }
    try (OutputStream out = files.create(new Path(drafts, SUMMARY))) {
      ObjectMapper json =
          new ObjectMapper().enable(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN);
      out.write(json.writerWithDefaultPrettyPrinter().writeValueAsBytes(summary));
      out.write('\n');
    }
    for (String own : NAMES) {
      files.delete(new Path(folder, own), true);
    }
    for (String name : Stream.concat(tables.keySet().stream(), Stream.of(SUMMARY)).toList()) {
      move(new Path(drafts, name), new Path(folder, name));
    }
    files.delete(drafts, true);
  }

  private void renameAsCsv(Path table) throws IOException {
    for (FileStatus part : files.listStatus(table, file -> file.getName().endsWith(".txt"))) {
      move(part.getPath(), new Path(table, part.getPath().getName().replace(".txt", ".csv")));
    }
  }

  private void move(Path from, Path to) throws IOException {
    if (!files.rename(from, to)) {
      throw new IOException("cannot move " + from + " to " + to);
    }
  }
}
