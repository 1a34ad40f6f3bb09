package dev.arcbreak.io.json;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.columns.Vocabulary;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question.Choice;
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

  /**
   * The first object has been looked at for weights under another name, and this is what it had.
   */
  private boolean looked;

  private @Nullable String rival;

  JsonWeights(JsonWalk walk) {
    this.walk = walk;
    into = walk.into;
    wanted = into.options.weight();
  }

  /** In a list, the ends are followed by a weight, or perhaps a key and then the attributes. */
  @Nullable String of(Link link) throws InputException {
    JsonValue item = link.whole();
    if (item.isObject()) {
      return among(item, link.holder());
    }
    JsonValue last = item.get(item.size() - 1);
    if (item.size() > 2 && last.isObject() && (last.field("cut") == null || last.size() > 1)) {
      return among(last, last);
    }
    return item.size() > 2 && (item.get(2).isName() || item.get(2).isNull())
        ? spelled(item.get(2))
        : null;
  }

  /** The weight among an object's attributes. {@code value} counts only beside the arc's ends. */
  @Nullable String among(JsonValue link, JsonValue holder) throws InputException {
    String name = wanted == null ? "weight" : wanted;
    JsonValue weight = link.attribute(name);
    JsonValue value =
        wanted == null && (weight == null || weight.isNull()) ? holder.field("value") : null;
    if (value != null && (value.isNumber() || Decimals.isNumber(value.text().strip()))) {
      field = "value";
      return spelled(value);
    } else if (!looked) {
      looked = true;
      for (JsonValue item : holder.items()) {
        String key = String.valueOf(item.key);
        if (item.isNumber()
            && key.length() > 1
            && Vocabulary.WEIGHT.isIn(key)
            && !into.options.arcAttributes().contains(key)) {
          rival = key;
        }
      }
    }
    field = weight == null ? field : name;
    return weight == null ? null : spelled(weight);
  }

  /** A null among weights stands for an unknown one, which we must not make up. */
  @Nullable String spelled(JsonValue weight) throws InputException {
    nullLine = weight.isNull() && nullLine == 0 ? walk.line() : nullLine;
    anyNumber |= !weight.isNull();
    if (anyNumber && nullLine > 0 && into.wantsWeights()) {
      throw into.text.error(
          nullLine,
          "a weight is null while others are given; fill it in, or give --unweighted to count arcs");
    }
    return weight.isNull() ? null : weight.text().strip();
  }

  /** The line to name if this weight is faulty, which a plain number never is. */
  long lineOf(@Nullable String weight) {
    return weight == null || Decimals.wholeNumber(weight) >= 0 ? 0 : walk.line();
  }

  void finish() throws InputException {
    if (field == null && rival != null && wanted == null && into.wantsWeights()) {
      String name = InputException.quote(rival);
      throw into.ask(
          0,
          "the field " + name + " could hold the weights",
          Choice.of("weights from " + name, "weight", rival),
          Choice.of("a weight of 1 on each arc", "unweighted", "true"));
    }
    into.noteWeights(field);
  }
}
