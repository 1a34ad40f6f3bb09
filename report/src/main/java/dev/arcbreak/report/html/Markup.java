package dev.arcbreak.report.html;

/** Builds HTML and SVG from our own templates, and escapes every value that it fills in. */
public final class Markup {
  private final StringBuilder html = new StringBuilder();

  /** Starts with nothing. */
  public Markup() {}

  /** Starts with what {@link #add} makes of a template. */
  public static Markup of(String template, Object... values) {
    return new Markup().add(template, values);
  }

  /** Text that may wrap after a dot or slash. */
  public static Markup wrappable(String text) {
    Markup parts = new Markup();
    for (String part : text.split("(?<=[./])", -1)) {
      parts.add(parts.length() == 0 ? "{}" : "<wbr>{}", part);
    }
    return parts;
  }

  /**
   * Appends a template in which each <code>{}</code> takes the next value: other markup as it is, a
   * double to one decimal, and all else as text.
   */
  public Markup add(String template, Object... values) {
    int done = 0;
    for (Object value : values) {
      int hole = template.indexOf("{}", done);
      html.append(template, done, hole);
      done = hole + 2;
      if (value instanceof Markup nested) {
        html.append(nested.html);
      } else if (value instanceof Double coordinate) {
        html.append(Math.round(coordinate * 10) / 10.0);
      } else {
        escape(Text.visible(value.toString()));
      }
    }
    html.append(template, done, template.length());
    return this;
  }

  private void escape(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> html.append("&amp;");
        case '<' -> html.append("&lt;");
        case '>' -> html.append("&gt;");
        case '"' -> html.append("&quot;");
        default -> html.append(c);
      }
    }
  }

  public int length() {
    return html.length();
  }

  @Override
  public String toString() {
    return html.toString();
  }
}
