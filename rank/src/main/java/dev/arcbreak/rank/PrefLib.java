package dev.arcbreak.rank;

import dev.arcbreak.Digraph;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Lines;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Text;
import dev.arcbreak.rank.text.BallotText;
import dev.arcbreak.rank.text.Words;
import java.io.IOException;
import java.math.BigDecimal;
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

  /** Older files write one where a ballot leaves nobody out. */
  private static final Pattern EMPTY_GROUP = Pattern.compile(", ?\\{}|\\{},?");

  private static final String NAME_KEY = "alternativename";

  private final Lines lines;
  private final Map<String, String> header = new HashMap<>();
  private final Map<String, String> nameByNumber = new HashMap<>();
  private final BallotBox box;
  private boolean declared;
  private boolean more;

  private PrefLib(Text text, Reading reading) {
    box = new BallotBox(reading);
    lines = new Lines(text);
  }

  static Results read(Text text, boolean weightedGraph, Reading reading) throws IOException {
    PrefLib file = new PrefLib(text, reading);
    try {
      file.readHeader();
      String type = file.header.getOrDefault("datatype", text.source().extension());
      if (type.equalsIgnoreCase("cat")) {
        throw text.error(0, "categorical files are not rankings; use soc, soi, toc or toi");
      }
      boolean arcs = weightedGraph || type.equalsIgnoreCase("wmd");
      return arcs ? file.readArcs(reading) : file.readOrders();
    } catch (IllegalArgumentException fault) {
      throw text.error(file.more ? file.lines.number() : 0, String.valueOf(fault.getMessage()));
    }
  }

  private void readHeader() throws IOException {
    for (more = lines.next(); more && !lines.isData(); more = lines.next()) {
      Matcher field = FIELD.matcher(lines.line().strip());
      String key = field.matches() ? Words.key(field.group(1)) : "";
      if (key.startsWith(NAME_KEY)) {
        declare(key.substring(NAME_KEY.length()), Words.trim(field.group(2)));
      } else if (!key.isEmpty()) {
        header.put(key, field.group(2).strip());
      }
    }
    if (more && nameByNumber.isEmpty() && lines.line().strip().matches("\\d{1,7}(,\\d+)?")) {
      readOldHeader();
    } else if (nameByNumber.isEmpty() && header.containsKey("numberalternatives")) {
      long count = Words.ballotCount(header.get("numberalternatives"));
      if (count > MOST_ALTERNATIVES) {
        throw new IllegalArgumentException("a file may have at most 10 million alternatives");
      }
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
      throw new IllegalArgumentException(InputException.quote(number) + " is named twice");
    }
    box.candidate(unique);
    return unique;
  }

  private String name(String number) {
    String item = nameByNumber.get(number);
    if (item == null && declared) {
      throw new IllegalArgumentException(
          InputException.quote(number) + " is not among the header's alternatives");
    }
    return item == null ? declare(number, "") : item;
  }

  private Results readOrders() throws IOException {
    for (; more; more = lines.nextData()) {
      String line = lines.line();
      int end = line.indexOf(':') >= 0 ? line.indexOf(':') : line.indexOf(',');
      if (end < 0) {
        throw lines.error("expected a count and an order, such as '3: 1,{2,4},3'");
      }
      List<List<String>> tiers =
          BallotText.tiers(EMPTY_GROUP.matcher(line.substring(end + 1)).replaceAll(""), true);
      tiers.forEach(tier -> tier.replaceAll(this::name));
      box.add(Words.ballotCount(line.substring(0, end)), tiers);
    }
    Results results = box.build("preflib");
    compareWithHeader("voters", results.voters());
    return results;
  }

  private Results readArcs(Reading reading) throws IOException {
    Digraph.Builder graph = Digraph.builder();
    Decimals decimals = new Decimals('.', false);
    for (; more; more = lines.nextData()) {
      String[] fields = lines.line().split(",", -1);
      if (fields.length != 3) {
        throw lines.error("expected 'source,destination,weight'");
      }
      BigDecimal weight = reading.unweighted() ? BigDecimal.ONE : decimals.parse(fields[2].strip());
      int from = box.names.id(name(fields[0].strip()));
      graph.addArc(from, box.names.id(name(fields[1].strip())), weight);
    }
    compareWithHeader("edges", graph.arcCount());
    List<String> names = box.names.list();
    return new Results(graph.ensureVertices(names.size()).build(), names, null, "wmd");
  }

  private void compareWithHeader(String noun, long found) {
    String promised = header.get("number" + noun);
    if (promised != null && !promised.equals(Long.toString(found))) {
      throw new IllegalArgumentException(
          "the header promises %s %s, but the file holds %d; fetch the whole file, or correct the header"
              .formatted(promised, noun, found));
    }
  }
}
