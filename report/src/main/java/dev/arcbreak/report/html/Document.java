package dev.arcbreak.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Objects;

/** The frame of every page: the shared styles, and a policy that forbids any request. */
public final class Document {
  private Document() {}

  /** Writes a page in UTF-8. The styles and the only script that may run are ours, unescaped. */
  public static void write(
      String title, String moreStyles, Markup body, String script, OutputStream out)
      throws IOException {
    Markup page =
        Markup.of(
            """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; \
                img-src data:; style-src 'unsafe-inline'{}">
                <link rel="icon" href="data:,">
                <title>{}</title>
                <style>{}</style>
                </head>
                <body>
                {}<footer>Made by arcbreak.</footer>
                """,
            script.isEmpty() ? "" : "; script-src 'sha256-" + sha256(script) + "'",
            title,
            Markup.of(resource("report.css") + moreStyles),
            body);
    page.add(script.isEmpty() ? "" : "<script>" + script + "</script>\n");
    out.write(page.add("</body>\n</html>\n").toString().getBytes(UTF_8));
  }

  /** A file among this module's resources. */
  public static String resource(String name) throws IOException {
    return resource(Document.class.getResourceAsStream("/dev/arcbreak/report/" + name));
  }

  /** Reads and closes a resource of any module. */
  public static String resource(InputStream opened) throws IOException {
    try (InputStream in = Objects.requireNonNull(opened)) {
      // Browsers hash a script after turning CRLF into LF.
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    }
  }

  private static String sha256(String text) {
    try {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
      return Base64.getEncoder().encodeToString(hash);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
