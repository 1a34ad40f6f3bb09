package dev.arcbreak.rank;

import dev.arcbreak.result.OrderTable;
import dev.arcbreak.result.ResultWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/** The fields and columns that a ranking adds to those of any answer. */
final class RankingData {
  private static final int DIGITS = 6;

  private RankingData() {}

  static ResultWriter json(Ranking ranking) {
    Results results = ranking.results();
    boolean counted = results.evidence != null;
    ResultWriter json =
        ResultWriter.of(ranking.solution(), results.names())
            .options(results.options())
            .arcFields(arc -> results.origin(arc).map(RankingData::fieldsOf).orElse(Map.of()))
            .field("by", ranking.by().name().toLowerCase(Locale.ROOT))
            .field("fewestWeight", ranking.fewestUpsets().weight())
            .field(
                "standings", ranking.standings().stream().map(s -> fieldsOf(s, counted)).toList())
            .field("otherWinners", names(ranking.otherWinners()));
    if (results.kind() == Results.Kind.GAMES) {
      json.field("draws", results.draws()).field("unplayed", results.unplayed());
    } else if (results.kind() == Results.Kind.BALLOTS) {
      json.field("voters", results.voters());
    }
    json.field("resamples", ranking.resamples()).field("groups", ranking.groups());
    if (!ranking.equalOrders().isEmpty()) {
      json.field("orders", ranking.equalOrders().stream().map(RankingData::names).toList());
      json.field("allListed", ranking.allListed());
    }
    return json;
  }

  private static List<String> names(List<Standing> standings) {
    return standings.stream().map(Standing::name).toList();
  }

  private static Map<String, Object> fieldsOf(Origin origin) {
    Map<String, Object> fields = new LinkedHashMap<>(Map.of("line", origin.line()));
    fields.put("score", origin.score());
    fields.put("date", origin.date());
    fields.values().removeIf(""::equals);
    return fields;
  }

  private static Map<String, Object> fieldsOf(Standing standing, boolean counted) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("name", standing.name());
    fields.put("wins", standing.wins());
    fields.put("draws", standing.draws());
    fields.put("losses", standing.losses());
    fields.put("strength", BigDecimal.valueOf(standing.strength()));
    if (standing.places().isPresent()) {
      Places places = standing.places().get();
      fields.put("places", List.of(places.best(), places.worst()));
      fields.put("firstShare", rounded(places.firstShare()));
      fields.put("strengthRange", List.of(rounded(places.weakest()), rounded(places.strongest())));
    }
    if (counted) {
      fields.put("games", standing.games());
      fields.put("fewGames", standing.hasFewGames());
    }
    fields.put("group", standing.group());
    return fields;
  }

  private static BigDecimal rounded(double value) {
    return BigDecimal.valueOf(value).setScale(DIGITS, RoundingMode.HALF_UP).stripTrailingZeros();
  }

  static OrderTable table(Ranking ranking) {
    boolean counted = ranking.results().kind() != Results.Kind.WEIGHTS;
    IntFunction<Standing> line = ranking::standingOf;
    IntFunction<Optional<Places>> range = item -> line.apply(item).places();
    return OrderTable.of(ranking.solution(), ranking.results().names())
        .column("place", item -> line.apply(item).place())
        .column("best", item -> range.apply(item).map(Places::best).orElse(null))
        .column("worst", item -> range.apply(item).map(Places::worst).orElse(null))
        .column("wins", item -> line.apply(item).wins())
        .column("draws", item -> line.apply(item).draws())
        .column("losses", item -> line.apply(item).losses())
        .column("strength", item -> BigDecimal.valueOf(line.apply(item).strength()))
        .column("games", item -> counted ? line.apply(item).games() : null)
        .column("group", item -> line.apply(item).group())
        .column("weakest", item -> range.apply(item).map(p -> rounded(p.weakest())).orElse(null))
        .column(
            "strongest", item -> range.apply(item).map(p -> rounded(p.strongest())).orElse(null));
  }
}
