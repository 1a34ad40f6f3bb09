package dev.arcbreak.rank.contests;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Findings;
import dev.arcbreak.io.text.Table;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table in which voters, races or tasks each put several items in order. What it cannot
 * tell is an {@link IllegalArgumentException}.
 */
public final class ContestTable {
  private ContestTable() {}

  /** Tells whether the table holds rankings; if it does not, no row of it has been read. */
  public static boolean read(Table table, Wishes wishes, Poll poll, Findings findings)
      throws IOException {
    if (table.sample().isEmpty()) {
      if (wishes.demanded()) {
        throw new IllegalArgumentException("there are no rows to rank");
      }
      return false;
    }
    Sheet sheet = new Sheet(table, wishes, findings);
    if (sheet.rows().isEmpty()
        && sheet.width() > 2
        && !sheet.columns(c -> Cue.anyFits(sheet.heading(c))).isEmpty()) {
      throw new IllegalArgumentException("there is a header, but no row below it to rank");
    }
    Shape shape =
        wishes.values().isEmpty()
            ? detect(sheet)
            : given(sheet, sheet.given("--values", wishes.values()));
    if (shape != null) {
      shape.read(poll);
    } else if (wishes.demanded() || isBareGrid(sheet)) {
      throw new IllegalArgumentException(
          sheet.isHeaded()
              ? "cannot tell where the rankings stand; name their columns with --values, and the column that says whose row it is with --item or --contest"
                  + sheet.choices()
              : "cannot tell what these columns of numbers are; add a first row that names each column");
    }
    return shape != null;
  }

  /** The same for a table that can only hold a whole ballot in each cell of a column. */
  public static boolean readLists(Table table, Wishes wishes, Poll poll, Findings findings)
      throws IOException {
    Sheet sheet = table.sample().isEmpty() ? null : new Sheet(table, wishes, findings);
    Shape shape =
        sheet == null || sheet.columns(c -> !sheet.cells(c).isEmpty()).size() < 2
            ? null
            : ListColumn.find(sheet);
    if (shape != null) {
      shape.read(poll);
    }
    return shape != null;
  }

  /** Refuses what would otherwise pass for a table of winners and losers. */
  public static void refuseStandings(Table table, Wishes wishes) {
    GridFinder.refuseStandings(new Sheet(table, wishes, new Findings()));
  }

  private static boolean isBareGrid(Sheet sheet) {
    return !sheet.isHeaded()
        && sheet.width() > 3
        && sheet.holdsNames(0)
        && sheet.hasNoRepeats(0)
        && sheet.columns(sheet::holdsMarks).size() == sheet.width() - 1;
  }

  private static @Nullable Shape given(Sheet sheet, List<Integer> values) throws InputException {
    boolean names = values.stream().anyMatch(sheet::holdsNames);
    if (names && values.size() == 1) {
      return ListColumn.of(sheet, values.get(0));
    } else if (names
        || (!sheet.isHeaded() && sheet.wishes().item() == null)
        || values.stream().allMatch(c -> Ordinals.placeIn(sheet.heading(c)) > 0)) {
      return ChoiceColumns.byCells(sheet, values);
    }
    return marks(sheet, values);
  }

  private static @Nullable Shape detect(Sheet sheet) throws InputException {
    Wishes wishes = sheet.wishes();
    if (wishes.item() != null) {
      return marks(sheet, List.of());
    }
    Shape shape = ChoiceColumns.byHeadings(sheet);
    shape = shape == null ? ListColumn.find(sheet) : shape;
    if (shape != null) {
      return shape;
    }
    List<Integer> sharing = sheet.columnsSharingNames();
    if (!sharing.isEmpty()) {
      // Beside a grid of a form, answers such as yes and no are shared too.
      shape =
          sheet.headed(Cue.STAMP).isEmpty() || sharing.size() > 2
              ? ChoiceColumns.byCells(sheet, widened(sheet, sharing))
              : null;
      if (shape != null || !GridFinder.hasQuestion(sheet)) {
        return shape;
      }
    } else if (wishes.demanded()
        && !sheet.isHeaded()
        && sheet.columns(sheet::holdsNames).isEmpty()) {
      return ChoiceColumns.byCells(sheet, sheet.columns(column -> true));
    }
    GridFinder.refuseStandings(sheet);
    shape = marks(sheet, List.of());
    return shape == null && wishes.demanded() && sheet.columns(sheet::holdsMarks).isEmpty()
        ? ChoiceColumns.byCells(sheet, sheet.columns(sheet::holdsNames))
        : shape;
  }

  /**
   * An item that everyone puts first, or last, shares its column with no other. Without a header,
   * only the columns before the ballot that differ from row to row are something else.
   */
  private static List<Integer> widened(Sheet sheet, List<Integer> sharing) {
    boolean threeSharing = sharing.size() > 2;
    boolean oneField =
        sharing.stream().flatMap(c -> sheet.cells(c).stream()).distinct().count() == sharing.size();
    if (sheet.isHeaded() || !(threeSharing || oneField)) {
      return sharing;
    }
    return sheet.columns(
        column -> {
          List<String> cells = sheet.cells(column);
          boolean constant = cells.stream().distinct().count() == 1 && cells.get(0).length() > 1;
          return sharing.contains(column)
              || (sheet.holdsNames(column)
                  && (constant || (threeSharing && column > sharing.get(0))));
        });
  }

  private static @Nullable Shape marks(Sheet sheet, List<Integer> values) throws InputException {
    Shape shape =
        GridFinder.hasQuestion(sheet) && sheet.wishes().item() == null
            ? null
            : LongTableFinder.find(sheet, values);
    return shape == null ? GridFinder.find(sheet, values) : shape;
  }
}
