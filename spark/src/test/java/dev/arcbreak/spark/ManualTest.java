package dev.arcbreak.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.RowFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the Java example of today's page and of an earlier one, with a folder in place of HDFS. */
class ManualTest {
  static List<String> examples() throws IOException {
    String pages =
        Files.readString(Path.of("../docs/spark.md"))
            + Files.readString(Path.of("../app/src/test/resources/d791d69/spark.md"));
    Pattern java = Pattern.compile("(?s)```java\n(.*?)```");
    return java.matcher(pages).results().map(block -> block.group(1)).distinct().toList();
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("examples")
  void theExampleWritesTheCut(String example, @TempDir Path folder) throws Exception {
    String source =
        """
        import dev.arcbreak.spark.*;
        import org.apache.spark.sql.*;
        public class Example { public static void run(Dataset<Row> links) throws Exception { %s } }
        """
            .formatted(example.replace("hdfs:///", folder.toUri().toString()));
    String file = Files.writeString(folder.resolve("Example.java"), source).toString();
    String classPath = System.getProperty("java.class.path");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", classPath, file))
        .isZero();
    var links =
        LocalSpark.table(
            "src string, dst string, clicks int",
            List.of(RowFactory.create("a", "b", 9), RowFactory.create("b", "a", 2)));
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      loader.loadClass("Example").getMethod("run", Dataset.class).invoke(null, links);
    }
    var cut = LocalSpark.session().read().parquet(folder.resolve("links-to-remove").toString());
    assertThat(cut.collectAsList()).singleElement().asString().contains("b,a");
  }
}
