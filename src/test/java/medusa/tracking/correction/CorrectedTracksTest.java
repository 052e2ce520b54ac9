package medusa.tracking.correction;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import medusa.tracking.correction.Correction.Kind;
import medusa.tracking.correction.Correction.Place;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import org.junit.jupiter.api.Test;

class CorrectedTracksTest {
  /** The same movie as a plain graph, whose spots are known by their x. */
  private record Graph(Map<Double, Spot> spots, Map<Double, Double> before) {
    static Graph of(Tracks tracks) {
      Graph graph = new Graph(new HashMap<>(), new HashMap<>());
      for (Track track : tracks.list()) {
        Spot last = tracks.motherOf(track).map(Track::last).orElse(null);
        for (Spot spot : track.spots()) {
          graph.spots.put(spot.x(), spot);
          if (last != null) {
            graph.before.put(spot.x(), last.x());
          }
          last = spot;
        }
      }
      return graph;
    }
  }

  /** Cells 100 apart. A spot's radius and its marker's level are its x. */
  private static Tracks movie() {
    List<Track> tracks = new ArrayList<>();
    for (int cell = 1; cell <= 6; cell++) {
      int x = 100 * cell;
      tracks.add(
          new Track(
              "" + cell,
              "",
              IntStream.range(0, 6)
                  .mapToObj(frame -> new Spot(frame, x + frame, 0, 0, "a"))
                  .toList()));
    }
    return Tracks.of(tracks).withRadii(Spot::x, false).withMarker("m", Spot::x);
  }

  private static Place at(int cell, int frame) {
    return new Place(frame, 100 * cell + frame, 0, 0, "");
  }

  private static Correction of(Kind kind, Place spot, Place other) {
    return new Correction(kind, spot, other, "");
  }

  @Test
  void randomCorrectionsMatchAPlainGraphAndCanBeUndone() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      CorrectedTracks corrected = new CorrectedTracks(movie(), List.of());
      Deque<List<Track>> states = new ArrayDeque<>();
      for (int step = 0; step < 25; step++) {
        Tracks earlier = corrected.tracks();
        Graph expected = Graph.of(earlier);
        List<Spot> spots = earlier.spots().toList();
        Spot one = spots.get(random.nextInt(spots.size()));
        Spot other = spots.get(random.nextInt(spots.size()));
        Kind kind =
            List.of(Kind.JOIN, Kind.DIVIDE, Kind.DIVIDE, Kind.CUT, Kind.DELETE)
                .get(random.nextInt(5));
        boolean linking = kind == Kind.JOIN || kind == Kind.DIVIDE;
        try {
          corrected.add(
              List.of(
                  of(
                      kind,
                      Place.of(one.frame(), one.place()),
                      linking ? Place.of(other.frame(), other.place()) : null)));
          states.push(earlier.list());
          boolean forward = !linking || one.frame() < other.frame();
          edit(expected, kind, (forward ? one : other).x(), (forward ? other : one).x());
        } catch (BadInputException refusal) {
          assertEquals(earlier.list(), corrected.tracks().list());
        }
        Tracks now = corrected.tracks();
        assertEquals(expected, Graph.of(now), kind + " of seed " + seed);
        for (Track track : now.list()) {
          double[] xs = track.spots().stream().mapToDouble(Spot::x).toArray();
          assertArrayEquals(xs, now.radii(track));
          assertArrayEquals(xs, now.levels(track, "m"));
          assertNotEquals(
              1, now.list().stream().filter(each -> each.parent().equals(track.name())).count());
        }
      }
      List<Track> last = corrected.tracks().list();
      assertEquals(last, new CorrectedTracks(movie(), corrected.corrections()).tracks().list());
      while (!states.isEmpty()) {
        corrected.undo();
        assertEquals(states.pop(), corrected.tracks().list());
      }
      while (corrected.canRedo()) {
        corrected.redo();
      }
      assertEquals(last, corrected.tracks().list());
    }
  }

  private static void edit(Graph graph, Kind kind, double one, double other) {
    if (kind == Kind.JOIN) {
      graph.before.values().removeIf(from -> from == one);
    }
    if (kind == Kind.JOIN || kind == Kind.DIVIDE) {
      graph.before.put(other, one);
      return;
    }
    Double earlier = graph.before.remove(one);
    if (kind == Kind.DELETE) {
      graph.spots.remove(one);
      graph.before.replaceAll((spot, from) -> from == one ? earlier : from);
      graph.before.values().removeIf(Objects::isNull);
    }
  }

  @Test
  void movedAndRetypedSpotsKeepTheirSizesAndAnAddedOneHasNone() {
    Tracks tracks =
        new CorrectedTracks(
                movie(),
                List.of(
                    of(Kind.MOVE, at(1, 1), new Place(1, 110, 5, Double.NaN, "")),
                    new Correction(Kind.RETYPE_FROM, at(1, 1), null, "b"),
                    of(Kind.DELETE, at(1, 3), null),
                    of(Kind.ADD, new Place(3, 120, 0, 0, "1"), null)))
            .tracks();
    Track track = tracks.list().get(0);
    assertEquals(
        List.of(
            new Spot(0, 100, 0, 0, "a"),
            new Spot(1, 110, 5, 0, "b"),
            new Spot(2, 102, 0, 0, "b"),
            new Spot(3, 120, 0, 0, "b")),
        track.spots().subList(0, 4));
    assertArrayEquals(new double[] {100, 101, 102, Double.NaN, 104, 105}, tracks.radii(track));
  }

  @Test
  void swapGivesEachCellTheOthersPast() {
    CorrectedTracks tracks = new CorrectedTracks(movie(), List.of());
    List<Track> list = movie().list();
    tracks.add(
        LinkGestures.swap(movie(), new TrackSpot(list.get(0), 3), new TrackSpot(list.get(1), 3)));
    assertEquals(
        List.of("1 100.0 205.0", "2 200.0 105.0"),
        tracks.tracks().list().stream()
            .limit(2)
            .map(each -> each.name() + " " + each.first().x() + " " + each.last().x())
            .toList());
    tracks.undo();
    assertEquals(list, tracks.tracks().list());
  }

  @Test
  void afterAnotherDetectionNoTrueCellIsDeletedAndNoTrueLinkCut() {
    CorrectedTracks tracks =
        new CorrectedTracks(
            movie(),
            List.of(
                of(Kind.DELETE, new Place(2, 122, 0, 0, "9"), null),
                of(Kind.CUT, at(1, 2), at(2, 3)),
                new Correction(Kind.RETYPE, new Place(0, 305, 4, 0, "1"), null, "b")));
    assertEquals(Graph.of(movie()).before, Graph.of(tracks.tracks()).before);
    assertEquals("b", tracks.tracks().named("3").orElseThrow().last().type());
    assertEquals(
        "Of 3 corrections, 1 does not fit the tracks. Number 1 (delete): Frame 2 has no spot at"
            + " (122, 0, 0).",
        tracks.warnings().get(0));
    assertTrue(
        tracks
            .warnings()
            .get(1)
            .startsWith("1 correction was applied to a spot that is only near"));
  }

  @Test
  void refusalsNameTheCause() {
    Map.of(
            "Both spots are in frame 2", of(Kind.JOIN, at(1, 2), at(2, 2)),
            "no frame 9", of(Kind.ADD, at(1, 9), null),
            "The movie is flat", of(Kind.MOVE, at(1, 1), new Place(1, 0, 0, 4, "")),
            "has a spot in frame 1 already", of(Kind.ADD, at(9, 1), at(1, 0)),
            "There is a spot already", of(Kind.ADD, at(1, 1), null),
            "Name the other daughter", of(Kind.DIVIDE, at(1, 1), at(1, 2)))
        .forEach(
            (cause, correction) -> {
              CorrectedTracks tracks = new CorrectedTracks(movie(), List.of());
              String message =
                  assertThrows(BadInputException.class, () -> tracks.add(List.of(correction)))
                      .getMessage();
              assertTrue(message.contains(cause), message);
              assertFalse(tracks.canUndo());
            });
  }
}
