package dev.arcbreak.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arcbreak.Digraph;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * Numbers names from 0 in the order in which they first appear. A name costs its UTF-8 bytes and
 * about 25 more. As a list it is read-only, and {@link #indexOf} takes constant time.
 */
public final class NameTable extends AbstractList<String> implements RandomAccess {
  private static final int MAX_BYTES = Integer.MAX_VALUE - 16;
  private static final long MIX = 0x9E3779B97F4A7C15L;
  private static final int NO_SMALL_NUMBER = -2;

  /** A name that is a number counts as small below this many times the names so far. */
  private static final int NUMBERS_PER_NAME = 4;

  private static final int ALWAYS_SMALL = 1 << 18;

  /** Ids do not depend on it, and a file cannot be made to collide under a seed it cannot know. */
  private final long seed = System.nanoTime() * MIX;

  private byte[] pool = new byte[256];
  private int[] starts = new int[32];
  private int size;
  private final byte[] narrowed = new byte[256];

  /** The hash in the high half and the id plus one in the low half; 0 where free. */
  private long[] slots = new long[64];

  private int hashed;
  private boolean hasSeparators;

  /** The id plus one of names that are small numbers, which spares them hashing and comparing. */
  private int[] byNumber = new int[0];

  /** Returns the name's id, adding the name if it is new. */
  public int intern(String name) {
    byte[] bytes = name.getBytes(UTF_8);
    return intern(bytes, 0, bytes.length);
  }

  /** The same for a range of characters. */
  public int intern(char[] chars, int offset, int length) {
    int union = length > narrowed.length ? 0x80 : 0;
    for (int i = 0; i < length && union < 0x80; i++) {
      union |= chars[offset + i];
      narrowed[i] = (byte) chars[offset + i];
    }
    return union < 0x80 ? intern(narrowed, 0, length) : intern(new String(chars, offset, length));
  }

  /**
   * Returns the id of the name in a range of UTF-8 bytes, adding the name if it is new.
   *
   * @throws IllegalArgumentException past {@link Digraph#MAX_VERTICES} names or 2 GiB of them
   */
  public int intern(byte[] bytes, int start, int end) {
    int number = numberIn(bytes, start, end);
    if (number >= byNumber.length && number < (long) NUMBERS_PER_NAME * size + ALWAYS_SMALL) {
      listNumbersBelow(Math.max(size, number + (number >> 1) + 1));
    }
    if (isListed(number)) {
      if (byNumber[number] == 0) {
        byNumber[number] = append(bytes, start, end) + 1;
      }
      return byNumber[number] - 1;
    }
    int hash = hash(bytes, start, end);
    int slot = slotOf(hash, bytes, start, end);
    if (slots[slot] != 0) {
      return (int) slots[slot] - 1;
    }
    slots[slot] = (long) hash << 32 | (append(bytes, start, end) + 1);
    if (++hashed > slots.length / 4 * 3) {
      rehash();
    }
    return size - 1;
  }

  private boolean isListed(int number) {
    return number >= 0 && number < byNumber.length;
  }

  /** Numbers that were too large for the list so far have been hashed, and now join it. */
  private void listNumbersBelow(int limit) {
    byNumber = Arrays.copyOf(byNumber, limit);
    for (int id = 0; id < size && hashed > 0; id++) {
      int number = numberIn(pool, starts[id], starts[id + 1]);
      if (isListed(number)) {
        byNumber[number] = id + 1;
      }
    }
  }

  /**
   * Looks up many names at once, so that their cache misses overlap. Several threads may do so
   * while none adds a name.
   *
   * @param bounds where each name begins and ends
   * @param ids receives each name's id, or -1 if it has to be {@linkplain #intern interned}
   */
  public void findAll(byte[] bytes, int[] bounds, int[] ids, int count) {
    for (int i = 0; i < count; i++) {
      ids[i] = numberIn(bytes, bounds[2 * i], bounds[2 * i + 1]);
    }
    for (int i = 0; i < count; i++) {
      ids[i] = isListed(ids[i]) ? byNumber[ids[i]] - 1 : NO_SMALL_NUMBER;
    }
    int[] hashes = new int[count];
    Arrays.setAll(
        hashes, i -> ids[i] == NO_SMALL_NUMBER ? hash(bytes, bounds[2 * i], bounds[2 * i + 1]) : 0);
    // Reading one byte of each likely name brings them all into the cache.
    byte[] initials = new byte[count];
    for (int i = 0; i < count; i++) {
      initials[i] =
          pool[Math.min(pool.length - 1, starts[(int) slots[hashes[i] & (slots.length - 1)]])];
    }
    for (int i = 0; i < count; i++) {
      if (ids[i] == NO_SMALL_NUMBER) {
        ids[i] = hashedId(hashes[i], bytes, bounds[2 * i], bounds[2 * i + 1]);
      }
    }
  }

  private int hashedId(int hash, byte[] bytes, int start, int end) {
    return (int) slots[slotOf(hash, bytes, start, end)] - 1;
  }

  /** The value of up to nine digits without a leading zero, or else -1. */
  private static int numberIn(byte[] bytes, int start, int end) {
    boolean plain = end - start <= 9 && (end - start < 2 || bytes[start] != '0');
    return plain ? (int) Decimals.wholeNumber(bytes, start, end) : -1;
  }

  private int hash(byte[] bytes, int start, int end) {
    long hash = seed;
    for (int i = start; i < end; i++) {
      hash = Long.rotateLeft((hash ^ bytes[i]) * MIX, 29);
    }
    return (int) ((hash * MIX) >>> 32);
  }

  private int slotOf(int hash, byte[] bytes, int start, int end) {
    int mask = slots.length - 1;
    int slot = hash & mask;
    for (long entry = slots[slot]; entry != 0; entry = slots[slot]) {
      int next = (int) entry;
      if ((int) (entry >>> 32) == hash
          && Arrays.equals(pool, starts[next - 1], starts[next], bytes, start, end)) {
        break;
      }
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private int append(byte[] bytes, int start, int end) {
    long needed = (long) starts[size] + end - start;
    if (needed > MAX_BYTES || size == Digraph.MAX_VERTICES) {
      throw new TooLargeException();
    }
    if (needed > pool.length) {
      pool = Arrays.copyOf(pool, (int) Math.min(MAX_BYTES, needed * 3 / 2));
    }
    if (size + 1 == starts.length) {
      starts = Arrays.copyOf(starts, size + (size >> 1));
    }
    for (int from = start, to = starts[size]; from < end; from++) {
      hasSeparators |=
          (pool[to++] = bytes[from]) == ',' || bytes[from] == ';' || bytes[from] == '|';
    }
    starts[++size] = (int) needed;
    return size - 1;
  }

  private void rehash() {
    long[] old = slots;
    slots = new long[2 * old.length];
    int mask = slots.length - 1;
    for (long entry : old) {
      if (entry != 0) {
        int slot = (int) (entry >>> 32) & mask;
        while (slots[slot] != 0) {
          slot = (slot + 1) & mask;
        }
        slots[slot] = entry;
      }
    }
  }

  /** Tells whether some name has a comma, a semicolon or a bar. */
  public boolean mayHoldLists() {
    return hasSeparators;
  }

  /** Puts the names of the first ids into the array. Their cache misses overlap. */
  public void getAll(int[] ids, int count, String[] into) {
    int[] bounds = new int[2 * count];
    for (int i = 0; i < count; i++) {
      bounds[2 * i] = starts[Objects.checkIndex(ids[i], size)];
      bounds[2 * i + 1] = starts[ids[i] + 1];
    }
    // Reading one byte of each brings them all into the cache.
    byte[] initials = new byte[count];
    for (int i = 0; i < count; i++) {
      initials[i] = pool[Math.min(bounds[2 * i], pool.length - 1)];
    }
    for (int i = 0; i < count; i++) {
      into[i] = new String(pool, bounds[2 * i], bounds[2 * i + 1] - bounds[2 * i], UTF_8);
    }
  }

  @Override
  public String get(int id) {
    return new String(
        pool, starts[Objects.checkIndex(id, size)], starts[id + 1] - starts[id], UTF_8);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int indexOf(@Nullable Object name) {
    if (!(name instanceof String text)) {
      return -1;
    }
    byte[] bytes = text.getBytes(UTF_8);
    int number = numberIn(bytes, 0, bytes.length);
    return isListed(number)
        ? byNumber[number] - 1
        : hashedId(hash(bytes, 0, bytes.length), bytes, 0, bytes.length);
  }

  @Override
  public boolean contains(@Nullable Object name) {
    return indexOf(name) >= 0;
  }
}
