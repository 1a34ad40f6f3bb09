package dev.arcbreak.cli.rank;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.arcbreak.rank.Origin;
import dev.arcbreak.rank.Ranking;
import dev.arcbreak.rank.Results;
import dev.arcbreak.rank.Standing;
import java.io.IOException;
import java.math.BigDecimal;

/** The fields that rank adds to solve's JSON. */
record RankJson(Results results, Ranking ranking) {
  void writeOrigin(JsonGenerator json, int arc) throws IOException {
    Origin origin = results.origin(arc).orElse(null);
    if (origin == null) {
      return;
    }
    json.writeNumberField("line", origin.line());
    if (!origin.score().isEmpty()) {
      json.writeStringField("score", origin.score());
    }
    if (!origin.date().isEmpty()) {
      json.writeStringField("date", origin.date());
    }
  }

  void writeRanking(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("standings");
    for (Standing standing : ranking.standings()) {
      json.writeStartObject();
      json.writeStringField("name", standing.name());
      json.writeNumberField("wins", standing.wins());
      json.writeNumberField("draws", standing.draws());
      json.writeNumberField("losses", standing.losses());
      json.writeNumberField("strength", BigDecimal.valueOf(standing.strength()));
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("otherWinners");
    for (Standing rival : ranking.otherWinners()) {
      json.writeString(rival.name());
    }
    json.writeEndArray();
    if (results.kind() == Results.Kind.GAMES) {
      json.writeNumberField("draws", results.draws());
      json.writeNumberField("unplayed", results.unplayed());
    } else if (results.kind() == Results.Kind.BALLOTS) {
      json.writeNumberField("voters", results.voters());
    }
  }
}
