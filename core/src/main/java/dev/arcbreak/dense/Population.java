package dev.arcbreak.dense;

import dev.arcbreak.graph.Rng;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The cheapest orders found that stand at least a given distance from each other. */
final class Population {
  private static final class Member {
    final Arrangement arrangement;

    /** Whether it kept its distance in the last selection. Two such need no new measuring. */
    boolean wasSpaced;

    /** Its distance from a cheaper member that is too near. */
    long crowdedAt;

    Member(Arrangement arrangement) {
      this.arrangement = arrangement;
    }
  }

  private final int capacity;
  private List<Member> members = new ArrayList<>();

  Population(int capacity) {
    this.capacity = capacity;
  }

  boolean isEmpty() {
    return members.isEmpty();
  }

  void add(Arrangement arrangement) {
    members.add(new Member(arrangement));
  }

  /** Two different members, drawn evenly. */
  Arrangement[] drawParents(Rng rng) {
    int first = rng.nextInt(members.size());
    int second = (first + 1 + rng.nextInt(members.size() - 1)) % members.size();
    return new Arrangement[] {members.get(first).arrangement, members.get(second).arrangement};
  }

  /** The mean distance between members, from a sample of pairs. */
  double spread() {
    double sum = 0;
    for (int i = 1; i < members.size(); i++) {
      sum += (double) members.get(i).arrangement.distanceTo(members.get(i - 1).arrangement);
    }
    return sum / (members.size() - 1);
  }

  /**
   * Shrinks to the capacity, and returns the work done. The least crowded members fill any room
   * that the spaced ones leave. The spacing must not grow from call to call.
   */
  long select(double spacing) {
    members.sort(Comparator.comparingLong(member -> member.arrangement.cost()));
    List<Member> survivors = new ArrayList<>();
    List<Member> crowded = new ArrayList<>();
    long work = 100L * members.size();
    for (int i = 0; i < members.size() && survivors.size() < capacity; i++) {
      Member candidate = members.get(i);
      candidate.crowdedAt = -1;
      for (int j = survivors.size() - 1; j >= 0 && candidate.crowdedAt < 0; j--) {
        Member survivor = survivors.get(j);
        if (!candidate.wasSpaced || !survivor.wasSpaced) {
          long distance = candidate.arrangement.distanceTo(survivor.arrangement);
          candidate.crowdedAt = (double) distance < spacing ? distance : -1;
          work += 15 + candidate.arrangement.size() / 4;
        }
      }
      (candidate.crowdedAt < 0 ? survivors : crowded).add(candidate);
    }
    crowded.sort(Comparator.comparingLong(member -> -member.crowdedAt));
    survivors.addAll(crowded.subList(0, Math.min(crowded.size(), capacity - survivors.size())));
    for (Member survivor : survivors) {
      survivor.wasSpaced = survivor.crowdedAt < 0;
    }
    members = survivors;
    return work;
  }
}
