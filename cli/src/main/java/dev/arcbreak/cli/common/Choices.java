package dev.arcbreak.cli.common;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Looks up a choice by the word that a user types, in any letter case. */
public final class Choices {
  private Choices() {}

  /** The choice that prints as this word; the noun says what it is, for the refusal. */
  public static <T> T named(String noun, String typed, List<T> choices) {
    List<String> known = choices.stream().map(choice -> plain(choice.toString())).toList();
    if (!known.contains(plain(typed))) {
      throw CliException.usage(
          "there is no " + noun + " '" + typed + "'; choose from " + String.join(", ", known));
    }
    return choices.get(known.indexOf(plain(typed)));
  }

  /** Applies a setting if its option was given. */
  public static <T, V> T ifGiven(T base, @Nullable V value, BiFunction<T, V, T> setting) {
    return value == null ? base : setting.apply(base, value);
  }

  private static String plain(String word) {
    return word.strip().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
