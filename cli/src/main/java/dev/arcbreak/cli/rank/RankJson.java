package dev.arcbreak.cli.rank;

import dev.arcbreak.rank.Origin;
import dev.arcbreak.rank.Ranking;
import dev.arcbreak.rank.Results;
import dev.arcbreak.rank.Standing;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;

/** The fields that rank adds to solve's JSON. */
record RankJson(Results results, Ranking ranking) {
  Map<String, Object> origin(int arc) {
    Map<String, Object> fields = new LinkedHashMap<>();
    Origin origin = results.origin(arc).orElse(null);
    if (origin == null) {
      return fields;
    }
    fields.put("line", origin.line());
    if (!origin.score().isEmpty()) {
      fields.put("score", origin.score());
    }
    if (!origin.date().isEmpty()) {
      fields.put("date", origin.date());
    }
    return fields;
  }

  Map<String, Object> ofRanking() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("standings", ranking.standings().stream().map(RankJson::fieldsOf).toList());
    fields.put("otherWinners", ranking.otherWinners().stream().map(Standing::name).toList());
    if (results.kind() == Results.Kind.GAMES) {
      fields.put("draws", results.draws());
      fields.put("unplayed", results.unplayed());
    } else if (results.kind() == Results.Kind.BALLOTS) {
      fields.put("voters", results.voters());
    }
    return fields;
  }

  private static Map<String, Object> fieldsOf(Standing standing) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("name", standing.name());
    fields.put("wins", standing.wins());
    fields.put("draws", standing.draws());
    fields.put("losses", standing.losses());
    fields.put("strength", BigDecimal.valueOf(standing.strength()));
    return fields;
  }
}
