package dev.arcbreak.io.json;

import com.fasterxml.jackson.core.JsonToken;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.columns.Vocabulary;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Decimals;
import org.jspecify.annotations.Nullable;

/** Finds the weight of a link or dependency, and keeps its other attributes if they are wanted. */
final class JsonWeights {
  private final JsonWalk walk;
  private final Collector into;
  private final @Nullable String wanted;
  private @Nullable String field;
  private long nullLine;
  private boolean anyNumber;

  JsonWeights(JsonWalk walk) {
    this.walk = walk;
    into = walk.into;
    wanted = into.options.weight();
  }

  /** The weight among an object's attributes. {@code value} counts only beside the arc's ends. */
  @Nullable String among(JsonValue link, JsonValue holder) throws InputException {
    String name = wanted == null ? "weight" : wanted;
    JsonValue weight = link.attribute(name);
    if (wanted == null && (weight == null || weight.is(JsonToken.VALUE_NULL))) {
      JsonValue value = holder.field("value");
      if (value != null
          && value.isName()
          && (value.isNumber() || Decimals.isNumber(value.text().strip()))) {
        field = "value";
        return spelled(value);
      }
    }
    if (weight == null && wanted == null && into.arcCount() == 0 && into.wantsWeights()) {
      warnOfOtherNames(holder);
    }
    field = weight == null ? field : name;
    return weight == null ? null : spelled(weight);
  }

  private void warnOfOtherNames(JsonValue link) {
    for (JsonValue item : link.items()) {
      if (item.key != null
          && item.isNumber()
          && item.key.length() > 1
          && Vocabulary.WEIGHT.names(item.key)) {
        into.warn(
            "every arc weighs 1; if "
                + InputException.quote(item.key)
                + " holds the weights, give it as --weight, and if not, --unweighted");
      }
    }
  }

  /** A null among weights stands for an unknown one, which we must not make up. */
  @Nullable String spelled(JsonValue weight) throws InputException {
    boolean isNull = weight.is(JsonToken.VALUE_NULL);
    nullLine = isNull && nullLine == 0 ? walk.line() : nullLine;
    anyNumber |= !isNull;
    if (anyNumber && nullLine > 0 && into.wantsWeights()) {
      throw into.text.error(
          nullLine,
          "a weight is null while others are given; fill it in, or give --unweighted to count arcs");
    }
    return isNull ? null : weight.text().strip();
  }

  /** The line to name if this weight is faulty, which a plain number never is. */
  long lineOf(@Nullable String weight) {
    return weight == null || Decimals.wholeNumber(weight) >= 0 ? 0 : walk.line();
  }

  void describe(int arc, JsonValue link) {
    for (int i = 0; i < into.options.arcAttributes().size(); i++) {
      String name = into.options.arcAttributes().get(i);
      JsonValue found = link.attribute(name);
      if (found != null) {
        into.arcAttribute(arc, name, found.asAttribute());
      }
    }
  }

  void finish() throws InputException {
    into.noteWeights(field);
  }
}
