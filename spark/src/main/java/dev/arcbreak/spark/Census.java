package dev.arcbreak.spark;

import static org.apache.spark.sql.functions.bit_xor;
import static org.apache.spark.sql.functions.bool_and;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.count_if;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.max;
import static org.apache.spark.sql.functions.not;
import static org.apache.spark.sql.functions.rint;
import static org.apache.spark.sql.functions.shiftright;
import static org.apache.spark.sql.functions.sum;
import static org.apache.spark.sql.functions.xxhash64;

import dev.arcbreak.graph.Rng;
import dev.arcbreak.io.source.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;

/**
 * What one reading of the input shows.
 *
 * @param wholeWeights whether no weight has a fraction
 * @param numbered whether every id is a long, or text that is the usual spelling of one
 * @param fingerprint depends on the arcs and their weights, but not on their order
 */
record Census(
    long arcs, double heaviest, boolean wholeWeights, boolean numbered, long fingerprint) {
  private static final int ROWS_SHOWN = 5;

  /** What is left of a hash after this shift can be summed over 2^39 rows. */
  private static final int HASH_SHIFT = 40;

  /** Refuses null ids, and weights that do not lie from 0 to the limit. */
  static Census of(ArcTable arcs, double weightLimit) {
    Column weight = arcs.weight();
    Column arcId = arcs.arcId();
    Column noId =
        arcs.from().isNull().or(arcs.to().isNull()).or(arcId == null ? lit(false) : arcId.isNull());
    // Spark counts NaN as greater than any number.
    Column badWeight = not(coalesce(weight.between(0, weightLimit), lit(false)));
    Column hash = xxhash64(arcs.from(), arcs.to(), weight);
    Row sums =
        arcs.rows()
            .agg(
                count(lit(1)),
                count_if(noId.or(badWeight)),
                count_if(noId),
                count_if(badWeight),
                coalesce(max(weight), lit(0.0)),
                coalesce(bool_and(weight.equalTo(rint(weight))), lit(true)),
                coalesce(bool_and(isNumbered(arcs)), lit(true)),
                coalesce(bit_xor(hash), lit(0L)),
                coalesce(sum(shiftright(hash, HASH_SHIFT)), lit(0L)))
            .first();
    if (sums.getLong(1) > 0) {
      List<String> faults = new ArrayList<>();
      String range = weightLimit == Double.MAX_VALUE ? "finite" : "at most " + (long) weightLimit;
      describe(arcs, noId, sums.getLong(2), "a null id", faults);
      describe(
          arcs,
          badWeight,
          sums.getLong(3),
          "a weight that is missing, negative, no number or not " + range,
          faults);
      throw new BadArcsException(
          String.join("; ", faults) + "; correct or drop these rows", sums.getLong(1));
    }
    return new Census(
        sums.getLong(0),
        sums.getDouble(4),
        sums.getBoolean(5),
        sums.getBoolean(6),
        Rng.derive(Rng.derive(sums.getLong(7), sums.getLong(8)), sums.getLong(0)));
  }

  static IllegalStateException changedInput() {
    return new IllegalStateException(
        "the arcs changed between two readings; save them and run again on the copy");
  }

  private static Column isNumbered(ArcTable arcs) {
    return arcs.idType().equals(DataTypes.StringType)
        ? spellsLong(arcs.from()).and(spellsLong(arcs.to()))
        : lit(arcs.hasWholeIds());
  }

  private static Column spellsLong(Column text) {
    // A regular expression, since a failed cast throws inside Spark and is slow for that.
    return text.rlike("\\A(?:0|[1-9][0-9]{0,17})\\z");
  }

  private static void describe(
      ArcTable arcs, Column bad, long count, String fault, List<String> into) {
    if (count == 0) {
      return;
    }
    List<String> shown = new ArrayList<>();
    for (Row row :
        arcs.rows()
            .where(bad)
            .select(
                arcs.from().cast(DataTypes.StringType),
                arcs.to().cast(DataTypes.StringType),
                arcs.weightAsText())
            .takeAsList(ROWS_SHOWN)) {
      String weight = arcs.isWeighted() ? ", " + show(row, 2) : "";
      shown.add("(" + show(row, 0) + " -> " + show(row, 1) + weight + ")");
    }
    into.add(
        String.format(
            Locale.ROOT,
            "%,d %s %s%s %s",
            count,
            count == 1 ? "row has" : "rows have",
            fault,
            count > shown.size() ? ", such as" : ":",
            String.join(", ", shown)));
  }

  private static String show(Row row, int column) {
    if (row.isNullAt(column)) {
      return "null";
    }
    return InputException.quote(row.getString(column)).replaceAll("[\\p{Cc}\\p{Cf}]", "?");
  }
}
