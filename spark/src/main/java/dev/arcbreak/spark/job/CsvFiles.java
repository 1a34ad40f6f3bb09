package dev.arcbreak.spark.job;

import dev.arcbreak.io.source.Source;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Text;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.spark.sql.catalyst.catalog.ExternalCatalogUtils;

/** Opens CSV files, those that Spark itself wrote included. */
final class CsvFiles {
  private static final int BYTES_EXAMINED = 1 << 16;

  /** Hadoop's own framings, which no first bytes give away. */
  private static final Pattern HADOOP_CODECS = Pattern.compile(".*\\.(snappy|deflate|lz4)");

  /** In standard CSV, a quote after a backslash either ends its cell or is doubled. */
  private static final Pattern ESCAPED_QUOTE = Pattern.compile("(?<!\\\\)\\\\\"[^\",;|\\t\\r\\n]");

  private CsvFiles() {}

  static Text open(Path file, Configuration hadoop, Reading options) throws IOException {
    InputStream in = new BufferedInputStream(unpacked(file, hadoop));
    try {
      in.mark(BYTES_EXAMINED);
      String head = new String(in.readNBytes(BYTES_EXAMINED), StandardCharsets.ISO_8859_1);
      in.reset();
      boolean escaped = isBySpark(file) || ESCAPED_QUOTE.matcher(head).find();
      boolean quoted = escaped && head.indexOf(0) < 0 && options.encoding() == null;
      return Text.open(Source.of(file.toString(), quoted ? new StandardQuotes(in) : in), options);
    } catch (IOException failure) {
      in.close();
      throw failure;
    }
  }

  static boolean isBySpark(Path file) {
    return file.getName().startsWith("part-");
  }

  static boolean isFramedByHadoop(Path file) {
    return HADOOP_CODECS.matcher(file.getName()).matches();
  }

  private static InputStream unpacked(Path file, Configuration hadoop) throws IOException {
    InputStream raw = file.getFileSystem(hadoop).open(file);
    CompressionCodec codec =
        isFramedByHadoop(file) ? new CompressionCodecFactory(hadoop).getCodec(file) : null;
    return codec == null ? Source.of(file.toString(), raw).open() : codec.createInputStream(raw);
  }

  /** The columns that folders such as {@code src=a} give, between the input's folder and a file. */
  static Map<String, String> folderValues(String root, String file) {
    Map<String, String> values = new LinkedHashMap<>();
    if (file.startsWith(root + "/")) {
      String[] steps = file.substring(root.length() + 1).split("/", -1);
      for (int step = 0; step < steps.length - 1; step++) {
        String[] sides = steps[step].split("=", 2);
        if (sides.length == 2) {
          boolean missing = sides[1].equals(ExternalCatalogUtils.DEFAULT_PARTITION_NAME());
          values.put(
              ExternalCatalogUtils.unescapePathName(sides[0]),
              missing ? "" : ExternalCatalogUtils.unescapePathName(sides[1]));
        }
      }
    }
    return values;
  }
}
