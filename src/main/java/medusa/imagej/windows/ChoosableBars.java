package medusa.imagej.windows;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import medusa.persistence.Bar;
import medusa.results.saved.NamedFeature;
import medusa.results.saved.SavedAnalysis;

/** The longest bars of each type and dimension, with their features. */
final class ChoosableBars {
  /** The most bars that a plot shows. */
  static final int MOST = 1000;

  private record Group(String type, int dimension) {}

  private record Key(String type, Bar bar) {}

  private final Map<Group, List<TypedBar>> longest = new HashMap<>();
  private final Map<Group, Integer> counts = new HashMap<>();
  private final Map<Key, List<NamedFeature>> features = new HashMap<>();

  ChoosableBars(SavedAnalysis analysis) {
    for (NamedFeature feature : analysis.features()) {
      Key key = new Key(feature.type(), feature.bar());
      features.computeIfAbsent(key, k -> new ArrayList<>()).add(feature);
    }
    boolean oneFrame = analysis.replay().frames().length == 1;
    analysis
        .barcodes()
        .forEach((type, bars) -> keepLongest(type, oneFrame ? ofFeatures(analysis, type) : bars));
  }

  /** The bars of a single frame have no length, so only the features hold them. */
  private static List<Bar> ofFeatures(SavedAnalysis analysis, String type) {
    return analysis.features().stream()
        .filter(each -> each.type().equals(type))
        .map(NamedFeature::bar)
        .toList();
  }

  private void keepLongest(String type, List<Bar> bars) {
    List<Bar> sorted = new ArrayList<>(bars);
    sorted.sort(Comparator.comparingDouble(Bar::length).reversed());
    Map<Bar, Integer> seen = new HashMap<>();
    for (Bar bar : sorted) {
      Group group = new Group(type, bar.dimension());
      if (counts.merge(group, 1, Integer::sum) <= MOST) {
        TypedBar kept = find(type, bar, seen.merge(bar, 1, Integer::sum) - 1);
        longest.computeIfAbsent(group, g -> new ArrayList<>()).add(kept);
      }
    }
  }

  /**
   * The bar with its feature, if it has one.
   *
   * @param equalBefore how many equal bars come before it, since several clusters may all last the
   *     whole movie
   */
  TypedBar find(String type, Bar bar, int equalBefore) {
    List<NamedFeature> equal = features.getOrDefault(new Key(type, bar), List.of());
    return new TypedBar(type, bar, equalBefore < equal.size() ? equal.get(equalBefore) : null);
  }

  int count(Collection<String> types, int dimension) {
    return types.stream().mapToInt(t -> counts.getOrDefault(new Group(t, dimension), 0)).sum();
  }

  /**
   * At most so many bars, by dimension, then by type, then from the longest down. The dimensions
   * take turns, since a movie's many tunnels would crowd out its one cavity.
   */
  List<TypedBar> thinned(List<String> types, List<Integer> dimensions, int limit) {
    List<List<TypedBar>> ranked = dimensions.stream().map(d -> ranked(types, d)).toList();
    List<TypedBar> bars = new ArrayList<>();
    for (int rank = 0; rank < limit; rank++) {
      for (List<TypedBar> ofDimension : ranked) {
        if (rank < ofDimension.size() && bars.size() < limit) {
          bars.add(ofDimension.get(rank));
        }
      }
    }
    bars.sort(
        Comparator.comparingInt((TypedBar each) -> each.bar().dimension())
            .thenComparingInt(each -> types.indexOf(each.type())));
    return bars;
  }

  /** From the longest down. Among bars of one length, the types take turns. */
  private List<TypedBar> ranked(List<String> types, int dimension) {
    List<TypedBar> bars = new ArrayList<>();
    for (int rank = 0; rank < MOST; rank++) {
      for (String type : types) {
        List<TypedBar> own = longest.getOrDefault(new Group(type, dimension), List.of());
        if (rank < own.size()) {
          bars.add(own.get(rank));
        }
      }
    }
    bars.sort(Comparator.comparingDouble(each -> -each.bar().length()));
    return bars;
  }
}
