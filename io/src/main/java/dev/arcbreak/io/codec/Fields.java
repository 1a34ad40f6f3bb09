package dev.arcbreak.io.codec;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The attributes of a statement, list or tag, each with its place, so that a copy can edit them.
 */
public final class Fields {
  /** Its name stands at the start, with or without quotes. */
  public record Field(String name, String value, long start, long valueStart, long end) {}

  public final List<Field> all = new ArrayList<>();

  /** Where a further field belongs. */
  public long end;

  private final String syntax;

  /** The syntax is the format of a further field's name and value. */
  public Fields(String syntax) {
    this.syntax = syntax;
  }

  /** Of a name that repeats, the last counts. */
  public @Nullable Field field(String name) {
    for (int i = all.size() - 1; i >= 0; i--) {
      if (all.get(i).name.equals(name)) {
        return all.get(i);
      }
    }
    return null;
  }

  public @Nullable String get(String name) {
    Field field = field(name);
    return field == null ? null : field.value;
  }

  /** Gives a field a value, which is spelt as the format wants it. */
  public void set(Patch patch, String name, String value) {
    Field field = field(name);
    if (field == null) {
      patch.insert(end, syntax.formatted(name, value));
    } else {
      patch.replace(field.valueStart, field.end, value);
    }
  }

  public void remove(Patch patch, String name) {
    Field field = field(name);
    if (field != null) {
      patch.replace(patch.blanksBefore(field.start), field.end, "");
    }
  }

  /** Gives each of two fields the other's name. Either may be absent. */
  public void swap(Patch patch, String one, String other) {
    for (Field field : all) {
      if (field.name.equals(one) || field.name.equals(other)) {
        String lead = patch.slice(field.start, field.valueStart);
        String renamed = lead.replaceFirst("\\w+", field.name.equals(one) ? other : one);
        patch.replace(field.start, field.valueStart, renamed);
      }
    }
  }
}
