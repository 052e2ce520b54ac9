package medusa.analysis.tissue;

import gnu.trove.list.array.TLongArrayList;
import gnu.trove.set.hash.TLongHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.space.Vector3;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Internal;
import medusa.work.Words;

/**
 * Finds spots that lie at exactly one place and are no cells of their own: those of a track that is
 * listed twice, and those that a tracker has parked. Daughters at birth, and cells that meet by
 * chance on a grid of voxels, are cells.
 */
@Internal
public final class StackedSpots {
  /** So many unrelated spots at one place in a frame are parked there. At the origin, 3 are. */
  private static final int PARKED = 5;

  private static final int PARKED_AT_ORIGIN = 3;

  /** Two tracks that are together in so many frames are one there, even if they part. */
  private static final int LONG_TOGETHER = 5;

  /** On a grid so coarse that cells meet by chance, these limits are so many times as high. */
  private static final int COARSE = 3;

  /** Chance does not give so many pairs one type each. */
  private static final int MANY_ALIKE = 12;

  /** A place in a frame. */
  private record Site(int frame, Vector3 place) {
    static Site of(Spot spot) {
      return new Site(spot.frame(), new Vector3(spot.x(), spot.y(), spot.z()));
    }
  }

  /** The first is the one to keep. */
  private record Pair(String one, String other) {}

  private final Tracks tracks;
  private final Map<String, Track> byName = new HashMap<>();

  /** The tracks at each site that has several, the longest first. */
  private final Map<Site, List<Track>> stacks = new LinkedHashMap<>();

  private final Set<Vector3> parking = new LinkedHashSet<>();

  /** For each track, the frames in which it repeats another. */
  private final Map<String, Set<Integer>> repeats = new LinkedHashMap<>();

  private final Map<String, String> originals = new HashMap<>();

  // Sums over the frames with stacks.
  private long meetings;
  private double chanceMeetings;

  public StackedSpots(Tracks tracks) {
    this.tracks = tracks;
    Map<Integer, List<Track>> present = new TreeMap<>();
    Map<Integer, List<Spot>> spots = new HashMap<>();
    boolean oneFrame = tracks.frames().length == 1;
    if (!mayHaveStack(tracks)) {
      return;
    }
    for (Track track :
        tracks.list().stream()
            .filter(track -> oneFrame || !tracks.isLone(track))
            .sorted(Comparator.comparingInt(track -> -track.spots().size()))
            .toList()) {
      byName.put(track.name(), track);
      for (Spot spot : track.spots()) {
        present.computeIfAbsent(spot.frame(), frame -> new ArrayList<>()).add(track);
        spots.computeIfAbsent(spot.frame(), frame -> new ArrayList<>()).add(spot);
      }
    }
    present.forEach((frame, own) -> findStacks(own, spots.get(frame)));
    int caution = meetings <= COARSE * chanceMeetings ? COARSE : 1;
    stacks.forEach(
        (site, stack) -> {
          if (unrelated(site, stack)
              >= caution * (site.place.equals(Vector3.ZERO) ? PARKED_AT_ORIGIN : PARKED)) {
            parking.add(site.place);
          }
        });
    findRepeats(caution, oneFrame);
  }

  /** Whether two spots of a frame have places of one hash. In most movies, none do. */
  private static boolean mayHaveStack(Tracks tracks) {
    TLongArrayList[] hashes = new TLongArrayList[tracks.frames().length];
    Arrays.setAll(hashes, frame -> new TLongArrayList());
    for (Track track : tracks.list()) {
      for (Spot spot : track.spots()) {
        hashes[tracks.frameIndex(spot.frame())].add(mix(mix(mix(0, spot.x()), spot.y()), spot.z()));
      }
    }
    return Stream.of(hashes).anyMatch(own -> new TLongHashSet(own.toArray()).size() < own.size());
  }

  /** The rotation brings a whole number's bits down, and the odd factor spreads them up again. */
  private static long mix(long hash, double coordinate) {
    return Long.rotateLeft(hash ^ Double.doubleToRawLongBits(coordinate), 31) * 0x9E3779B97F4A7C15L;
  }

  private void findStacks(List<Track> present, List<Spot> spots) {
    Map<Site, Track> first = new HashMap<>(2 * spots.size());
    for (int i = 0; i < spots.size(); i++) {
      Site site = Site.of(spots.get(i));
      Track earlier = first.putIfAbsent(site, present.get(i));
      if (earlier != null) {
        stacks.computeIfAbsent(site, key -> new ArrayList<>(List.of(earlier))).add(present.get(i));
      }
    }
    if (first.size() < spots.size()) {
      meetings += spots.size() - first.size();
      // By chance, half as many pairs share a voxel as lie one voxel apart along an axis.
      double[] steps =
          IntStream.range(0, 2).mapToDouble(axis -> oneStepApart(first.keySet(), axis)).toArray();
      chanceMeetings += Math.min(steps[0], steps[1]) / 2;
    }
  }

  /** How many sites have another at the next coordinate that occurs along an axis. */
  private static long oneStepApart(Set<Site> sites, int axis) {
    double[] values =
        sites.stream().mapToDouble(site -> site.place.along(axis)).sorted().distinct().toArray();
    return sites.stream()
        .filter(
            site -> {
              int next = 1 + Arrays.binarySearch(values, site.place.along(axis));
              return next < values.length
                  && sites.contains(new Site(site.frame, site.place.with(axis, values[next])));
            })
        .count();
  }

  /** Newborn sisters count once. */
  private static long unrelated(Site site, List<Track> stack) {
    return stack.stream()
        .map(
            track ->
                track.parent().isEmpty() || track.first().frame() != site.frame
                    ? track.name()
                    : track.parent())
        .distinct()
        .count();
  }

  private void findRepeats(int caution, boolean oneFrame) {
    Map<Pair, List<Integer>> together = new LinkedHashMap<>();
    stacks.forEach(
        (site, stack) -> {
          for (int i = 1; i < stack.size() && !parking.contains(site.place); i++) {
            for (Track earlier : stack.subList(0, Math.min(i, PARKED))) {
              together
                  .computeIfAbsent(
                      new Pair(earlier.name(), stack.get(i).name()), pair -> new ArrayList<>())
                  .add(site.frame);
            }
          }
        });
    List<Pair> always =
        together.keySet().stream()
            .filter(pair -> !areSisters(pair) && together.get(pair).size() == sharedFrames(pair))
            .toList();
    boolean alike =
        always.size() >= MANY_ALIKE
            && tracks.types().size() > 1
            && always.stream()
                .allMatch(
                    pair ->
                        byName
                            .get(pair.one)
                            .first()
                            .type()
                            .equals(byName.get(pair.other).first().type()));
    int fewest = caution > 1 && !alike ? LONG_TOGETHER : oneFrame ? 1 : 2;
    Set<Pair> neverApart = new HashSet<>(always);
    together.forEach(
        (pair, frames) -> {
          if (frames.size() >= (neverApart.contains(pair) ? fewest : caution * LONG_TOGETHER)) {
            repeats.computeIfAbsent(pair.other, name -> new HashSet<>()).addAll(frames);
            originals.putIfAbsent(pair.other, pair.one);
          }
        });
  }

  private boolean areSisters(Pair pair) {
    String mother = byName.get(pair.one).parent();
    return !mother.isEmpty() && mother.equals(byName.get(pair.other).parent());
  }

  /** In which both have a spot that is not parked. */
  private long sharedFrames(Pair pair) {
    Set<Integer> frames =
        byName.get(pair.one).spots().stream()
            .filter(spot -> !isParked(spot))
            .map(Spot::frame)
            .collect(Collectors.toSet());
    return byName.get(pair.other).spots().stream()
        .filter(spot -> !isParked(spot) && frames.contains(spot.frame()))
        .count();
  }

  private boolean isParked(Spot spot) {
    return !parking.isEmpty() && parking.contains(Site.of(spot).place);
  }

  private boolean isSurplus(Track track, Spot spot) {
    return isParked(spot) || repeats.getOrDefault(track.name(), Set.of()).contains(spot.frame());
  }

  public boolean isEmpty() {
    return parking.isEmpty() && repeats.isEmpty();
  }

  /** How many of a frame's spots are no cells of their own. It takes the input's frame number. */
  public long surplusIn(int frame) {
    return isEmpty()
        ? 0
        : tracks.list().stream()
            .filter(
                track ->
                    track.spots().stream()
                        .anyMatch(spot -> spot.frame() == frame && isSurplus(track, spot)))
            .count();
  }

  /** The tracks without those spots. Empty if there are none, or if nothing else is left. */
  public Optional<Tracks> removed() {
    if (isEmpty()) {
      return Optional.empty();
    }
    Map<String, List<Spot>> kept = new HashMap<>();

    for (Track track : tracks.list()) {
      int[] steps =
          IntStream.range(0, track.spots().size())
              .filter(i -> !isSurplus(track, track.spots().get(i)))
              .toArray();

      if (steps.length > 0) {
        kept.put(track.name(), Arrays.stream(steps).mapToObj(track.spots()::get).toList());
      }
    }
    if (kept.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        tracks.rearranged(
            tracks.list().stream()
                .filter(track -> kept.containsKey(track.name()))
                .map(track -> new Track(track.name(), mother(track, kept), kept.get(track.name())))
                .toList()));
  }

  /** A daughter of a track that is left out goes to the one that it repeats. */
  private String mother(Track track, Map<String, List<Spot>> kept) {
    String name =
        kept.containsKey(track.parent())
            ? track.parent()
            : originals.getOrDefault(track.parent(), "");
    List<Spot> hers = kept.get(name);
    return hers != null && hers.get(hers.size() - 1).frame() < kept.get(track.name()).get(0).frame()
        ? name
        : "";
  }

  /** Says what lies at one place, and whether the analysis has left it out. */
  public Optional<String> warning(boolean leftOut) {
    List<String> sentences = new ArrayList<>();
    repeats.keySet().stream()
        .findFirst()
        .ifPresent(
            name ->
                sentences.add(
                    "%s at the same place as another, as if listed twice: track %s lies on track %s."
                        .formatted(
                            Words.count(repeats.size(), "track lies", "tracks lie"),
                            name,
                            originals.get(name))));
    parking.stream()
        .findFirst()
        .ifPresent(
            place ->
                sentences.add(
                    "%s lie at the same place as many others, such as (%s, %s, %s), as if a tracker had parked them there."
                        .formatted(
                            Words.count(tracks.spots().filter(this::isParked).count(), "spot"),
                            Words.exact(place.x()),
                            Words.exact(place.y()),
                            Words.exact(place.z()))));
    sentences.add(
        leftOut
            ? "These spots are left out, also of tracks.csv."
            : "They count as cells, which distorts contacts, exchanges and bars. Remove them, or"
                + " use --radius auto, which leaves them out.");
    return isEmpty() ? Optional.empty() : Optional.of(String.join(" ", sentences));
  }
}
