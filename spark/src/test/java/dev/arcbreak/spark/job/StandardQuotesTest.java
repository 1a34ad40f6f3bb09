package dev.arcbreak.spark.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;

class StandardQuotesTest {
  @Test
  void givesTheSameTextInBlocksOfAnySize() throws IOException {
    String spark = "\"a \\\"b\\\" \\\\\",c\\d,e\"f\n\"\\\\\\\"\\n\",\"\"\"\"\n";
    String standard = "\"a \"\"b\"\" \\\",c\\d,e\"f\n\"\\\"\"\\n\",\"\"\"\"\n";
    for (int size = 1; size <= spark.length(); size++) {
      InputStream in = new StandardQuotes(new ByteArrayInputStream(spark.getBytes(UTF_8)));
      StringBuilder read = new StringBuilder();
      byte[] block = new byte[size];
      for (int count; (count = in.read(block, 0, size)) >= 0; ) {
        read.append(new String(block, 0, count, UTF_8));
      }
      assertThat(read).hasToString(standard);
    }
  }
}
