package medusa.analysis.features;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Sums of things over Z/2, by plain elimination. */
final class Span {
  private Span() {}

  static <T> int rank(Collection<Set<T>> vectors) {
    return within(vectors, thing -> true).size();
  }

  /** A basis of those sums of the vectors that hold nothing but allowed things. */
  static <T> List<Set<T>> within(Collection<Set<T>> vectors, Predicate<T> allowed) {
    Set<T> all = new HashSet<>();
    vectors.forEach(all::addAll);
    List<T> things = new ArrayList<>(all.stream().filter(allowed).toList());
    int firstBanned = things.size();
    all.stream().filter(allowed.negate()).forEach(things::add);
    Map<T, Integer> numbers = new HashMap<>();
    things.forEach(thing -> numbers.put(thing, numbers.size()));
    Map<Integer, BitSet> byLength = new HashMap<>();
    for (Set<T> vector : vectors) {
      BitSet bits = new BitSet();
      vector.forEach(thing -> bits.set(numbers.get(thing)));
      while (!bits.isEmpty() && byLength.containsKey(bits.length())) {
        bits.xor(byLength.get(bits.length()));
      }
      byLength.put(bits.length(), bits);
    }
    return byLength.values().stream()
        .filter(bits -> !bits.isEmpty() && bits.length() <= firstBanned)
        .map(bits -> bits.stream().mapToObj(things::get).collect(Collectors.toSet()))
        .toList();
  }
}
