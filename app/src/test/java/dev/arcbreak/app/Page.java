package dev.arcbreak.app;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page of today's manual, or the examples of an earlier one. */
record Page(Path file) {
  /**
   * The examples of that release's manual, which must never be rewritten. Messages may be reworded,
   * so of what a command printed they hold only the data on standard output.
   */
  static final Path EARLIER = Path.of("src/test/resources/d791d69");

  /** A fenced block. */
  record Block(String language, String text) {}

  static List<Page> today() throws IOException {
    return Stream.concat(in(Path.of("..")).stream(), in(Path.of("../docs")).stream()).toList();
  }

  static List<Page> in(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".md")).sorted().map(Page::new).toList();
    }
  }

  boolean isEarlier() {
    return file.startsWith(EARLIER);
  }

  String text() {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<Block> blocks() {
    return Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```")
        .matcher(text())
        .results()
        .map(block -> new Block(block.group(1), block.group(2)))
        .toList();
  }

  @Override
  public String toString() {
    return file.toString();
  }
}
