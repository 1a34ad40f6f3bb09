package dev.arcbreak.cli.common;

import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/**
 * Reads durations such as {@code 500ms}, {@code 2.5s} and {@code 1h30m}; a bare number is seconds.
 */
public final class DurationConverter implements ITypeConverter<Duration> {
  private static final double MAX_SECONDS = 1e9;

  @Override
  public Duration convert(String text) {
    String spelled = text.strip().toLowerCase(Locale.ROOT);
    Matcher part = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+) *([a-z]+|$) *").matcher(spelled);
    double seconds = 0;
    int at = 0;
    do {
      if (!part.region(at, spelled.length()).lookingAt() || (at > 0 && part.group(2).isEmpty())) {
        throw malformed(text);
      }
      seconds +=
          Double.parseDouble(part.group(1))
              * switch (part.group(2)) {
                case "ms" -> 0.001;
                case "", "s", "sec", "secs", "second", "seconds" -> 1;
                case "m", "min", "mins", "minute", "minutes" -> 60;
                case "h", "hr", "hour", "hours" -> 3600;
                case "d", "day", "days" -> 86_400;
                default -> throw malformed(text);
              };
      at = part.end();
    } while (at < spelled.length());
    return Duration.ofNanos(Math.round(Math.min(seconds, MAX_SECONDS) * 1e9));
  }

  private static TypeConversionException malformed(String text) {
    return new TypeConversionException("'" + text + "' is not a duration such as 500ms, 10s or 2m");
  }
}
