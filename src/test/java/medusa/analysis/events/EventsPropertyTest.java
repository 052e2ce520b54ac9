package medusa.analysis.events;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.Movies;
import medusa.Sizes;
import medusa.analysis.ScaleDownNote;
import medusa.analysis.events.Branch.End;
import medusa.analysis.events.Branch.Kind;
import medusa.analysis.events.ClusterGraph.Membership;
import medusa.kinetic.Radius;
import medusa.persistence.Bar;
import medusa.persistence.Barcode;
import medusa.spacetime.Medusa;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Compares the events of seeded movies with snapshots and barcodes. */
class EventsPropertyTest {
  private static final int SEEDS = Integer.getInteger("seeds", 3);

  private record Movie(Tracks tracks, Medusa medusa, Events events) {
    static Movie of(Tracks tracks, int seed) {
      Radius radius =
          seed % 3 == 2 ? Radius.followingSpacing() : Radius.fixed(seed % 3 == 0 ? 5 : 7);
      return of(tracks, radius);
    }

    static Movie of(Tracks tracks, Radius radius) {
      Medusa medusa = Medusa.of(tracks, radius, 1, Progress.NONE);
      return new Movie(tracks, medusa, Events.of(tracks, medusa, false, Progress.NONE));
    }

    List<Contact> contacts() {
      List<Contact> contacts = new ArrayList<>();
      events.contactTimes().forEach(contacts::add);
      return contacts;
    }

    double[] randomTimes(int count) {
      int[] frames = tracks.frames();
      return new Random(1).doubles(count, frames[0], frames[frames.length - 1]).toArray();
    }

    Barcode barcode(String type) {
      return (type.equals(Spot.ALL_TYPES) ? medusa.barcode() : medusa.barcode(type)).dimension(0);
    }
  }

  private static Stream<Movie> movies(Movies kind) {
    return IntStream.range(0, SEEDS).mapToObj(seed -> Movie.of(kind.make(new Random(seed)), seed));
  }

  @ParameterizedTest
  @EnumSource(Movies.class)
  void agreesWithSnapshotsAndIsClean(Movies kind) {
    movies(kind)
        .forEach(
            movie -> {
              assertMatchesSnapshots(movie, 20);
              assertContactsAreWhole(movie);
              movie.events.clusterGraphs().forEach(graph -> assertClean(movie, graph));
            });
  }

  @ParameterizedTest
  @EnumSource(Movies.class)
  void aHiddenCellIsInNoCluster(Movies kind) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 7919L);
      Sizes sizes = Sizes.values()[(seed + kind.ordinal()) % Sizes.values().length];
      Movie movie =
          Movie.of(sizes.give(kind.make(random), random), Radius.weighted(seed % 3 * 2.5));
      assertMatchesSnapshots(movie, 20);
      assertContactsAreWhole(movie);
      movie.events.clusterGraphs().forEach(graph -> assertClean(movie, graph));
    }
  }

  @Test
  void aCellThatPassesThroughALargerOneLeavesItsClusterAndComesBack() {
    Tracks tracks =
        Movies.of(2, 2, (cell, frame) -> new double[] {cell * (40 * frame - 20), 0, 0})
            .withRadii(Map.of("0", new double[] {8, 8}, "1", new double[] {2, 2}));
    Movie movie = Movie.of(tracks, Radius.weighted(0));
    // The balls touch 10 apart, and the small one is within the large one 6 apart.
    assertArrayEquals(
        new double[] {0.25, 0.35, 0.65, 0.75},
        movie.contacts().stream()
            .flatMapToDouble(c -> DoubleStream.of(c.start(), c.end()))
            .toArray(),
        1e-7);
    List<Branch> branches = movie.events.clusterGraphs().get(0).branches();
    assertEquals(List.of(1, 1, 2, 1, 2, 1, 1), branches.stream().map(Branch::cells).toList());
    assertEquals(List.of("0"), branches.get(3).tracks());
    assertEquals(Kind.TURNOVER, branches.get(3).start().kind());
  }

  @Test
  void weightedCellsInABoxAgreeWithSnapshots() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      Tracks tracks = Sizes.CHANGING.give(Movies.confluent(random, 2 + seed % 2), random);
      Movie movie = Movie.of(tracks, Radius.weighted(4));
      assertMatchesSnapshots(movie, 5);
      movie.events.clusterGraphs().forEach(graph -> assertClean(movie, graph));
    }
  }

  @Test
  void followsClustersThatAreTooLargeToName() {
    Movie movie = Movie.of(Movies.wandering(new Random(3), 250, 2, 0), 1);
    List<Branch> branches = movie.events.clusterGraphs().get(1).branches();
    assertTrue(branches.stream().anyMatch(branch -> branch.cells() > Branch.MOST_NAMED));
    assertMatchesSnapshots(movie, 10);
    movie.events.clusterGraphs().forEach(graph -> assertClean(movie, graph));
  }

  private static void assertMatchesSnapshots(Movie movie, int count) {
    for (double time : movie.randomTimes(count)) {
      Still still = Still.of(movie.medusa, time);
      List<List<String>> pairs =
          movie.contacts().stream()
              .filter(contact -> contact.start() < time && time < contact.end())
              .map(contact -> List.of(contact.track(), contact.other()))
              .toList();
      assertEquals(still.contacts(), Set.copyOf(pairs));
      assertEquals(still.contacts().size(), pairs.size());
      for (ClusterGraph graph : movie.events.clusterGraphs()) {
        List<Set<String>> clusters =
            graph.branches().stream()
                .filter(branch -> branch.start().time() < time && time < branch.end().time())
                .map(branch -> tracks(movie, graph, branch))
                .toList();
        assertEquals(still.clusters(graph.type()), Set.copyOf(clusters));
        assertEquals(
            movie.barcode(graph.type()).stream()
                .filter(bar -> bar.birth() < time && time < bar.death())
                .count(),
            clusters.size());
      }
    }
  }

  private static Set<String> tracks(Movie movie, ClusterGraph graph, Branch branch) {
    return Arrays.stream(graph.cells(branch.cluster(), branch.start().time()))
        .mapToObj(cell -> movie.medusa.trajectories().get(cell).track())
        .collect(toSet());
  }

  private static void assertContactsAreWhole(Movie movie) {
    Map<List<String>, Double> ends = new HashMap<>();
    for (Contact contact : movie.contacts()) {
      assertTrue(contact.end() - contact.start() > 1e-6, contact::toString);
      Double end = ends.put(List.of(contact.track(), contact.other()), contact.end());
      assertTrue(end == null || contact.start() - end > 1e-6, contact::toString);
    }
  }

  private static void assertClean(Movie movie, ClusterGraph graph) {
    List<Branch> branches = graph.branches();
    List<Set<String>> tracks = branches.stream().map(b -> tracks(movie, graph, b)).toList();
    for (int i = 0; i < branches.size(); i++) {
      Branch branch = branches.get(i);
      assertTrue(branch.end().time() - branch.start().time() > 1e-6, branch::toString);
      assertEquals(branch.cells(), tracks.get(i).size());
      assertEquals(
          branch.cells() > Branch.MOST_NAMED ? Set.of() : tracks.get(i),
          Set.copyOf(branch.tracks()));
      Set<String> heirs = new HashSet<>(tracks.get(i));
      heirs.addAll(daughters(movie, tracks.get(i), branch.end().time()));
      List<Integer> into = new ArrayList<>();
      for (int next = 0; next < branches.size(); next++) {
        if (branches.get(next).start().time() == branch.end().time()
            && !Collections.disjoint(heirs, tracks.get(next))) {
          into.add(next);
          assertNotEquals(tracks.get(i), tracks.get(next));
          assertTrue(branches.get(next).start().branches().contains(i));
        }
      }
      assertEquals(into, branch.end().branches());
      for (int earlier : branch.start().branches()) {
        assertTrue(branches.get(earlier).end().branches().contains(i));
      }
      assertTrue(i == 0 || branches.get(i - 1).start().time() <= branch.start().time());
    }
  }

  private static List<String> daughters(Movie movie, Set<String> mothers, double time) {
    return movie.tracks.list().stream()
        .filter(track -> mothers.contains(track.parent()))
        .filter(track -> movie.tracks.motherOf(track).orElseThrow().last().frame() == time)
        .map(Track::name)
        .toList();
  }

  @ParameterizedTest
  @EnumSource(names = {"WANDERING", "FLAT", "FAR_FROM_ORIGIN"})
  void mergesAndSplitsAreTheOpenEndsOfBars(Movies kind) {
    for (Movie movie : movies(kind).toList()) {
      for (ClusterGraph graph : movie.events.clusterGraphs()) {
        Barcode bars = movie.barcode(graph.type());
        assertArrayEquals(
            bars.stream().mapToDouble(Bar::death).filter(t -> t < 3).sorted().toArray(),
            times(graph, Branch::start, Kind.MERGE),
            1e-9);
        assertArrayEquals(
            bars.stream().mapToDouble(Bar::birth).filter(t -> t > 0).sorted().toArray(),
            times(graph, Branch::end, Kind.SPLIT),
            1e-9);
        graph.branches().forEach(branch -> assertContactsMadeIt(movie, branch));
      }
    }
  }

  private static double[] times(ClusterGraph graph, Function<Branch, End> end, Kind kind) {
    Stream<End> ends = graph.branches().stream().map(end);
    return ends.filter(e -> e.kind() == kind).mapToDouble(End::time).sorted().toArray();
  }

  private static void assertContactsMadeIt(Movie movie, Branch branch) {
    for (End end : List.of(branch.start(), branch.end())) {
      if (!end.branches().isEmpty()) {
        boolean merges = end.kind() == Kind.MERGE;
        Still before = Still.of(movie.medusa, end.time() - 1e-7);
        Still after = Still.of(movie.medusa, end.time() + 1e-7);
        assertEquals(!merges, before.contacts().contains(end.contact()));
        assertEquals(merges, after.contacts().contains(end.contact()));
        assertFalse(Collections.disjoint(branch.tracks(), end.contact()));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"WANDERING", "FLAT"})
  void exchangesAreWhatSnapshotsAroundEachEventShow(Movies kind) {
    for (Movie movie : movies(kind).toList()) {
      List<String> rows = movie.events.clusterGraphs().stream().map(ClusterGraph::type).toList();
      for (int frame = 0; frame < 3; frame++) {
        List<Still> stills = stillsBetweenEvents(movie, frame);
        for (int row = 0; row < rows.size(); row++) {
          assertEquals(count(stills, rows.get(row)), movie.events.exchanges().after(frame, row));
        }
      }
    }
  }

  /** And at regular times, which would show an event that the contacts lack. */
  private static List<Still> stillsBetweenEvents(Movie movie, int frame) {
    double[] times =
        Stream.concat(
                IntStream.rangeClosed(0, 50).mapToObj(i -> frame + i / 50.0),
                movie.contacts().stream().flatMap(c -> Stream.of(c.start() + 1e-8, c.end() + 1e-8)))
            .mapToDouble(Double::doubleValue)
            .filter(time -> time >= frame && time <= frame + 1)
            .distinct()
            .toArray();
    List<Still> stills = new ArrayList<>();
    movie.medusa.snapshots(times, Progress.NONE, snapshot -> stills.add(Still.of(snapshot)));
    return stills;
  }

  private static NeighborExchanges.Count count(List<Still> stills, String type) {
    Set<String> tracks = stills.get(0).tracks(type);
    List<List<String>> gained = new ArrayList<>();
    List<List<String>> lost = new ArrayList<>();
    for (int i = 1; i < stills.size(); i++) {
      gained.addAll(onlyIn(stills.get(i), stills.get(i - 1), tracks));
      lost.addAll(onlyIn(stills.get(i - 1), stills.get(i), tracks));
    }
    Still first = stills.get(0);
    Still last = stills.get(stills.size() - 1);
    int seen = onlyIn(first, last, tracks).size() + onlyIn(last, first, tracks).size();
    Stream<String> ends = Stream.concat(gained.stream(), lost.stream()).flatMap(List::stream);
    return new NeighborExchanges.Count(
        gained.size(),
        lost.size(),
        gained.size() + lost.size() - seen,
        ends.filter(tracks::contains).count(),
        tracks.size());
  }

  private static List<List<String>> onlyIn(Still one, Still other, Set<String> tracks) {
    return one.contacts().stream()
        .filter(pair -> !other.contacts().contains(pair) && !Collections.disjoint(pair, tracks))
        .toList();
  }

  @ParameterizedTest
  @EnumSource(names = {"GRID_AT_REST", "GRID_IN_MOTION", "ALL_IN_ONE_PLACE"})
  void cellsThatKeepTheirPlacesExchangeNothing(Movies kind) {
    for (Movie movie : movies(kind).toList()) {
      NeighborExchanges.Count total = movie.events.exchanges().total(0);
      assertEquals(new NeighborExchanges.Count(0, 0, 0, 0, 2 * movie.tracks.list().size()), total);
      assertEquals(1, movie.events.clusterGraphs().get(0).branches().size());
    }
  }

  @Test
  void scalingDownKeepsWholePairsAndAllMembershipsAtFrames() {
    Movie whole = Movie.of(Movies.wandering(new Random(4), 200, 2, 0), 0);
    Events events = Events.of(whole.tracks, whole.medusa, 300, Progress.NONE);
    List<Contact> sample = new Movie(whole.tracks, whole.medusa, events).contacts();
    Set<String> pairs = sample.stream().map(c -> c.track() + " " + c.other()).collect(toSet());
    assertEquals(
        whole.contacts().stream().filter(c -> pairs.contains(c.track() + " " + c.other())).toList(),
        sample);
    assertEquals(whole.contacts().size() / events.contactTimes().stride(), sample.size(), 60);
    assertEquals(whole.events.exchanges().total(0), events.exchanges().total(0));

    List<Membership> all = new ArrayList<>();
    List<Membership> kept = new ArrayList<>();
    whole.events.clusterGraphs().get(1).forEachMembership(all::add);
    events.clusterGraphs().get(1).forEachMembership(kept::add);
    assertTrue(all.removeIf(stay -> Math.floor(stay.end()) < stay.start()));
    assertEquals(all, kept);
    assertEquals(
        List.of(true, true),
        events.scaledDown().stream().map(ScaleDownNote::namesThorough).toList());
    assertEquals(List.of(), whole.events.scaledDown());
  }
}
