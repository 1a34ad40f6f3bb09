package dev.arcbreak.stream.frame;

import dev.arcbreak.stream.StreamException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A method, and the numbers that a caller has set for it, by the names of their flags. */
public record Settings<M>(M method, Map<String, Number> given) {
  public static void require(boolean holds, String message) {
    if (!holds) {
      throw new StreamException(message);
    }
  }

  /** Returns a copy with one more setting. Refuses one that the method would silently ignore. */
  public Settings<M> with(String name, Number value, List<M> users) {
    String names = users.stream().map(String::valueOf).collect(Collectors.joining(", "));
    require(users.contains(method), method + " has no use for " + name + ", a setting of " + names);
    Map<String, Number> more = new HashMap<>(given);
    more.put(name, value);
    return new Settings<>(method, more);
  }

  /** The same for a count, which must lie in a range. */
  public Settings<M> with(String name, int value, int least, int most, List<M> users) {
    Settings<M> next = with(name, value, users);
    String range = Run.format("%s must be from %,d to %,d, not %d", name, least, most, value);
    require(value >= least && value <= most, range);
    return next;
  }

  /** Zero if it is not set. */
  public int count(String name) {
    return given.getOrDefault(name, 0).intValue();
  }

  public double decimal(String name, double otherwise) {
    return given.getOrDefault(name, otherwise).doubleValue();
  }
}
