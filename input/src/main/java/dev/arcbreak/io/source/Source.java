package dev.arcbreak.io.source;

import dev.arcbreak.io.compression.Compression;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where a file's bytes come from. Compression is recognised by content and undone. */
public final class Source {
  private final String name;
  private final @Nullable Path path;
  private final byte @Nullable [] content;
  private @Nullable InputStream unread;

  private Source(
      String name, @Nullable Path path, byte @Nullable [] content, @Nullable InputStream stream) {
    this.name = name;
    this.path = path;
    this.content = content;
    this.unread = stream;
  }

  /** A file, which may be a pipe. */
  public static Source of(Path path) {
    return new Source(path.toString(), path, null, null);
  }

  /** Bytes in memory. The name appears in messages, and its extension hints at the format. */
  public static Source of(String name, byte[] content) {
    return new Source(name, null, content, null);
  }

  /** A stream, which can be read once and is then closed. */
  public static Source of(String name, InputStream stream) {
    return new Source(name, null, null, stream);
  }

  /** Returns the name that messages use. */
  public String name() {
    return name;
  }

  /** Returns the file, if this is one. */
  public Optional<Path> path() {
    return Optional.ofNullable(path);
  }

  /** Returns the extension in lower case, without its dot and passing over that of compression. */
  public String extension() {
    String plain = name.toLowerCase(Locale.ROOT);
    if (Compression.ofName(plain) != Compression.NONE) {
      plain = plain.substring(0, plain.lastIndexOf('.'));
    }
    int dot = plain.lastIndexOf('.');
    return dot > Math.max(plain.lastIndexOf('/'), plain.lastIndexOf('\\'))
        ? plain.substring(dot + 1)
        : "";
  }

  /** Tells whether the source can be opened more than once. */
  public boolean isReplayable() {
    return content != null || (path != null && Files.isRegularFile(path));
  }

  /** Returns a copy in memory of a stream or pipe, and any other source as it is. */
  public Source replayable() throws IOException {
    if (isReplayable() || (path != null && !Files.exists(path))) {
      return this;
    }
    try (InputStream in = openRaw()) {
      // A file stream's readAllBytes asks for its position, which a pipe does not have.
      ByteArrayOutputStream copy = new ByteArrayOutputStream();
      in.transferTo(copy);
      return of(name, copy.toByteArray());
    }
  }

  /** Opens the bytes, decompressed. Every failure of the stream is an {@link InputException}. */
  public InputStream open() throws IOException {
    InputStream raw = openRaw();
    try {
      PushbackInputStream in = new PushbackInputStream(raw, Compression.MAGIC_BYTES);
      byte[] magic = in.readNBytes(Compression.MAGIC_BYTES);
      in.unread(magic);
      // So short an archive cannot show what it is, and must not pass for an empty text.
      Compression compression =
          magic.length < 2 ? Compression.ofName(name) : Compression.ofContent(magic);
      return compression == Compression.NONE ? in : Inflow.of(name, compression, in);
    } catch (IOException e) {
      raw.close();
      throw new InputException(name, InputException.reason(e));
    }
  }

  /** Opens the bytes as they are stored. */
  public InputStream openRaw() throws InputException {
    if (content != null) {
      return new ByteArrayInputStream(content);
    } else if (path == null) {
      InputStream stream = unread;
      if (stream == null) {
        throw new InputException(name, "it can be read only once; save it to a file first");
      }
      unread = null;
      return stream;
    } else if (Files.isDirectory(path)) {
      throw new InputException(name, "this is a folder, not a file");
    }
    try {
      // A channel cannot tell how much a pipe holds, and closes when its thread is interrupted.
      return Files.isReadable(path)
          ? new FileInputStream(path.toFile())
          : Files.newInputStream(path);
    } catch (IOException e) {
      throw new InputException(name, InputException.reason(e));
    }
  }
}
