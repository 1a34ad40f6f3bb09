package dev.arcbreak.rank;

import dev.arcbreak.Digraph;
import dev.arcbreak.io.columns.Vocabulary;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Lines;
import dev.arcbreak.io.text.Text;
import dev.arcbreak.io.text.Words;
import dev.arcbreak.rank.text.BallotText;
import dev.arcbreak.text.Checks;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/**
 * Reads PrefLib's ordinal files and its weighted graphs, with today's header of {@code # KEY:
 * value} lines or the bare numbered list of its older files.
 */
final class PrefLib {
  static final Set<String> EXTENSIONS = Set.of("soc", "soi", "toc", "toi", "wmd");

  static final Pattern SIGNATURE =
      Pattern.compile("(?i)#\\s*(NUMBER ALTERNATIVES|ALTERNATIVE NAME \\d+)\\s*:.*");
  private static final int MOST_ALTERNATIVES = 10_000_000;
  private static final Pattern FIELD = Pattern.compile("#\\s*+([^:]++):(.*)");

  private static final String NAME_KEY = "alternativename";

  private final Lines lines;
  private final Map<String, String> header = new HashMap<>();
  private final Map<String, String> nameByNumber = new HashMap<>();
  private final BallotBox box;
  private boolean declared;
  private boolean more;

  private PrefLib(Text text) {
    box = new BallotBox(text.reading());
    lines = new Lines(text);
  }

  static Results read(Text text, boolean weightedGraph) throws IOException {
    PrefLib file = new PrefLib(text);
    try {
      file.readHeader();
      String type = file.header.getOrDefault("datatype", text.source().extension());
      Checks.require(!type.equalsIgnoreCase("cat"), "categories are no rankings; use soc or toi");
      boolean weighted = weightedGraph || type.equalsIgnoreCase("wmd");
      return file.readBody(weighted, text.reading().unweighted());
    } catch (IllegalArgumentException fault) {
      throw text.error(file.more ? file.lines.number() : 0, String.valueOf(fault.getMessage()));
    }
  }

  private void readHeader() throws IOException {
    for (more = lines.next(); more && !lines.isData(); more = lines.next()) {
      Matcher field = FIELD.matcher(lines.line().strip());
      String key = field.matches() ? Vocabulary.letters(field.group(1)) : "";
      if (key.startsWith(NAME_KEY)) {
        declare(key.substring(NAME_KEY.length()), Words.trim(field.group(2)));
      } else if (!key.isEmpty()) {
        header.put(key, field.group(2).strip());
      }
    }
    if (more && nameByNumber.isEmpty() && lines.line().strip().matches("\\d{1,7}(,\\d+)?")) {
      readOldHeader();
    } else if (nameByNumber.isEmpty() && header.containsKey("numberalternatives")) {
      long count = BallotText.ballotCount(header.get("numberalternatives"));
      Checks.require(count <= MOST_ALTERNATIVES, "a file may have at most 10 million alternatives");
      LongStream.rangeClosed(1, count).forEach(number -> declare(Long.toString(number), ""));
    }
    declared = !nameByNumber.isEmpty();
  }

  private void readOldHeader() throws IOException {
    String[] sizes = lines.line().strip().split(",", -1);
    for (int left = Integer.parseInt(sizes[0]); left > 0; left--) {
      String[] entry = lines.nextData() ? lines.line().split(",", 2) : new String[0];
      if (entry.length < 2) {
        throw lines.error("expected 'number,name' for each of " + sizes[0] + " alternatives");
      }
      declare(entry[0].strip(), Words.trim(entry[1]));
    }
    if (sizes.length == 1 && lines.nextData()) {
      header.put("numbervoters", lines.line().split(",", -1)[0].strip());
    }
    more = lines.nextData();
  }

  private String declare(String number, String name) {
    String unique = name.isEmpty() ? number : name;
    while (box.names.contains(unique)) {
      unique += " (" + number + ")";
    }
    if (nameByNumber.put(number, unique) != null) {
      throw Words.fault(number, "is named twice");
    }
    box.candidate(unique);
    return unique;
  }

  private String name(String number) {
    String item = nameByNumber.get(number);
    if (item == null && declared) {
      throw Words.fault(number, "is not among the header's alternatives");
    }
    return item == null ? declare(number, "") : item;
  }

  /** Each line is an order or an arc, and the header may say how many there are. */
  private Results readBody(boolean weighted, boolean ignoringWeights) throws IOException {
    Digraph.Builder arcs = Digraph.builder();
    Decimals decimals = new Decimals('.', false);
    for (; more; more = lines.nextData()) {
      // Older files write an empty group where a ballot leaves nobody out.
      String line = lines.line().replace(",{}", "").replace(", {}", "");
      String[] parts = line.split(!weighted && line.contains(":") ? ":" : ",", weighted ? -1 : 2);
      if (parts.length != (weighted ? 3 : 2)) {
        throw lines.error(
            "expected " + (weighted ? "'source,destination,weight'" : "'3: 1,{2,4},3'"));
      } else if (weighted) {
        int from = box.names.id(name(parts[0].strip()));
        int to = box.names.id(name(parts[1].strip()));
        arcs.addArc(from, to, decimals.parse(ignoringWeights ? "1" : parts[2].strip()));
      } else {
        List<List<String>> tiers = BallotText.tiers(parts[1].replace("{},", ""), true);
        tiers.forEach(tier -> tier.replaceAll(this::name));
        box.add(BallotText.ballotCount(parts[0]), tiers);
      }
    }
    Results orders = box.build("preflib");
    String noun = weighted ? "edges" : "voters";
    String found = Long.toString(weighted ? arcs.arcCount() : orders.voters());
    String promised = header.getOrDefault("number" + noun, found);
    String cause = "the header promises " + promised + " " + noun + ", but the file holds " + found;
    Checks.require(promised.equals(found), cause + "; fetch the whole file, or correct the header");
    Digraph graph = arcs.ensureVertices(orders.names().size()).build();
    return weighted ? new Results(graph, orders.names(), null, "wmd") : orders;
  }
}
