package dev.arcbreak.stream.frame;

import dev.arcbreak.stream.Pass;
import dev.arcbreak.stream.PassRunner;
import dev.arcbreak.stream.RunReport;
import dev.arcbreak.stream.StreamException;
import dev.arcbreak.stream.StreamOptions;
import dev.arcbreak.stream.util.Hashes;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/** One run of an algorithm: holds it to its limits, and records what it used. */
public final class Run {
  private static final long MAX_ARRAY = Integer.MAX_VALUE - 16;

  private final String algorithm;
  private final PassRunner runner;
  private final StreamOptions options;
  private final Map<String, Number> details = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private @Nullable String weightRefusal;
  private int planned;
  private int passes;
  private long peakWords;

  /** The sums of the first {@link CheckPass}. */
  private long[] seen = new CheckPass(null).init();

  public Run(String algorithm, PassRunner runner, StreamOptions options) {
    this.algorithm = algorithm;
    this.runner = runner;
    this.options = options;
  }

  public String algorithm() {
    return algorithm;
  }

  public StreamOptions options() {
    return options;
  }

  public long salt(String purpose) {
    return Hashes.salt(options.seed(), purpose);
  }

  /** The number of vertices that the caller or else the input states; the input may be wrong. */
  public OptionalLong statedVertices() {
    return options.vertices().isPresent() ? options.vertices() : runner.vertexCount();
  }

  /** Makes every pass refuse weights, naming the algorithms that take them. */
  public void requireUnitWeights(String alternatives) {
    weightRefusal =
        algorithm
            + " needs every arc to weigh 1, and this input has weights; use "
            + alternatives
            + ", or ignore them with --unweighted";
  }

  /** Declares the passes to be made in all, or refuses, saying what works in fewer. */
  public void plan(int total, String alternative) {
    String needs = algorithm + " needs " + total + " passes";
    if (total > 1 && !runner.isReplayable()) {
      throw new StreamException(
          needs + ", but a pipe can be read only once; save it to a file, or " + alternative);
    }
    if (total > options.passes().orElse(total)) {
      throw new StreamException(needs + "; allow --passes " + total + ", or " + alternative);
    }
    planned = total;
    runner.expect(total);
  }

  /** Declares one pass beyond those made, if the limit and the input allow it. */
  public boolean planAnother() {
    if (!allowsPasses(passes + 1)) {
      return false;
    }
    planned = Math.max(planned, passes + 1);
    runner.expect(planned);
    return true;
  }

  public boolean isReplayable() {
    return runner.isReplayable();
  }

  public boolean allowsPasses(int total) {
    return total <= options.passes().orElse(total) && (total <= 1 || runner.isReplayable());
  }

  public <S extends Serializable> S pass(Pass<S> pass) {
    if (passes == planned) {
      throw new IllegalStateException(algorithm + " did not declare pass " + (passes + 1));
    }
    var state = runner.run(new Both<>(new CheckPass(weightRefusal), pass));
    seen = passes++ == 0 ? state.first() : seen;
    int compared = CheckPass.CHECKSUM + 1;
    if (!Arrays.equals(seen, 0, compared, state.first(), 0, compared)) {
      throw changedInput();
    }
    return state.second();
  }

  public static StreamException changedInput() {
    return new StreamException("the input changed between passes; run again on a stable copy");
  }

  public int passes() {
    return passes;
  }

  public long arcs() {
    return seen[CheckPass.ARCS];
  }

  public boolean isWeighted() {
    return seen[CheckPass.WEIGHTED_BATCHES] > 0;
  }

  public boolean hasMemoryLimit() {
    return options.memory().isPresent();
  }

  public long wordLimit() {
    return options.memory().orElse(Long.MAX_VALUE) / Long.BYTES;
  }

  public boolean fits(long words) {
    return words <= wordLimit();
  }

  /** The largest size from {@code least} to {@code most} whose words fit; else {@code least}. */
  public int largestFitting(int least, int most, IntToLongFunction words) {
    return largestWithin(wordLimit(), least, most, words);
  }

  public static int largestWithin(long limit, int least, int most, IntToLongFunction words) {
    int low = least;
    int high = most;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (words.applyAsLong(middle) <= limit) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  /** Refuses unless the limit allows this many words. */
  public void require(long words) {
    if (!fits(words)) {
      throw tooLittleMemory(words);
    }
  }

  /** Records that this many words are held at once, or refuses. */
  public void hold(long words) {
    require(words);
    peakWords = Math.max(peakWords, words);
  }

  /** A value for {@code --memory} that holds this many words. */
  public static String sizeOf(long words) {
    long kilobytes = (words + 127) / 128;
    return kilobytes < 10 << 10 ? kilobytes + "k" : (kilobytes + 1023) / 1024 + "m";
  }

  /** For long work between passes. */
  public static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }

  public StreamException tooLittleMemory(long words) {
    String enough = sizeOf(words);
    if (!hasMemoryLimit()) {
      return new StreamException(algorithm + " would need " + enough + ", more than it can index");
    }
    return new StreamException(
        format(
            "%s needs more memory than the %,d bytes allowed; --memory %s would do",
            algorithm, options.memory().orElse(0), enough));
  }

  /** The length of an array of this many entries, if Java has such arrays. */
  public static int arrayLength(long entries) {
    if (entries > MAX_ARRAY) {
      throw new StreamException(
          format(
              "these settings need a table of %,d words, and the most is %,d; allow more passes,"
                  + " or set a lower --memory",
              entries, MAX_ARRAY));
    }
    return (int) entries;
  }

  public void note(String name, Number value) {
    details.put(name, value);
  }

  public void warn(String warning) {
    warnings.add(warning);
  }

  /** Formats alike in every locale. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a new dependency.
  public static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  public RunReport report(String guarantee) {
    return new RunReport(
        algorithm,
        options.seed(),
        passes,
        peakWords,
        arcs(),
        seen[CheckPass.LOOPS],
        guarantee,
        Collections.unmodifiableMap(new LinkedHashMap<>(details)),
        List.copyOf(warnings));
  }
}
