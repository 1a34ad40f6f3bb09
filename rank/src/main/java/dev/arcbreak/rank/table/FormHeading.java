package dev.arcbreak.rank.table;

import dev.arcbreak.io.columns.Column;
import dev.arcbreak.io.text.Words;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A heading as forms and scripts write it for each line of a grid: {@code Rank the lunches [Soup]},
 * {@code Rank the lunches - Soup} or {@code rank.Soup}.
 *
 * @param text the question; empty if the heading has none
 */
record FormHeading(String text, String item) {
  private static final Pattern FORMS =
      Pattern.compile(
          "(?is)(.*)\\[([^\\[]*)]|(.+?) - (.*)|((?:rank|order|pref|priorit|score|rating)[a-z]*+"
              + "|ballot|vote|choices|points|q\\d++)[._:](.+)");

  static FormHeading of(String heading) {
    Matcher form = FORMS.matcher(Words.trim(heading));
    for (int at = 1; form.matches() && at < form.groupCount(); at += 2) {
      if (form.group(at) != null) {
        return new FormHeading(Words.trim(form.group(at)), Words.trim(form.group(at + 1)));
      }
    }
    return new FormHeading("", Words.trim(heading));
  }

  static String questionOf(Column column) {
    return of(column.heading()).text;
  }
}
