package dev.arcbreak.graph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Whole weights in as few bytes each as they need: none while all are 1, else 1, 2 or 8. A few
 * parallel arcs are enough to give a huge graph weights, and longs would triple its size.
 */
public final class WeightArray {
  private static final int MAX_BYTE = 0xff;

  private final int length;
  private byte @Nullable [] bytes;
  private char @Nullable [] chars;
  private long @Nullable [] longs;

  /** Room for weights that have no other bits than these. With 1, it holds ones and no memory. */
  public WeightArray(int length, long bits) {
    this.length = length;
    if (bits >>> Character.SIZE != 0) {
      longs = new long[length];
    } else if (bits > MAX_BYTE) {
      chars = new char[length];
    } else if (bits != 1) {
      bytes = new byte[length];
    }
  }

  /** Shares the array; null stands for ones. */
  WeightArray(int length, long @Nullable [] values) {
    this.length = length;
    longs = values;
  }

  public long get(int index) {
    if (bytes != null) {
      return bytes[index] & MAX_BYTE;
    }
    return chars != null ? chars[index] : longs != null ? longs[index] : 1;
  }

  /** Several threads may set weights at once only if there is room for them. */
  public void set(int index, long weight) {
    if (bytes != null && weight >>> Byte.SIZE == 0) {
      bytes[index] = (byte) weight;
    } else if (chars != null && weight >>> Character.SIZE == 0) {
      chars[index] = (char) weight;
    } else if (longs != null) {
      longs[index] = weight;
    } else if (weight != 1) {
      widen(weight);
      set(index, weight);
    }
  }

  private void widen(long bits) {
    WeightArray wider = new WeightArray(length, bits);
    for (int i = 0; i < length; i++) {
      wider.set(i, get(i));
    }
    bytes = wider.bytes;
    chars = wider.chars;
    longs = wider.longs;
  }

  public boolean isAllOnes() {
    return bytes == null && chars == null && longs == null;
  }

  /** Room for that many weights like these, which are yet to be set. */
  WeightArray blank(int count) {
    return new WeightArray(
        count,
        longs != null ? -1 : chars != null ? Character.MAX_VALUE : bytes != null ? MAX_BYTE : 1);
  }

  /** Puts the weights from {@code first} on into those slots of a {@link #blank}; -1 is none. */
  void scatter(int first, int[] slots, WeightArray into) {
    byte[] own = bytes;
    byte[] other = into.bytes;
    for (int i = 0, count = isAllOnes() ? 0 : slots.length; i < count; i++) {
      if (slots[i] >= 0 && own != null && other != null) {
        other[slots[i]] = own[first + i];
      } else if (slots[i] >= 0) {
        into.set(slots[i], get(first + i));
      }
    }
  }

  /** A copy of a range. What it holds past this array's end is yet to be set. */
  public WeightArray copy(int first, int end) {
    WeightArray copy =
        new WeightArray(end - first, longs == null ? null : Arrays.copyOfRange(longs, first, end));
    copy.bytes = bytes == null ? null : Arrays.copyOfRange(bytes, first, end);
    copy.chars = chars == null ? null : Arrays.copyOfRange(chars, first, end);
    return copy;
  }
}
