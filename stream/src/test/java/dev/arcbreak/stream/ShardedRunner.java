package dev.arcbreak.stream;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** A small cluster: it deals shuffled arcs to shards, ships everything as bytes, and counts. */
public final class ShardedRunner implements PassRunner {
  private final List<Arc> arcs;
  private final int shards;
  private final int allowedPasses;
  private final Random random;
  private int passes;
  private long stateBytes;
  private long heldBytes;

  public ShardedRunner(List<Arc> arcs, int shards, int allowedPasses) {
    this.arcs = arcs;
    this.shards = shards;
    this.allowedPasses = allowedPasses;
    this.random = new Random(shards);
  }

  @Override
  public <S extends Serializable> S run(Pass<S> pass) {
    if (++passes > allowedPasses) {
      throw new AssertionError("pass " + passes + " was not declared");
    }
    byte[] sent = bytesOf(pass);
    Pass<S> copy = objectOf(sent);
    List<Arc> dealt = new ArrayList<>(arcs);
    int count = pass.needsSequence() ? 1 : shards;
    if (!pass.needsSequence()) {
      Collections.shuffle(dealt, random);
    }
    S merged = null;
    for (int shard = 0; shard < count; shard++) {
      List<Arc> part =
          dealt.subList(shard * dealt.size() / count, (shard + 1) * dealt.size() / count);
      S state = objectOf(bytesOf(feed(copy, copy.init(), part)));
      merged = merged == null ? state : copy.merge(state, merged);
    }
    long bytes = bytesOf(merged).length;
    stateBytes = Math.max(stateBytes, bytes);
    heldBytes = Math.max(heldBytes, bytes + sent.length);
    return merged;
  }

  public int passes() {
    return passes;
  }

  /** The largest state of any pass. */
  public long stateBytes() {
    return stateBytes;
  }

  /** The same together with what its pass carries. */
  public long heldBytes() {
    return heldBytes;
  }

  static <S extends Serializable> S feed(Pass<S> pass, S state, List<Arc> arcs) {
    ArcSink sink = ArcSink.feeding(pass, batch -> pass.accept(state, batch));
    arcs.forEach(arc -> sink.add(arc.from(), arc.to(), arc.weight(), arc.id()));
    sink.flush();
    return state;
  }

  static byte[] bytesOf(Object object) {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(object);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  @SuppressWarnings("unchecked")
  static <T> T objectOf(byte[] bytes) {
    try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return (T) in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }
}
