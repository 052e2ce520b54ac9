package medusa.tracks;

import gnu.trove.set.TIntSet;
import gnu.trove.set.hash.TIntHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import medusa.space.Lattice;
import medusa.space.MovingLattice;
import medusa.space.Vector3;
import medusa.work.BadInputException;
import medusa.work.Internal;

/** The tracks of one movie, ordered by name so that nothing depends on the order of the input. */
public final class Tracks {
  /** Readers and the detector refuse a movie of more spots. */
  @Internal public static final int MOST_SPOTS = 20_000_000;

  /** The most cells of one frame that can be triangulated. */
  @Internal public static final int MOST_PER_FRAME = 2_000_000;

  /** As for coordinates, so that products of lengths stay within the range of a double. */
  @Internal public static final double LARGEST_RADIUS = 1e50;

  private final List<Track> tracks;
  private final Map<String, Track> byName;
  private final Set<String> mothers;
  private final Setting setting;
  private final SpotValues values;
  private final List<String> types;
  private final int[] frames;

  /** The space and time that the tracks are in. */
  private record Setting(String unit, MovingLattice boxes, MovieTime time, boolean withSpecimen) {
    Setting in(int[] frames) {
      return new Setting(unit, boxes.in(frames), time, withSpecimen);
    }
  }

  /** A spot of these tracks, by its track's name and its index there. */
  @Internal
  public record Source(String track, int index) {}

  private Tracks(Collection<Track> given, String unit) {
    setting = new Setting(unit, MovingLattice.OPEN, MovieTime.FRAMES, false);
    values = SpotValues.NONE;
    byName = new HashMap<>();
    mothers = new HashSet<>();
    List<Track> sorted = new ArrayList<>(given);
    sorted.sort(Comparator.comparing(Track::name, NameOrder.INSTANCE));
    this.tracks = List.copyOf(sorted);
    for (Track track : tracks) {
      if (byName.put(track.name(), track) != null) {
        throw new BadInputException("Two tracks are named " + track.name() + ". Rename one.");
      }
    }
    tracks.forEach(this::linkToMother);
    types = findTypes();
    frames = findFrames();
  }

  /** Shares the tracks, which are checked already. */
  private Tracks(Tracks same, Setting setting, SpotValues values) {
    tracks = same.tracks;
    byName = same.byName;
    mothers = same.mothers;
    types = same.types;
    frames = same.frames;
    this.setting = setting.in(frames);
    this.values = values;
  }

  private Tracks with(Setting other) {
    return new Tracks(this, other, values);
  }

  private Tracks with(SpotValues others) {
    return new Tracks(this, setting, others);
  }

  /** Checks that names are unique, and that each parent exists and ends before its daughters. */
  public static Tracks of(Collection<Track> tracks) {
    return of(tracks, "");
  }

  /** As {@link #of(Collection)}, with the unit of length. */
  public static Tracks of(Collection<Track> tracks, String unit) {
    return new Tracks(tracks, unit);
  }

  /**
   * The same tracks in a space that repeats. They may be wrapped or not: each step leads to the
   * nearest copy of the next spot.
   *
   * @param vectors one, two or three along which space repeats, with three numbers each
   */
  public Tracks periodic(double... vectors) {
    if (vectors.length % 3 != 0 || vectors.length > 9) {
      throw new BadInputException("Give up to 3 lattice vectors, of 3 numbers each.");
    }
    return in(Lattice.ofEdges(new double[3], vectors));
  }

  /** The same tracks in any space. */
  @Internal
  public Tracks in(Lattice other) {
    return in(MovingLattice.fixed(other));
  }

  /** The same tracks in a box that may change. */
  @Internal
  public Tracks in(MovingLattice other) {
    return other.equals(boxes())
        ? this
        : with(new Setting(unit(), other, time(), moveWithSpecimen()));
  }

  /**
   * The same tracks, whose cells have radii of their own.
   *
   * @param byTrack for each track's name, a radius for each of its spots: from 0 to 1e50, or NaN
   *     where it is not known
   */
  public Tracks withRadii(Map<String, double[]> byTrack) {
    Map<String, double[]> copied = new HashMap<>();
    for (Track track : tracks) {
      double[] own = byTrack.get(track.name());
      if (own == null || own.length != track.spots().size()) {
        throw new BadInputException(
            "Track " + track.name() + " needs one radius for each of its spots.");
      }
      if (!Arrays.stream(own)
          .allMatch(radius -> Double.isNaN(radius) || radius >= 0 && radius <= LARGEST_RADIUS)) {
        throw new BadInputException(
            "Track " + track.name() + " has a radius that is not from 0 to 1e50. Correct it.");
      }
      copied.put(track.name(), own.clone());
    }
    return with(values.withRadii(copied, false));
  }

  /**
   * The same tracks with a radius for each spot, or without any if none is known.
   *
   * @param radiusOf is asked once for each spot, in the order of {@link #spots}. A value that is no
   *     radius counts as unknown.
   * @param ofSpots as {@link #hasRadiiOfSpots} is to say
   */
  @Internal
  public Tracks withRadii(ToDoubleFunction<Spot> radiusOf, boolean ofSpots) {
    Map<String, double[]> byTrack =
        SpotValues.column(
            tracks,
            spot -> {
              double radius = radiusOf.applyAsDouble(spot);
              return SpotRadii.isRadius(radius) ? radius : Double.NaN;
            });
    boolean known =
        byTrack.values().stream().flatMapToDouble(Arrays::stream).anyMatch(SpotRadii::isRadius);
    return known ? with(values.withRadii(byTrack, ofSpots)) : withoutRadii();
  }

  /**
   * Other tracks, which are made of these tracks' spots, whatever their types. They keep all that
   * goes with those: units, space, radii and markers.
   */
  @Internal
  public Tracks rearranged(Collection<Track> others) {
    Tracks bare = new Tracks(others, unit());
    return new Tracks(bare, setting, values.movedTo(tracks, bare.tracks));
  }

  /**
   * Other tracks in the same setting, whose spots have the radii and markers of their sources.
   *
   * @param sourceOf gives null for a new spot. It is not asked of a track that is one of these.
   */
  @Internal
  public Tracks edited(Collection<Track> others, Function<Spot, Source> sourceOf) {
    Tracks bare = new Tracks(others, unit());
    return new Tracks(
        bare,
        setting,
        values.edited(bare.tracks, track -> byName.get(track.name()) == track, sourceOf));
  }

  /** The same tracks, with these {@link #closeVotes}. */
  @Internal
  public Tracks withCloseVotes(Map<Spot, Double> votes) {
    return with(values.withVotes(Map.copyOf(votes)));
  }

  /**
   * For the first spot of each track whose spots disagreed much on its type, the share of them that
   * were outvoted.
   */
  @Internal
  public Map<Spot, Double> closeVotes() {
    return values.votes();
  }

  @Internal
  public Optional<Track> named(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  /** The same tracks, whose frames have these times. */
  @Internal
  public Tracks withTime(MovieTime time) {
    return with(new Setting(unit(), boxes(), time, moveWithSpecimen()));
  }

  @Internal
  public MovieTime time() {
    return setting.time;
  }

  /**
   * The same tracks with one more number for each spot, such as its brightness in a channel.
   *
   * @param levelOf is asked once for each spot, in the order of {@link #spots}, and gives NaN where
   *     there is none
   */
  @Internal
  public Tracks withMarker(String name, ToDoubleFunction<Spot> levelOf) {
    return with(values.withMarker(name, SpotValues.column(tracks, levelOf)));
  }

  @Internal
  public List<String> markers() {
    return List.copyOf(values.markers().keySet());
  }

  /** The level of one of the {@link #markers} at each spot of one of these tracks. */
  @Internal
  public double[] levels(Track track, String marker) {
    return SpotValues.of(values.markers().get(marker), track);
  }

  /** The same tracks, which remember that their types came from a marker. */
  @Internal
  public Tracks withCut(MarkerCut cut) {
    return with(values.withCut(cut));
  }

  @Internal
  public Optional<MarkerCut> cut() {
    return Optional.ofNullable(values.cut());
  }

  /** The same tracks, with a mark on the spots that an analysis is to leave out. */
  @Internal
  public Tracks excluding(Predicate<Spot> unwanted) {
    return with(values.excluding(SpotValues.column(tracks, spot -> unwanted.test(spot) ? 1 : 0)));
  }

  /** Whether {@link #excluding} has marked the spot at this index of one of these tracks. */
  @Internal
  public boolean isExcluded(Track track, int index) {
    double[] own = values.excluded().get(track.name());
    return own != null && own[index] > 0;
  }

  /** The same tracks, whose lengths are in this unit. Nothing is converted. */
  @Internal
  public Tracks withUnit(String other) {
    return with(new Setting(other, boxes(), time(), moveWithSpecimen()));
  }

  /** The same tracks, whose cells have no radii. */
  @Internal
  public Tracks withoutRadii() {
    return hasRadii() ? with(values.withRadii(Map.of(), false)) : this;
  }

  /** The same tracks, whose radii are those of a detector's or a tracker's spots. */
  @Internal
  public Tracks withRadiiOfSpots() {
    return with(values.withRadii(values.radii(), hasRadii()));
  }

  /**
   * Whether the radii are those of a detector's or a tracker's spots, which mostly are nuclei and
   * not whole cells.
   */
  @Internal
  public boolean hasRadiiOfSpots() {
    return values.radiiOfSpots();
  }

  /** Whether the cells have radii of their own. */
  public boolean hasRadii() {
    return !values.radii().isEmpty();
  }

  /** The radius at each spot of one of these tracks, or NaN where it is not known. */
  public double[] radii(Track track) {
    return SpotValues.of(values.radii(), track);
  }

  /**
   * The same tracks, whose steps are straight as seen from the specimen, which turns and drifts.
   */
  @Internal
  public Tracks movingWithSpecimen() {
    return with(new Setting(unit(), boxes(), time(), true));
  }

  @Internal
  public boolean moveWithSpecimen() {
    return setting.withSpecimen;
  }

  /** That of the first frame, which tells in which directions space repeats. */
  @Internal
  public Lattice lattice() {
    return boxes().first();
  }

  /** That of a time, in the axes of the spots. */
  @Internal
  public Lattice lattice(double time) {
    return boxes().at(time);
  }

  @Internal
  public MovingLattice boxes() {
    return setting.boxes;
  }

  /** The shortest way to a spot, from where the box carries a spot of another frame. */
  @Internal
  public Vector3 stepFrom(Spot from, Spot to) {
    Vector3 carried = boxes().carry(Vector3.of(from.place(), 0), from.frame(), to.frame());
    return Vector3.of(to.place(), 0).minus(carried).near(Vector3.ZERO, lattice(to.frame()));
  }

  private void linkToMother(Track track) {
    if (track.parent().isEmpty()) {
      return;
    }
    Track mother = byName.get(track.parent());
    if (mother == null) {
      throw new BadInputException(
          "Track %s has the parent %s, which is no track. Correct or clear its parent."
              .formatted(track.name(), track.parent()));
    }
    if (mother.last().frame() >= track.first().frame()) {
      throw new BadInputException(
          "Track %s starts in frame %d, but its parent %s lasts until frame %d. A parent must end"
                  .formatted(
                      track.name(), track.first().frame(), mother.name(), mother.last().frame())
              + " before its daughters start.");
    }
    mothers.add(mother.name());
  }

  public List<Track> list() {
    return tracks;
  }

  /** The unit of length, or the empty string if the input states none. */
  public String unit() {
    return setting.unit;
  }

  /** The cell types that occur, in order, without the empty one. */
  public List<String> types() {
    return types;
  }

  private List<String> findTypes() {
    Set<String> found = new HashSet<>();
    for (Track track : tracks) {
      String latest = "";
      for (Spot spot : track.spots()) {
        if (!spot.type().equals(latest)) {
          latest = spot.type();
          found.add(latest);
        }
      }
    }
    found.remove("");
    Set<String> ordered = new TreeSet<>(NameOrder.INSTANCE);
    ordered.addAll(found);
    return List.copyOf(ordered);
  }

  @Internal
  public Optional<Track> motherOf(Track track) {
    return Optional.ofNullable(byName.get(track.parent()));
  }

  /** Whether the track is a single spot that is linked to no other. */
  @Internal
  public boolean isLone(Track track) {
    return track.spots().size() == 1 && track.parent().isEmpty() && !mothers.contains(track.name());
  }

  @Internal
  public Stream<Spot> spots() {
    return tracks.stream().flatMap(track -> track.spots().stream());
  }

  @Internal
  public long spotCount() {
    return tracks.stream().mapToLong(track -> track.spots().size()).sum();
  }

  /** The frames that hold a spot, ascending. */
  @Internal
  public int[] frames() {
    return frames.clone();
  }

  /** The index of one of the {@link #frames} among them. */
  @Internal
  public int frameIndex(int number) {
    long guess = (long) number - frames[0];
    return guess < frames.length && frames[(int) guess] == number
        ? (int) guess
        : Arrays.binarySearch(frames, number);
  }

  private int[] findFrames() {
    TIntSet frames = new TIntHashSet();
    for (Track track : tracks) {
      for (Spot spot : track.spots()) {
        frames.add(spot.frame());
      }
    }
    int[] ascending = frames.toArray();
    Arrays.sort(ascending);
    return ascending;
  }
}
