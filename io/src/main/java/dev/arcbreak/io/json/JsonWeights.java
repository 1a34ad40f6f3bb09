package dev.arcbreak.io.json;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.columns.Vocabulary;
import dev.arcbreak.io.records.JsonReader;
import dev.arcbreak.io.records.JsonValue;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.text.Decimals;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the weights of links and dependencies. */
final class JsonWeights {
  private final JsonReader json;
  private final Collector into;
  private final @Nullable String wanted;
  private @Nullable String field;
  private long nullLine;
  private boolean anyNumber;

  /** The first object's fields that could hold the weights under another name. */
  private @Nullable List<String> rivals;

  JsonWeights(JsonWalk walk) {
    json = walk.json;
    into = walk.into;
    wanted = into.reading.weight();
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
    } else if (rivals == null) {
      rivals = holder.keys().stream().filter(key -> couldWeigh(key, holder.field(key))).toList();
    }
    field = weight == null ? field : name;
    return weight == null ? null : spelled(weight);
  }

  private boolean couldWeigh(String key, @Nullable JsonValue value) {
    boolean isFree = key.length() > 1 && !into.options.arcAttributes().contains(key);
    return isFree && value != null && value.isNumber() && Vocabulary.WEIGHT.isIn(key);
  }

  /** A null among weights stands for an unknown one, which we must not make up. */
  @Nullable String spelled(JsonValue weight) throws InputException {
    nullLine = weight.isNull() && nullLine == 0 ? json.line() : nullLine;
    anyNumber |= !weight.isNull();
    if (anyNumber && nullLine > 0 && into.wantsWeights) {
      throw into.text.error(
          nullLine,
          "a weight is null while others are given; fill it in, or give --unweighted to count arcs");
    }
    return weight.isNull() ? null : weight.text().strip();
  }

  void finish() throws InputException {
    boolean open = field == null && wanted == null && into.wantsWeights;
    if (open && rivals != null && !rivals.isEmpty()) {
      String name = InputException.quote(rivals.get(0));
      throw into.text.ask(
          "the field " + name + " could hold the weights",
          Choice.of("weights from " + name, "weight", rivals.get(0)),
          Choice.of("a weight of 1 on each arc", "unweighted", "true"));
    }
    into.noteWeights(field);
  }
}
