package medusa.tracking.linking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.work.Progress;

/** Tracks whose types are rid of noise, and keep their lasting changes. */
final class SettledTypes {
  /** The rates are fitted to distinct lineages of about this many spots times types. */
  private static final long SAMPLE = 20_000;

  /** A track is a close vote if more than this share of its spots were corrected. */
  private static final double CLOSE = 1.0 / 3;

  private final List<Track> tracks = new ArrayList<>();
  private final List<String> closeVotes = new ArrayList<>();
  private final Map<Spot, Double> outvoted = new HashMap<>();
  private int corrected;
  private int filled;
  private int changes;

  /** Where a track's last spot stands in its lineage. */
  private record End(TypeChain lineage, int spot) {}

  /** Mothers must come before their daughters. */
  SettledTypes(List<Track> given, Progress progress) {
    List<TypeChain> lineages = new ArrayList<>();
    Map<String, End> ends = new HashMap<>();
    for (Track track : given) {
      End mother = ends.get(track.parent());
      if (mother == null && track.spots().stream().anyMatch(spot -> !spot.type().isEmpty())) {
        mother = new End(new TypeChain(), -1);
        lineages.add(mother.lineage);
      }
      if (mother != null) {
        ends.put(track.name(), new End(mother.lineage, mother.lineage.add(track, mother.spot)));
      }
    }
    TypeRates rates =
        lineages.stream().anyMatch(TypeChain::flickers) ? fit(given, lineages, progress) : null;
    Map<TypeChain, String[]> types = new HashMap<>();
    for (TypeChain lineage : lineages) {
      progress.checkCanceled();
      types.put(lineage, rates == null ? lineage.asSeen() : lineage.likeliest(rates));
    }
    for (Track track : given) {
      End end = ends.get(track.name());
      tracks.add(
          end == null
              ? track
              : retyped(track, types.get(end.lineage), end, ends.get(track.parent())));
    }
  }

  /** Null if no lineage can be fitted. */
  private static TypeRates fit(List<Track> tracks, List<TypeChain> lineages, Progress progress) {
    List<TypeChain> usable =
        new ArrayList<>(
            lineages.stream().filter(own -> own.size() > 1 && own.isTractable()).toList());
    Collections.shuffle(usable, new Random(1));
    Map<List<Object>, TypeChain> byPattern = new HashMap<>();
    Map<TypeChain, Integer> copies = new LinkedHashMap<>();
    long cost = 0;
    for (int i = 0; i < usable.size() && cost < SAMPLE; i++) {
      TypeChain own = usable.get(i);
      TypeChain alike = byPattern.computeIfAbsent(own.pattern(), any -> own);
      cost += copies.merge(alike, 1, Integer::sum) == 1 ? own.cost() : 0;
    }
    long types =
        tracks.stream()
            .flatMap(track -> track.spots().stream().map(Spot::type))
            .filter(type -> !type.isEmpty())
            .distinct()
            .count();
    return copies.isEmpty() ? null : TypeRates.fit(copies, (int) types, progress);
  }

  private Track retyped(Track track, String[] types, End end, End mother) {
    List<Spot> spots = new ArrayList<>(track.spots().size());
    int at = end.spot + 1 - track.spots().size();
    String last = types[mother == null ? at : mother.spot];
    int typed = 0;
    int wrong = 0;
    for (Spot spot : track.spots()) {
      String type = types[at++];
      typed += spot.type().isEmpty() ? 0 : 1;
      wrong += spot.type().isEmpty() || spot.type().equals(type) ? 0 : 1;
      changes += type.equals(last) ? 0 : 1;
      last = type;
      spots.add(spot.withType(type));
    }
    corrected += wrong;
    filled += spots.size() - typed;
    if (wrong > CLOSE * typed && wrong < typed) {
      closeVotes.add(track.name());
      outvoted.put(spots.get(0), (double) wrong / typed);
    }
    return new Track(track.name(), track.parent(), spots);
  }

  List<Track> tracks() {
    return tracks;
  }

  /** The names of the tracks whose spots disagree much on the type. */
  List<String> closeVotes() {
    return closeVotes;
  }

  /** The same tracks by their first spots, with the share of their spots that were corrected. */
  Map<Spot, Double> outvoted() {
    return outvoted;
  }

  /** The number of spots whose type was taken for noise. */
  int corrected() {
    return corrected;
  }

  /** The number of spots that had no type, and got one. */
  int filled() {
    return filled;
  }

  /** The number of links along which the type changes. */
  int changes() {
    return changes;
  }
}
