package medusa.analysis.selection;

import static medusa.Sentences.assertSays;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import medusa.Movies;
import medusa.tracks.MovieTime;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the choice of types, frames, a region and rows leaves of a movie. */
class SelectionTest {
  private static Track track(String name, String parent, int first, String type, double... xs) {
    return new Track(
        name,
        parent,
        IntStream.range(0, xs.length)
            .mapToObj(i -> new Spot(first + i, xs[i], name.hashCode(), 0, type))
            .toList());
  }

  private static final Tracks MOVIE =
      Tracks.of(
              List.of(
                  track("m", "", 0, "GFP+", 1, 1),
                  track("a", "m", 2, "GFP+", 1, 1, 1),
                  track("b", "m", 2, "Tail, late", 2, 9, 2),
                  track("c", "", 0, "Tail", 3, 3, 3, 3, 3)),
              "µm")
          .withTime(MovieTime.of(5, "min"))
          .withRadii(spot -> spot.frame() + spot.x() / 10, false);

  private static List<String> outline(SelectedCells selected) {
    return selected.tracks().list().stream()
        .map(
            track ->
                "%s<%s %d-%d %s"
                    .formatted(
                        track.name(),
                        track.parent(),
                        track.first().frame(),
                        track.last().frame(),
                        track.first().type())
                    .strip())
        .toList();
  }

  private static SelectedCells ofTypes(String only, String merge) {
    TypeChoice choice = new TypeChoice(only, merge);
    choice.check(MOVIE.types());
    return Selection.of(MOVIE, choice, FrameRange.ALL, Region.EVERYWHERE);
  }

  @Test
  void namesMayHoldSeparators() {
    SelectedCells selected = ofTypes("tail, late , GFP+", "");
    assertEquals(List.of("GFP+", "Tail, late"), selected.tracks().types());
    assertEquals(MOVIE.spotCount(), selected.tracks().spotCount());
    assertEquals(5, selected.spotsUntyped());
    assertEquals(List.of("GFP++Tail", "Tail, late"), ofTypes("", "GFP++Tail").tracks().types());
    assertEquals(List.of("T"), ofTypes("T", "T = Tail + Tail, late; G=GFP+").tracks().types());
  }

  @ParameterizedTest
  @CsvSource({
    "Tial,'',Choose from",
    "Tail,T=Tail,Choose from",
    "'',Tail,new type",
    "'',all=Tail,new type",
    "'',A=Tail;B=Tail,two groups"
  })
  void badChoicesAreRefused(String only, String merge, String told) {
    String message = assertThrows(BadInputException.class, () -> ofTypes(only, merge)).getMessage();
    assertTrue(message.contains(told), message);
  }

  @Test
  void sistersStayRelatedWithoutTheirMother() {
    SelectedCells selected =
        Selection.of(MOVIE, TypeChoice.ALL, FrameRange.parse("2-3"), Region.EVERYWHERE);
    assertEquals(List.of("a< 2-3 GFP+", "b< 2-3 Tail, late", "c< 2-3 Tail"), outline(selected));
    assertEquals(Map.of("a", "m", "b", "m", "c", "c"), selected.founders());
    assertEquals(MOVIE.time(), selected.tracks().time());
    assertArrayEquals(
        new double[] {2.2, 3.9}, selected.tracks().radii(selected.tracks().list().get(1)));
    assertEquals(
        "The selection leaves out 7 spots outside the time from 10 to 15 min (the frames 2 to 3),"
            + " of 13 spots in all.",
        selected.finding().orElseThrow().sentence());
  }

  @Test
  void aCellThatComesBackBeginsANewTrack() {
    SelectedCells selected =
        Selection.of(
            MOVIE, TypeChoice.ALL, FrameRange.ALL, Region.box(new double[] {3, 1000, 0, 0}));
    assertEquals(
        List.of(
            "a<m 2-4 GFP+",
            "b<m 2-2 Tail, late",
            "b~2< 4-4 Tail, late",
            "c< 0-4 Tail",
            "m< 0-1 GFP+"),
        outline(selected));
    assertEquals(Set.of("b"), selected.leaving());
    assertEquals(1, selected.spotsLeftOut());
  }

  @Test
  void markedRowsEndATrackWithoutItsLeaving() {
    SelectedCells selected =
        Selection.of(
            MOVIE.excluding(spot -> spot.x() == 3 && spot.frame() > 2),
            TypeChoice.ALL,
            FrameRange.ALL,
            Region.EVERYWHERE);
    assertTrue(outline(selected).contains("c< 0-2 Tail"));
    assertEquals(Set.of(), selected.leaving());
    assertSays(
        List.of(selected.finding().orElseThrow().sentence()),
        "2 spots in rows that were not chosen");
  }

  @Test
  void aRegionCutsOneTissueButNotTwo() {
    Region left = Region.box(new double[] {-1, -1, 25, 100});
    for (int apart : new int[] {0, 30}) {
      Tracks cells =
          Movies.of(
              36,
              1,
              (cell, frame) ->
                  new double[] {10 * (cell % 6) + (cell % 6 > 2 ? apart : 0), 10 * (cell / 6), 0});
      assertEquals(
          apart == 0, Selection.of(cells, TypeChoice.ALL, FrameRange.ALL, left).cutsTissue());
    }
  }

  @Test
  void framesAreReadAsPeopleTypeThem() {
    for (String text : List.of("3-7", "3:7", "3 to 7", "3..7", "3,7")) {
      assertEquals(new FrameRange(3, 7), FrameRange.parse(text));
    }
    assertEquals("3-", FrameRange.parse("3-").text());
    assertEquals(new FrameRange(3, 3), FrameRange.parse("3"));
    for (String text : List.of("7-3", "-", "x", "1.5-3")) {
      assertThrows(BadInputException.class, () -> FrameRange.parse(text));
    }
  }
}
