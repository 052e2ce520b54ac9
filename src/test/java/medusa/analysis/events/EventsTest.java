package medusa.analysis.events;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import medusa.Cancel;
import medusa.Movies;
import medusa.Saving;
import medusa.analysis.events.Contact.Cause;
import medusa.analysis.events.NeighborExchanges.Count;
import medusa.kinetic.Radius;
import medusa.results.Table;
import medusa.results.tables.EventTables;
import medusa.spacetime.Medusa;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Small movies whose events are known, with balls of radius 5. */
class EventsTest {
  @TempDir Path folder;

  /** Each spot is "frame x y type". */
  private static Track track(String name, String parent, String... spots) {
    List<Spot> list = new ArrayList<>();
    for (String spot : spots) {
      String[] words = (spot + " ").split(" ", -1);
      double[] place = {Double.parseDouble(words[1]), Double.parseDouble(words[2]), 0};
      list.add(Movies.spot(Integer.parseInt(words[0]), place, words[3]));
    }
    return new Track(name, parent, list);
  }

  private static Events events(Track... list) {
    Tracks tracks = Tracks.of(List.of(list));
    return Events.of(tracks, Medusa.of(tracks, Radius.fixed(5)), false, Progress.NONE);
  }

  private static List<Contact> contacts(Events events) {
    List<Contact> contacts = new ArrayList<>();
    events.contactTimes().forEach(contacts::add);
    return contacts;
  }

  /** The lines of a table's file, after the header. */
  private List<String> rows(Events events, String name) throws IOException {
    Table table = EventTables.of(events).get(EventTables.NAMES.indexOf(name));
    Path file = folder.resolve(table.name() + ".csv");
    Saving.table(table, file);
    List<String> lines = Files.readAllLines(file);
    lines.forEach(line -> assertEquals(table.columns().size(), line.split(",", -1).length));
    return lines.subList(1, lines.size());
  }

  @Test
  void aCellThatPassesBetweenFramesTouchesAtTheRootsOfAQuadratic() {
    // At a height of 6 the centers are 10 apart where x is -8 or 8.
    Events events =
        events(track("1", "", "10 0 0 a", "14 0 0 a"), track("2", "", "10 -20 6 b", "14 20 6 b"));
    Contact contact = contacts(events).get(0);
    assertEquals(1, events.contactTimes().total());
    assertEquals(11.2, contact.start(), 1e-8);
    assertEquals(12.8, contact.end(), 1e-8);
    assertEquals(Cause.MOTION, contact.startCause());
    assertEquals(Cause.MOTION, contact.endCause());
    assertEquals(new Count(1, 1, 2, 4, 8), events.exchanges().total(0));
    assertEquals(new Count(1, 1, 2, 2, 4), events.exchanges().after(0, 2));
    assertEquals(0.5, events.exchanges().total(0).rate());
    assertEquals(1, events.exchanges().total(0).missedShare());
    assertTrue(Double.isNaN(events.exchanges().after(1, 0).rate()));

    List<Branch> branches = events.clusterGraphs().get(0).branches();
    assertEquals(List.of(1, 1, 2, 1, 1), branches.stream().map(Branch::cells).toList());
    assertEquals(
        new Branch.End(contact.start(), Branch.Kind.MERGE, List.of(0, 1), List.of("1", "2")),
        branches.get(2).start());
    assertEquals(
        new Branch.End(contact.end(), Branch.Kind.SPLIT, List.of(3, 4), List.of("1", "2")),
        branches.get(2).end());

    ClusterGraph graph = events.clusterGraphs().get(0);
    List<Cluster> clusters = graph.clusters();
    assertArrayEquals(
        new double[] {4 + 1.6, 1.2, 1.2},
        clusters.stream().mapToDouble(Cluster::cellTime).toArray(),
        1e-7);
    assertEquals(List.of(0), clusters.get(1).into());
    assertEquals(List.of(0), clusters.get(2).from());
    assertEquals(10, graph.timeToShow(clusters.get(0)));
    assertEquals(13.4, graph.timeToShow(clusters.get(2)), 1e-8);
  }

  @Test
  void aGrowingRadiusMakesAContact() {
    // The radius is 0.8 times the distance to the second-nearest neighbor of most cells.
    List<Track> list = new ArrayList<>();
    for (int i = 0; i < 9; i++) {
      list.add(track("ring" + i, "", onRing(0, i, 10), onRing(1, i, 20)));
    }
    list.add(track("x", "", "0 500 0", "1 500 0"));
    list.add(track("y", "", "0 515 0", "1 515 0"));
    Tracks tracks = Tracks.of(list);
    Medusa medusa = Medusa.of(tracks, Radius.followingSpacing());
    Contact contact =
        contacts(Events.of(tracks, medusa, false, Progress.NONE)).stream()
            .filter(found -> found.track().equals("x"))
            .findFirst()
            .orElseThrow();
    double firstRadius = 0.8 * 20 * Math.sin(Math.PI / 9);
    assertEquals(7.5 / firstRadius - 1, contact.start(), 1e-7);
    assertEquals(Cause.MOTION, contact.startCause());
  }

  private static String onRing(int frame, int ninth, double radius) {
    double angle = 2 * Math.PI * ninth / 9;
    return frame + " " + radius * Math.cos(angle) + " " + radius * Math.sin(angle);
  }

  @Test
  void aCellThatMissesAFrameKeepsItsContacts() {
    Events events =
        events(track("1", "", "0 0 0", "1 0 0", "5 0 0"), track("2", "", "0 8 0", "5 13 0"));
    assertEquals(1, events.contactTimes().total());
    assertEquals(2, contacts(events).get(0).end(), 1e-7);
    assertEquals(new Count(0, 0, 0, 0, 2), events.exchanges().after(0, 0));
    assertEquals(new Count(0, 1, 0, 2, 8), events.exchanges().after(1, 0));
  }

  @Test
  void aMotherOfOneSpotPassesOnHerPlace() throws IOException {
    Events events =
        events(
            track("a", "", "0 0 0", "2 0 0"),
            track("m", "", "1 8 0"),
            track("m1", "m", "2 7 0"),
            track("m2", "m", "2 9 0"));
    assertEquals(
        List.of("a,m1,,,1,2,1,division,movie_end", "m1,m2,,,1,2,1,division,movie_end"),
        rows(events, "contact_times"));
    assertEquals(
        List.of(1, 3),
        events.clusterGraphs().get(0).branches().stream().map(Branch::cells).toList());
  }

  @Test
  void saysNothingOfScalingDownIfNothingIsLeftOut() {
    Tracks tracks =
        Tracks.of(List.of(track("1", "", "0 0 0", "1 0 0"), track("2", "", "0 8 0", "1 8 0")));
    Events events = Events.of(tracks, Medusa.of(tracks, Radius.fixed(5)), 1, Progress.NONE);
    assertEquals(List.of(), events.scaledDown());
  }

  @Test
  void ballsThatTouchForAnInstantMakeNoContact() {
    Track resting = track("1", "", "0 0 0", "2 0 0");
    for (Track passing :
        List.of(
            track("2", "", "0 -3 10", "2 2 10"),
            track("2", "", "0 0 10", "2 1 10"),
            track("2", "", "0 0 20", "1 0 10", "2 0 20"))) {
      Events events = events(resting, passing);
      assertEquals(List.of(), contacts(events));
      assertEquals(2, events.clusterGraphs().get(0).branches().size());
    }
  }

  @Test
  void aContactThatStartsAtAFrameIsGainedBeforeItAndOneThatEndsIsLostAfterIt() throws IOException {
    Events events =
        events(
            track("1", "", "0 0 0", "3 0 0"),
            track("2", "", "0 20 0", "1 10 0", "2 10 0", "3 20 0"));
    assertEquals(List.of("1,2,,,1,2,1,motion,motion"), rows(events, "contact_times"));
    assertEquals(new Count(1, 0, 0, 2, 2), events.exchanges().after(0, 0));
    assertEquals(new Count(0, 0, 0, 0, 2), events.exchanges().after(1, 0));
    assertEquals(new Count(0, 1, 0, 2, 2), events.exchanges().after(2, 0));
  }

  @Test
  void aChangeOfTypeBreaksNoContactButChangesTheTypesClusters() throws IOException {
    Events events =
        events(
            track("1", "", "0 0 0 a", "2 0 0 a"),
            track("2", "", "0 8 0 a", "1 8 0 a", "2 8 0 =1+1"),
            track("3", "", "0 16 0 a", "2 16 0 a"));
    assertEquals(
        List.of("1,2,a,a,0,2,2,movie_start,movie_end", "2,3,a,a,0,2,2,movie_start,movie_end"),
        rows(events, "contact_times"));
    assertEquals(
        List.of(
            "all,0,0,3,0,2,movie_start,movie_end,,,,,1 2 3",
            "'=1+1,0,0,1,1,2,appearance,movie_end,,,,,2",
            "a,0,0,3,0,1,movie_start,split,,1 2,,,1 2 3",
            "a,1,0,1,1,2,split,movie_end,0,,,,1",
            "a,2,1,1,1,2,split,movie_end,0,,,,3"),
        rows(events, "cluster_graph"));
    assertEquals(
        List.of("a,0,1,0,2", "a,0,2,0,1", "a,0,3,0,1", "a,1,3,1,2"),
        rows(events, "cluster_cells").subList(4, 8));
    assertEquals(new Count(0, 0, 0, 0, 1), events.exchanges().total(1));
    assertEquals(new Count(0, 0, 0, 0, 5), events.exchanges().total(2));
  }

  @Test
  void divisionsAndCellsThatComeAndGoAreNoExchanges() throws IOException {
    Events events =
        events(
            track("a", "", "0 0 0", "4 0 0"),
            track("b", "", "0 8 0", "3 8 0"),
            track("b1", "b", "4 7 0"),
            track("b2", "b", "4 9 0"),
            track("c", "", "1 4 0", "2 4 0"));
    assertEquals(
        List.of(
            "a,b,,,0,1,1,movie_start,neighbor",
            "a,b,,,2,3,1,neighbor,division",
            "a,b1,,,3,4,1,division,movie_end",
            "a,c,,,1,2,1,appearance,disappearance",
            "b,c,,,1,2,1,appearance,disappearance",
            "b1,b2,,,3,4,1,division,movie_end"),
        rows(events, "contact_times"));
    assertEquals(
        List.of(
            "all,0,0,2,0,1,movie_start,turnover,,1,,,a b",
            "all,1,0,3,1,2,turnover,turnover,0,2,,,a b c",
            "all,2,0,2,2,3,turnover,turnover,1,3,,,a b",
            "all,3,0,3,3,4,turnover,movie_end,2,,,,a b1 b2"),
        rows(events, "cluster_graph"));
    assertEquals(new Count(0, 0, 0, 0, 10), events.exchanges().total(0));
  }

  @Test
  void daughtersThatPartSlowlyExchangeNothing() {
    for (int seed = 0; seed < 40; seed++) {
      double angle = new Random(seed * 7919L).nextDouble(0.2, 0.8);
      List<Track> tracks = new ArrayList<>();
      // The number of tracks before them gives the daughters other shifts.
      IntStream.range(0, seed)
          .forEach(i -> tracks.add(track("" + i, "", "0 99 " + 20 * i, "2 99 " + 20 * i)));
      for (int i = 0; i < 3; i++) {
        String place = 9 * Math.cos(2.1 * i) + " " + 9 * Math.sin(2.1 * i);
        tracks.add(track("n" + i, "", "0 " + place, "2 " + place));
      }
      double x = 0.002 * Math.cos(angle);
      double y = 0.002 * Math.sin(angle);
      tracks.add(track("m", "", "0 0 0", "1 0 0"));
      tracks.add(track("m1", "m", "2 " + x + " " + y));
      tracks.add(track("m2", "m", "2 " + -x + " " + -y));
      assertEquals(0, events(tracks.toArray(Track[]::new)).exchanges().total(0).changes());
    }
  }

  @Test
  void eventsAtOneInstantAreOne() {
    Events events =
        events(
            track("1", "", "0 -12 0", "1 -8 0"),
            track("2", "", "0 0 0", "1 0 0"),
            track("3", "", "0 12 0", "1 8 0"),
            track("4", "", "0 0 8", "1 0 12"));
    List<Branch> branches = events.clusterGraphs().get(0).branches();
    assertEquals(
        List.of("[1]", "[2, 4]", "[3]", "[1, 2, 3]", "[4]"),
        branches.stream().map(branch -> branch.tracks().toString()).toList());
    assertEquals(0.5, branches.get(3).start().time(), 1e-8);
    assertEquals(List.of(0, 1, 2), branches.get(3).start().branches());
    assertEquals(Branch.Kind.MERGE_AND_SPLIT, branches.get(3).start().kind());
    assertEquals(Branch.Kind.SPLIT, branches.get(4).start().kind());
    assertEquals(List.of("2", "4"), branches.get(4).start().contact());
  }

  @Test
  void oneFrameHasItsContactsAndClusters() throws IOException {
    Events events =
        events(track("1", "", "7 0 0 a"), track("2", "", "7 8 0 b"), track("3", "", "7 30 0 b"));
    assertEquals(List.of("1,2,a,b,7,7,0,movie_start,movie_end"), rows(events, "contact_times"));
    assertEquals(
        List.of(2, 1, 2), events.clusterGraphs().stream().map(g -> g.branches().size()).toList());
    assertEquals(6, rows(events, "cluster_cells").size());
    assertEquals(new Count(0, 0, 0, 0, 0), events.exchanges().total(0));
  }

  @Test
  void aMovieOfLoneSpotsHasNoEvents() {
    Events events = events(track("1", "", "0 0 0 a"), track("2", "", "1 0 0 a"));
    assertEquals(0, events.contactTimes().total());
    assertEquals(List.of(), events.clusterGraphs().get(1).branches());
  }

  @Test
  void canBeCanceled() {
    Tracks tracks = Movies.WANDERING.make(new Random(0));
    Medusa medusa = Medusa.of(tracks, Radius.fixed(5));
    assertThrows(
        CancellationException.class,
        () -> Events.of(tracks, medusa, false, Cancel.when(() -> true)));
  }
}
