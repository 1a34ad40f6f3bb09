package dev.arcbreak.spark;

import static dev.arcbreak.text.Checks.require;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.hex;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.to_json;
import static org.apache.spark.sql.functions.when;

import dev.arcbreak.stream.PassRunner;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.expressions.RowOrdering;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * A DataFrame with a row for each arc, and the columns that matter. Parallel arcs and self-loops
 * are ordinary arcs. Immutable: each setting returns a new table. Each method that names a column
 * throws {@link IllegalArgumentException} if there is none such or its type does not suit.
 */
public final class ArcTable {
  /** From the narrowest to the widest. */
  private static final List<DataType> WHOLE_TYPES =
      List.of(DataTypes.ByteType, DataTypes.ShortType, DataTypes.IntegerType, DataTypes.LongType);

  private final Dataset<Row> rows;
  private final StructField from;
  private final StructField to;
  private final @Nullable StructField weight;
  private final @Nullable StructField arcId;

  private ArcTable(
      Dataset<Row> rows,
      StructField from,
      StructField to,
      @Nullable StructField weight,
      @Nullable StructField arcId) {
    this.rows = rows;
    this.from = from;
    this.to = to;
    this.weight = weight;
    this.arcId = arcId;
  }

  /**
   * Takes arcs of weight 1. Ids may have any type that Spark can sort, which leaves out maps and
   * variants. Both columns have the same type, or both hold whole numbers.
   */
  public static ArcTable of(Dataset<Row> rows, String from, String to) {
    require(!rows.isStreaming(), "the arcs must be a batch DataFrame, not a streaming one");
    StructField tail = field(rows, from);
    StructField head = field(rows, to);
    require(!tail.equals(head), "the arcs' two ends are the same column, " + describe(tail));
    require(
        DataType.equalsIgnoreNullability(tail.dataType(), head.dataType())
            || (isWhole(tail.dataType()) && isWhole(head.dataType())),
        describe(tail) + " and " + describe(head) + " differ in type; cast one of them");
    require(
        RowOrdering.isOrderable(tail.dataType()),
        describe(tail) + " cannot hold ids, since Spark cannot sort that type");
    return new ArcTable(rows, tail, head, null, null);
  }

  /** Takes weights from a column of numbers, or of text that spells them with a decimal point. */
  public ArcTable weightedBy(String column) {
    StructField field = field(rows, column);
    require(
        field.dataType() instanceof NumericType || field.dataType() instanceof StringType,
        describe(field) + " cannot hold weights; cast it to a number");
    return new ArcTable(rows, from, to, field, arcId);
  }

  /**
   * Names a column of whole numbers that differ for every arc. Streaming algorithms that sample
   * arcs hash it; without one they hash the row's place in the DataFrame, counted from 0.
   */
  public ArcTable identifiedBy(String column) {
    StructField field = field(rows, column);
    require(isWhole(field.dataType()), describe(field) + " must hold whole numbers");
    return new ArcTable(rows, from, to, weight, field);
  }

  /**
   * Checks the rows, and returns what runs a streaming algorithm's passes over them as Spark
   * aggregations: {@code Ranker.of(REFINE).rankOn(arcs.passRunner(), options)}. A vertex's name is
   * its id as text. The algorithm's state must fit the driver and each task.
   *
   * @throws BadArcsException if an id is null or a weight is bad
   */
  public PassRunner passRunner() {
    return new AggregatingRunner(this);
  }

  Dataset<Row> rows() {
    return rows;
  }

  DataType idType() {
    return WHOLE_TYPES.indexOf(to.dataType()) > WHOLE_TYPES.indexOf(from.dataType())
        ? to.dataType()
        : from.dataType();
  }

  boolean hasWholeIds() {
    return isWhole(from.dataType());
  }

  boolean isWeighted() {
    return weight != null;
  }

  Column from() {
    return column(from);
  }

  Column to() {
    return column(to);
  }

  /** An id as text that tells it from every other, which a plain cast need not. */
  Column name(Column id) {
    DataType type = idType();
    if (type.equals(DataTypes.BinaryType)) {
      return hex(id);
    }
    boolean nested = type instanceof StructType || type instanceof ArrayType;
    return nested ? to_json(id) : id.cast(DataTypes.StringType);
  }

  @Nullable Column arcId() {
    return arcId == null ? null : column(arcId);
  }

  /** The weight as the decimal that it prints as. */
  Column weightAsText() {
    return (weight == null ? lit(1) : column(weight)).cast(DataTypes.StringType);
  }

  /** The weight as a double, or null if it is no number. */
  Column weight() {
    if (weight == null) {
      return lit(1.0);
    } else if (weight.dataType() instanceof StringType) {
      // Spark's cast would also take Java's "1d" and "0x1p3".
      Column decimal =
          column(weight).rlike("^\\s*[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?\\s*$");
      return when(decimal, column(weight).try_cast(DataTypes.DoubleType));
    }
    // A float's 0.1 is not a double's, but the two print alike.
    return (weight.dataType().equals(DataTypes.FloatType) ? weightAsText() : column(weight))
        .cast(DataTypes.DoubleType);
  }

  private static Column column(StructField field) {
    return col("`" + field.name().replace("`", "``") + "`");
  }

  private static boolean isWhole(DataType type) {
    return WHOLE_TYPES.contains(type);
  }

  private static StructField field(Dataset<Row> rows, String name) {
    boolean caseSensitive =
        Boolean.parseBoolean(rows.sparkSession().conf().get("spark.sql.caseSensitive"));
    List<StructField> found =
        Arrays.stream(rows.schema().fields())
            .filter(f -> caseSensitive ? f.name().equals(name) : f.name().equalsIgnoreCase(name))
            .toList();
    require(
        found.size() == 1,
        (found.isEmpty() ? "there is no column '" : "more than one column is called '")
            + name
            + "'; the columns are "
            + String.join(", ", rows.columns()));
    return found.get(0);
  }

  private static String describe(StructField field) {
    return "'" + field.name() + "' (" + field.dataType().simpleString() + ")";
  }
}
