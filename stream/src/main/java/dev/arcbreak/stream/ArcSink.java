package dev.arcbreak.stream;

import dev.arcbreak.graph.Rng;
import dev.arcbreak.stream.util.Hashes;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;

/**
 * Takes a source's arcs and hands them on in batches. Not safe to share between threads.
 *
 * <p>Sampling hashes an arc's id. Unless given, that is the arc's place in its part; give ids to
 * get the same samples however the arcs are split into parts.
 */
public final class ArcSink {
  /** The greatest weight of one arc: up to here a {@code double} holds every whole number. */
  public static final double MAX_WEIGHT = 0x1p53 - 1;

  private static final int MAX_DIGITS = 18;
  private static final int PLACE_BITS = 40;
  private static final int NAME_BYTES_PER_BATCH = 1 << 18;

  private final ArcBatch batch = new ArcBatch();
  private final ObjDoubleConsumer<ArcBatch> consumer;
  private final boolean keepsNames;
  private long nextId;
  private double shareRead;
  private double shareHandedOn;

  /** The consumer gets each batch with the share of the part that it stands for. */
  ArcSink(boolean keepsNames, int part, ObjDoubleConsumer<ArcBatch> consumer) {
    this.consumer = consumer;
    this.keepsNames = keepsNames;
    nextId = (long) part << PLACE_BITS;
  }

  /** For a {@link PassRunner}: a sink whose batches, meant for this pass, go to the consumer. */
  public static ArcSink feeding(Pass<?> pass, Consumer<ArcBatch> consumer) {
    return new ArcSink(pass.needsNames(), 0, (batch, share) -> consumer.accept(batch));
  }

  /** Adds an arc of weight 1 between numbered vertices. */
  public void add(long from, long to) {
    add(from, to, 1, nextId++);
  }

  /** Adds a weighted arc between numbered vertices. */
  public void add(long from, long to, double weight) {
    add(from, to, weight, nextId++);
  }

  /** Adds an arc of weight 1 between named vertices. */
  public void add(String from, String to) {
    add(keyOf(from), keyOf(to));
  }

  /** Adds a weighted arc between named vertices. */
  public void add(String from, String to, double weight) {
    add(keyOf(from), keyOf(to), weight);
  }

  /**
   * Adds an arc with an id that no other arc of the stream has.
   *
   * @throws StreamException if the weight is not between 0 and {@link #MAX_WEIGHT}
   */
  public void add(long from, long to, double weight, long id) {
    ArcBatch arcs = batch;
    long content = from * Hashes.STEP + to;
    if (weight != 1) {
      if (!(weight >= 0 && weight <= MAX_WEIGHT)) {
        throw new StreamException("an arc weighs " + weight + "; weights run from 0 to 9e15");
      }
      content = Hashes.of(content, Double.doubleToRawLongBits(weight));
      arcs.weighted |= from != to;
    }
    arcs.checksum += Rng.mix(content);
    if (from == to) {
      arcs.loops[arcs.loopCount++] = from;
    } else {
      int i = arcs.size++;
      arcs.from[i] = from;
      arcs.to[i] = to;
      arcs.weights[i] = weight;
      arcs.ids[i] = id;
    }
    if (arcs.size + arcs.loopCount == ArcBatch.CAPACITY
        || (keepsNames && arcs.nameBytesUsed() > NAME_BYTES_PER_BATCH)) {
      flush();
    }
  }

  /** Returns the key of a name, for the very next arc. */
  public long keyOf(String name) {
    byte[] text = name.getBytes(StandardCharsets.UTF_8);
    return keyOf(text, 0, text.length);
  }

  /** Returns the key of the UTF-8 name from {@code start} to {@code end}, for the very next arc. */
  public long keyOf(byte[] text, int start, int end) {
    int length = end - start;
    if (length > 0 && length <= MAX_DIGITS && (length == 1 || text[start] != '0')) {
      long number = 0;
      int i = start;
      while (i < end && text[i] >= '0' && text[i] <= '9') {
        number = number * 10 + (text[i++] - '0');
      }
      if (i == end) {
        return number;
      }
    }
    long key = Hashes.ofName(text, start, end);
    if (keepsNames) {
      batch.addName(key, text, start, end);
    }
    return key;
  }

  /** Returns a number that grows by one with each arc of a part that is added without an id. */
  public long place() {
    return nextId;
  }

  /** Tells listeners what share of the current part has been read, from 0 to 1. */
  public void reached(double share) {
    shareRead = share;
  }

  /** Hands on the arcs that are still held. A {@link PassRunner} calls this after the last one. */
  public void flush() {
    if (batch.size + batch.loopCount > 0) {
      consumer.accept(batch, shareRead - shareHandedOn);
      shareHandedOn = shareRead;
    }
    batch.clear();
  }
}
