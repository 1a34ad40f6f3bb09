package dev.arcbreak.io.compression;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Passes on the frames of zstd data (RFC 8878) in the form that our decoder takes. That decoder
 * knows no skippable frames, overlooks a last frame of a few bytes, and refuses the large windows
 * of {@code zstd --long} unless the frame is a single segment.
 */
final class ZstdFrames extends InputStream {
  private static final int MAGIC = 0xFD2FB528;
  private static final int SKIPPABLE = 0x184D2A50;
  private static final int SINGLE_SEGMENT = 0x20;
  private static final int CHECKSUM = 0x04;
  private static final int FOUR_BYTE_SIZE = 0x80;
  private static final int REPEATED_BYTE = 1;
  private static final long DECODERS_WINDOW = 1 << 23;
  private static final long MAX_WINDOW = 1 << 28;

  private final InputStream in;
  private final ByteBuffer header = ByteBuffer.allocate(18).order(ByteOrder.LITTLE_ENDIAN).limit(0);
  private int content;
  private boolean inFrame;
  private boolean hasChecksum;

  ZstdFrames(InputStream in) {
    this.in = in;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (!header.hasRemaining() && content == 0) {
      if (inFrame) {
        beginBlock();
      } else if (!beginFrame()) {
        return -1;
      }
    }
    if (header.hasRemaining()) {
      int count = Math.min(length, header.remaining());
      header.get(into, offset, count);
      return count;
    }
    int count = in.read(into, offset, Math.min(length, content));
    if (count < 0) {
      throw new EOFException();
    }
    content -= count;
    return count;
  }

  private boolean beginFrame() throws IOException {
    for (int first = in.read(); first >= 0; first = in.read()) {
      int magic = first | (int) number(3) << Byte.SIZE;
      if (magic == MAGIC) {
        readFrameHeader();
        return true;
      } else if ((magic & ~0xf) != SKIPPABLE) {
        throw new IOException("no zstd frame begins here");
      }
      // Read, since a pipe cannot skip and a file skips past its end.
      for (long left = number(4); left > 0; left--) {
        number(1);
      }
    }
    return false;
  }

  private void readFrameHeader() throws IOException {
    int flags = (int) number(1);
    boolean single = (flags & SINGLE_SEGMENT) != 0;
    int window = single ? 0 : (int) number(1);
    int dictionaryBytes = (1 << (flags & 3)) >> 1;
    long dictionary = number(dictionaryBytes);
    int sizeBytes = flags >> 6 == 0 && !single ? 0 : 1 << (flags >> 6);
    long size = number(sizeBytes);
    long reach = single ? size : (8L + (window & 7)) << (7 + (window >> 3));
    if (reach < 0 || reach > MAX_WINDOW) {
      throw new Compression.TooDemanding();
    }
    header.clear().putInt(MAGIC);
    if (single || reach <= DECODERS_WINDOW) {
      put(flags, 1);
      put(window, single ? 0 : 1);
      put(dictionary, dictionaryBytes);
      put(size, sizeBytes);
    } else {
      // The decoder takes a single segment's size only for how far it must look back.
      put((flags & 0x3f) | SINGLE_SEGMENT | FOUR_BYTE_SIZE, 1);
      put(dictionary, dictionaryBytes);
      put(reach, 4);
    }
    header.flip();
    hasChecksum = (flags & CHECKSUM) != 0;
    inFrame = true;
  }

  private void beginBlock() throws IOException {
    int block = (int) number(3);
    header.clear();
    put(block, 3);
    header.flip();
    inFrame = (block & 1) == 0;
    content = (block >> 1 & 3) == REPEATED_BYTE ? 1 : block >> 3;
    content += !inFrame && hasChecksum ? Integer.BYTES : 0;
  }

  private long number(int bytes) throws IOException {
    long value = 0;
    for (int i = 0; i < bytes; i++) {
      long b = in.read();
      if (b < 0) {
        throw new EOFException();
      }
      value |= b << (Byte.SIZE * i);
    }
    return value;
  }

  private void put(long value, int bytes) {
    for (int i = 0; i < bytes; i++) {
      header.put((byte) (value >> (Byte.SIZE * i)));
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
