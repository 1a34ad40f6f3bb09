package dev.arcbreak.bench.formats;

import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.io.GraphFiles;
import dev.arcbreak.io.NamedGraph;
import dev.arcbreak.io.ReadOptions;
import dev.arcbreak.io.Treatment;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Source;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Damages the samples at random. Each must give a graph that can be written, or a message. */
final class Mutations {
  private static final int MAX_BYTES = 20_000;

  private Mutations() {}

  static Table of(List<Sample> samples, int rounds) throws IOException {
    int read = 0;
    int refused = 0;
    int crashed = 0;
    long slowest = 0;
    for (Sample sample : samples) {
      byte[] original = Files.readAllBytes(sample.file());
      Random random = new Random(sample.name().hashCode());
      for (int round = 0; round < rounds && original.length <= MAX_BYTES; round++) {
        long began = System.nanoTime();
        try {
          readAndWrite(Source.of(sample.name(), spliced(original, random)), round);
          read++;
        } catch (InputException refusal) {
          refused++;
        } catch (RuntimeException | IOException fault) {
          System.err.println(
              sample.name()
                  + ", round "
                  + round
                  + ": "
                  + fault
                  + " at "
                  + Arrays.stream(fault.getStackTrace()).limit(6).toList());
          crashed++;
        }
        slowest = Math.max(slowest, System.nanoTime() - began);
      }
    }
    return new Table("damaged files", "read", "refused", "crashed", "slowest, in seconds")
        .row(read + refused + crashed, read, refused, crashed, slowest / 1e9);
  }

  private static void readAndWrite(Source source, int round) throws IOException {
    NamedGraph named = GraphFiles.read(source, ReadOptions.defaults().unweighted(round % 2 == 0));
    int[] cut = IntStream.range(0, (named.graph().arcCount() + 1) / 2).toArray();
    Treatment treatment = List.of(Treatment.values()).get(round % Treatment.values().length);
    GraphFiles.write(named, cut, treatment, named.format(), OutputStream.nullOutputStream());
  }

  /** Replaces a few bytes, or all the rest, by a piece from elsewhere and perhaps a random byte. */
  private static byte[] spliced(byte[] file, Random random) {
    int at = random.nextInt(file.length);
    int resume =
        random.nextInt(10) == 0 ? file.length : Math.min(file.length, at + random.nextInt(9));
    int piece = random.nextInt(file.length);
    var out = new ByteArrayOutputStream();
    out.write(file, 0, at);
    out.write(file, piece, Math.min(file.length - piece, random.nextInt(9)));
    if (random.nextBoolean()) {
      out.write(random.nextInt(256));
    }
    out.write(file, resume, file.length - resume);
    return out.toByteArray();
  }
}
