package medusa.tracks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import medusa.tracks.Tracks.Source;

/**
 * The numbers that go with the spots of a movie. Each column has, by a track's name, one for each
 * of its spots.
 *
 * @param radii empty if the cells have none
 * @param markers by name, in the order in which they were added
 * @param cut null unless a marker gave the types
 * @param excluded 1 for a spot that the user wants left out, and empty if there was no such wish
 * @param votes as {@link Tracks#closeVotes} gives them
 */
record SpotValues(
    Map<String, double[]> radii,
    boolean radiiOfSpots,
    Map<String, Map<String, double[]>> markers,
    MarkerCut cut,
    Map<String, double[]> excluded,
    Map<Spot, Double> votes) {
  static final SpotValues NONE =
      new SpotValues(Map.of(), false, Map.of(), null, Map.of(), Map.of());

  static Map<String, double[]> column(List<Track> tracks, ToDoubleFunction<Spot> valueOf) {
    Map<String, double[]> byTrack = new HashMap<>(2 * tracks.size());
    for (Track track : tracks) {
      double[] own = new double[track.spots().size()];
      Arrays.setAll(own, i -> valueOf.applyAsDouble(track.spots().get(i)));
      byTrack.put(track.name(), own);
    }
    return byTrack;
  }

  /** A copy of one track's values, or NaN for each spot if the column is empty. */
  static double[] of(Map<String, double[]> column, Track track) {
    double[] own = column.get(track.name());
    return own == null
        ? track.spots().stream().mapToDouble(spot -> Double.NaN).toArray()
        : own.clone();
  }

  SpotValues withRadii(Map<String, double[]> others, boolean ofSpots) {
    return new SpotValues(others, ofSpots, markers, cut, excluded, votes);
  }

  SpotValues withMarker(String name, Map<String, double[]> levels) {
    Map<String, Map<String, double[]>> more = new LinkedHashMap<>(markers);
    more.put(name, levels);
    return new SpotValues(radii, radiiOfSpots, more, cut, excluded, votes);
  }

  SpotValues withCut(MarkerCut other) {
    return new SpotValues(radii, radiiOfSpots, markers, other, excluded, votes);
  }

  SpotValues excluding(Map<String, double[]> others) {
    return new SpotValues(radii, radiiOfSpots, markers, cut, others, votes);
  }

  SpotValues withVotes(Map<Spot, Double> others) {
    return new SpotValues(radii, radiiOfSpots, markers, cut, excluded, others);
  }

  /** As {@link Tracks#edited}. A spot without a source has NaN. */
  SpotValues edited(List<Track> others, Predicate<Track> same, Function<Spot, Source> sourceOf) {
    UnaryOperator<Map<String, double[]>> edit =
        column -> {
          Map<String, double[]> edited = new HashMap<>();
          for (Track track : column.isEmpty() ? List.<Track>of() : others) {
            edited.put(
                track.name(),
                same.test(track)
                    ? column.get(track.name())
                    : track.spots().stream()
                        .map(sourceOf)
                        .mapToDouble(
                            from ->
                                from == null ? Double.NaN : column.get(from.track())[from.index()])
                        .toArray());
          }
          return edited;
        };
    Map<String, Map<String, double[]>> levels = new LinkedHashMap<>();
    markers.forEach((name, column) -> levels.put(name, edit.apply(column)));
    return new SpotValues(
        edit.apply(radii), radiiOfSpots, levels, cut, edit.apply(excluded), votes);
  }

  /** These values of some tracks, for other tracks that are made of their spots, of any types. */
  SpotValues movedTo(List<Track> own, List<Track> others) {
    if (radii.isEmpty() && markers.isEmpty() && excluded.isEmpty()) {
      return this;
    }
    Map<String, List<Source>> sources = sources(own, others);
    Map<String, Map<String, double[]>> levels = new LinkedHashMap<>();
    markers.forEach((name, column) -> levels.put(name, moved(column, sources)));
    return new SpotValues(
        moved(radii, sources), radiiOfSpots, levels, cut, moved(excluded, sources), votes);
  }

  /**
   * Of spots at one place, a track takes its own, or else the smallest, so that the input's order
   * does not matter.
   */
  private Map<String, List<Source>> sources(List<Track> own, List<Track> others) {
    Map<Spot, List<Source>> byPlace = new HashMap<>();
    for (Track track : own) {
      for (int i = 0; i < track.spots().size(); i++) {
        byPlace
            .computeIfAbsent(track.spots().get(i).withType(""), any -> new ArrayList<>(1))
            .add(new Source(track.name(), i));
      }
    }
    Map<String, List<Source>> sources = new HashMap<>(2 * others.size());
    for (Track track : others) {
      Comparator<Source> preferred =
          Comparator.<Source, Boolean>comparing(place -> !place.track().equals(track.name()))
              .thenComparingDouble(
                  place -> radii.isEmpty() ? 0 : radii.get(place.track())[place.index()]);
      List<Source> places = new ArrayList<>(track.spots().size());
      for (Spot spot : track.spots()) {
        List<Source> here = byPlace.get(spot.withType(""));
        Source taken = Collections.min(here, preferred);
        here.remove(taken);
        places.add(taken);
      }
      sources.put(track.name(), places);
    }
    return sources;
  }

  private static Map<String, double[]> moved(
      Map<String, double[]> column, Map<String, List<Source>> sources) {
    if (column.isEmpty()) {
      return column;
    }
    Map<String, double[]> moved = new HashMap<>(2 * sources.size());
    sources.forEach(
        (track, places) ->
            moved.put(
                track,
                places.stream()
                    .mapToDouble(place -> column.get(place.track())[place.index()])
                    .toArray()));
    return moved;
  }
}
