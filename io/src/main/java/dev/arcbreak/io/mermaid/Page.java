package dev.arcbreak.io.mermaid;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The diagrams of a Markdown page, or the one of a file that is no page.
 *
 * @param file has a character for each byte, and blanks for no-break spaces and marks of quotation
 * @param fenced the ranges of the blocks that hold Mermaid, but for those in comments or examples
 */
record Page(String file, List<Block> fenced) {
  record Block(int start, int end) {}

  private static final Pattern QUOTATION = Pattern.compile("(?<![^\\r\\n])[ \\t]*+>[ \\t>]*+");
  private static final Pattern MARK =
      Pattern.compile(
          "(?i)-->|(?<![^\\r\\n])[ \\t]*+(?:<!--|(?:[-*+] )?(`{3,}+|~{3,}+|:::(?=\\s*+mermaid|[ \\t]*+(?![^\\r\\n])))[ \\t]*+([^\\r\\n]*+))");

  static Page of(byte[] bytes) {
    String plain = new String(bytes, ISO_8859_1).replace("\302\240", "  ");
    if (!plain.contains("ermaid")) {
      return new Page(plain, List.of());
    }
    String file = QUOTATION.matcher(plain).replaceAll(marks -> " ".repeat(marks.group().length()));
    List<Block> blocks = new ArrayList<>();
    String fence = null;
    boolean inComment = false;
    int start = -1;
    for (Matcher mark = MARK.matcher(file); mark.find(); ) {
      boolean isFence = mark.group(1) != null;
      if (fence == null && !isFence) {
        inComment = mark.group().endsWith("<!--");
      } else if (fence == null && !mark.group().strip().equals(":::")) {
        fence = mark.group(1);
        start = !inComment && mark.group(2).matches("(?is)\\{?\\.?mermaid\\b.*") ? mark.end() : -1;
      } else if (fence != null
          && isFence
          && mark.group(1).startsWith(fence)
          && mark.group(2).isEmpty()) {
        blocks.add(new Block(start, mark.start()));
        fence = null;
      }
    }
    blocks.add(new Block(fence == null ? -1 : start, file.length()));
    blocks.removeIf(block -> block.start < 0);
    return new Page(blocks.isEmpty() ? plain : file, blocks);
  }

  List<Block> diagrams() {
    return fenced.isEmpty() ? List.of(new Block(0, file.length())) : fenced;
  }
}
