package io.hmflow.tests.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Supplier;

/**
 * The random decisions behind one program.
 *
 * <p>Note [Shrinking]. Deleting one number from a flat list of decisions shifts all the later ones,
 * and the program becomes another program. So decisions form a tree: each expression and each
 * declaration is a branch with a seed of its own. A pruned branch always takes the first, simplest
 * option, and the rest of the program stays as it was, well typed by construction.
 */
final class Choices {
  private final Set<Long> pruned;
  private final Map<Long, Integer> weights = new LinkedHashMap<>();
  private final Set<Feature> features = new TreeSet<>();
  private Branch current;

  private static final class Branch {
    private final long id;
    private final boolean isPruned;
    private final SplittableRandom random;
    private int children;

    Branch(long id, boolean isPruned) {
      this.id = id;
      this.isPruned = isPruned;
      this.random = new SplittableRandom(id);
    }
  }

  Choices(long seed, Set<Long> pruned) {
    this.pruned = pruned;
    this.current = new Branch(seed, false);
  }

  /** Makes a part of the program that shrinking may simplify. */
  <T> T branch(Supplier<T> part) {
    return branch(++current.children, part);
  }

  private <T> T branch(long key, Supplier<T> part) {
    Branch parent = current;
    long id = mix(parent.id, key);
    current = new Branch(id, parent.isPruned || pruned.contains(id));
    int before = weights.size();
    T result = part.get();
    if (!current.isPruned) {
      weights.put(id, weights.size() - before);
    }
    current = parent;
    return result;
  }

  /** Makes a part of the program that shrinking may leave out. */
  void optionally(Runnable part) {
    optionally(++current.children, part);
  }

  /** The same, for a part that stays as it is even if parts before it are no longer made. */
  void optionally(long key, Runnable part) {
    branch(
        key,
        () -> {
          if (!current.isPruned) {
            part.run();
          }
          return part;
        });
  }

  boolean isPruned() {
    return current.isPruned;
  }

  int below(int bound) {
    long random = current.random.nextLong();
    return current.isPruned ? 0 : Math.floorMod(random, bound);
  }

  boolean oneIn(int odds) {
    return below(odds) == odds - 1;
  }

  /** The option with the highest hash, so that taking another option away changes nothing. */
  <T> T pick(List<T> options) {
    long salt = current.random.nextLong();
    return current.isPruned
        ? options.get(0)
        : Collections.max(options, Comparator.comparingLong(each -> mix(salt, each.hashCode())));
  }

  /** Like {@link #pick}, favouring the last few options. */
  <T> T pickRecent(List<T> options) {
    return pick(
        oneIn(2) ? options : options.subList(Math.max(0, options.size() - 3), options.size()));
  }

  <T> List<T> shuffled(List<T> items) {
    List<T> shuffled = new ArrayList<>(items);
    Collections.shuffle(shuffled, new Random(below(Integer.MAX_VALUE)));
    return shuffled;
  }

  void note(Feature feature) {
    features.add(feature);
  }

  Set<Feature> features() {
    return features;
  }

  /** The branches that could still be pruned, those with the most branches within them first. */
  List<Long> grown() {
    return weights.keySet().stream().sorted(Comparator.comparing(weights::get).reversed()).toList();
  }

  private static long mix(long seed, long key) {
    return new SplittableRandom(seed ^ (key * 0xD1342543DE82EF95L)).nextLong();
  }
}
