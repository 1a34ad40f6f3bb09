package dev.arcbreak.spark.job;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.hex;
import static org.apache.spark.sql.functions.to_json;

import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.TableWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.collections4.IteratorUtils;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructType;

/**
 * A table as CSV, with a header in each partition. Spark's own writer would let a name become a
 * formula in a spreadsheet.
 */
final class CsvLines {
  private CsvLines() {}

  static Dataset<String> of(Dataset<Row> table) {
    Row header = RowFactory.create((Object[]) table.columns());
    String[] places =
        IntStream.range(0, header.size()).mapToObj(i -> "c" + i).toArray(String[]::new);
    Column[] asText =
        IntStream.range(0, places.length)
            .mapToObj(i -> asText(col(places[i]), table.schema().fields()[i].dataType()))
            .toArray(Column[]::new);
    MapPartitionsFunction<Row, String> lines = rows -> linesOf(header, rows);
    return table.toDF(places).select(asText).mapPartitions(lines, Encoders.STRING());
  }

  private static Column asText(Column column, DataType type) {
    if (type instanceof StructType || type instanceof ArrayType || type instanceof MapType) {
      return to_json(column);
    }
    return type.equals(DataTypes.BinaryType) ? hex(column) : column.cast(DataTypes.StringType);
  }

  private static Iterator<String> linesOf(Row header, Iterator<Row> rows) {
    StringWriter line = new StringWriter();
    TableWriter cells = new TableWriter(line, ',');
    return IteratorUtils.transformedIterator(
        IteratorUtils.chainedIterator(List.of(header).iterator(), rows),
        row -> lineOf(row, cells, line));
  }

  private static String lineOf(Row row, TableWriter cells, StringWriter line) {
    for (int column = 0; column < row.size(); column++) {
      String text = row.isNullAt(column) ? "" : row.getString(column);
      if (text.isEmpty() || Decimals.isNumber(text)) {
        cells.cell(text);
      } else {
        cells.name(text);
      }
    }
    line.getBuffer().setLength(0);
    try {
      cells.endRow();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    // Spark ends each line itself.
    return line.getBuffer().substring(0, line.getBuffer().length() - 1);
  }
}
