package dev.arcbreak.js;

import org.teavm.jso.JSBody;

/** Java's arithmetic where TeaVM's departs from it. The {@link Adapter} adds the calls. */
final class Numbers {
  private Numbers() {}

  /** TeaVM computes floats as doubles. */
  @JSBody(params = "value", script = "return Math.fround(value);")
  static native float toFloat(double value);

  /** TeaVM's casts wrap around where Java's stop at the largest value. */
  static int toInt(double value) {
    return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, value));
  }

  static long toLong(double value) {
    if (Math.abs(value) < 0x1p63) {
      return (long) value;
    }
    return value > 0 ? Long.MAX_VALUE : value < 0 ? Long.MIN_VALUE : 0;
  }
}
