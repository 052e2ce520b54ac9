package medusa.tracks;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.IntStream;
import medusa.work.BadInputException;
import org.junit.jupiter.api.Test;

class TracksTest {
  private static Track track(String name, String parent, int... frames) {
    return new Track(
        name, parent, IntStream.of(frames).mapToObj(t -> new Spot(t, 0, 0, 0, name)).toList());
  }

  @Test
  void ordersNumbersByValueAndKnowsItsLoneSpots() {
    Tracks tracks =
        Tracks.of(
            List.of(
                track("a", "", 7), track("10", "9", 2), track("9", "", -1), track("B", "", 0, 2)));
    assertEquals(List.of("9", "10", "B", "a"), tracks.list().stream().map(Track::name).toList());
    assertEquals(List.of("9", "10", "B", "a"), tracks.types());
    assertArrayEquals(new int[] {-1, 0, 2, 7}, tracks.frames());
    assertEquals(
        List.of("a"), tracks.list().stream().filter(tracks::isLone).map(Track::name).toList());
  }

  @Test
  void refusesWhatIsNoLineage() {
    for (List<Track> tracks :
        List.of(
            List.of(track("1", "", 0), track("1", "", 1)),
            List.of(track("1", "2", 0)),
            List.of(track("1", "", 0, 1), track("2", "1", 1)))) {
      assertThrows(BadInputException.class, () -> Tracks.of(tracks));
    }
    assertThrows(BadInputException.class, () -> track("a b", "", 0));
    assertThrows(BadInputException.class, () -> track("a", ""));
    assertThrows(BadInputException.class, () -> track("a", "", 1, 1));
    assertThrows(BadInputException.class, () -> new Spot(0, 0, Double.NaN, 0, ""));
  }
}
