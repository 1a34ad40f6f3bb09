package dev.arcbreak.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NameTableTest {
  @Test
  void numbersThatBecomeSmallAsTheTableGrowsKeepTheirIds() {
    Random random = new Random(1);
    List<String> prefixes = List.of("", "", "", "", "0", "v");
    NameTable table = new NameTable();
    Map<String, Integer> plain = new LinkedHashMap<>();
    for (int i = 0; i < 60_000; i++) {
      String name = prefixes.get(random.nextInt(6)) + random.nextInt(1 << random.nextInt(24));
      assertThat(table.indexOf(name)).isEqualTo(plain.getOrDefault(name, -1));
      plain.putIfAbsent(name, plain.size());
      assertThat(table.intern(name)).isEqualTo(plain.get(name));
    }
    List<String> names = new ArrayList<>(plain.keySet());
    assertThat(table).isEqualTo(names);

    int[] ids = random.ints(500, 0, names.size()).toArray();
    String[] picked = new String[ids.length];
    table.getAll(ids, ids.length, picked);
    for (int i = 0; i < ids.length; i++) {
      assertThat(picked[i]).isEqualTo(names.get(ids[i]));
    }
  }
}
