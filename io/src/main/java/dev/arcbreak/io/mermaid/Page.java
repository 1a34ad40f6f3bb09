package dev.arcbreak.io.mermaid;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the diagrams of a Markdown page, but for those in comments or examples. */
final class Page {
  private static final Pattern QUOTATION = Pattern.compile("(?<![^\\r\\n])[ \\t]*+>[ \\t>]*+");
  private static final Pattern MARK =
      Pattern.compile(
          "(?i)-->|(?<![^\\r\\n])[ \\t]*+(?:<!--|(?:[-*+] )?(`{3,}+|~{3,}+|:::(?=\\s*+mermaid|[ \\t]*+(?![^\\r\\n])))[ \\t]*+([^\\r\\n]*+))");

  private Page() {}

  /**
   * A file without such diagrams is one itself. They are scanned with blanks for no-break spaces
   * and marks of quotation.
   */
  static List<MermaidScanner> diagrams(byte[] bytes) {
    String plain = new String(bytes, ISO_8859_1).replace("\302\240", "  ");
    String page = plain.contains("ermaid") ? plain : "";
    String file = QUOTATION.matcher(page).replaceAll(marks -> " ".repeat(marks.group().length()));
    List<MermaidScanner> blocks = new ArrayList<>();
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
        blocks.add(new MermaidScanner(file, start, mark.start()));
        fence = null;
      }
    }
    blocks.add(new MermaidScanner(file, fence == null ? -1 : start, file.length()));
    blocks.removeIf(block -> block.start < 0);
    return blocks.isEmpty() ? List.of(new MermaidScanner(plain, 0, plain.length())) : blocks;
  }
}
