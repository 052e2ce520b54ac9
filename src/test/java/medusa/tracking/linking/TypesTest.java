package medusa.tracking.linking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import medusa.tracks.Spot;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypesTest {
  /** Each letter is a spot's type, and a period is none. */
  @ParameterizedTest
  @CsvSource({
    "aabaa, aaaaa, false",
    "baaaa, aaaaa, false",
    ".b.., bbbb, false",
    "...., ...., false",
    "aabbb, bbbbb, true",
    "bbaa, bbbb, true",
    "aba, aaa, false"
  })
  void aTrackTakesTheTypeOfMostOfItsSpots(String given, String settled, boolean close) {
    List<Spot> spots = new ArrayList<>();
    addTrack(spots, given, 0, 0);
    LinkResult linked = link(spots);
    assertEquals(settled, types(linked));
    assertEquals(close, linked.warnings().toString().contains("close vote in 1 track (1)"));
  }

  @ParameterizedTest
  @CsvSource({
    "aaaa, aaa, bbb, aaaa aaa bbb",
    "aaaa, ..., .b., aaaa aaa aaa",
    "aaaa, ba., bb., aaaa aaa bbb",
    "aaaa, b, a, aaaa a a"
  })
  void aMotherOutvotesOneSpotOfHerDaughter(String mother, String a, String b, String settled) {
    List<Spot> spots = new ArrayList<>();
    addTrack(spots, mother, 0, 0);
    addTrack(spots, a, mother.length(), -3);
    addTrack(spots, b, mother.length(), 3);
    assertEquals(settled, types(link(spots)));
  }

  @Test
  void typesHelpToTellNeighborsApartAndRandomOnesDoNoHarm() {
    Truth truth = Scenes.particles(300, 10, 2, 0.2, Scenes.Current.NONE);
    double bare = truth.score().recall();
    Random random = new Random(1);
    List<Spot> steady = new ArrayList<>();
    List<Spot> flickering = new ArrayList<>();
    for (Spot s : truth.spots()) {
      steady.add(new Spot(s.frame(), s.x(), s.y(), 0, "t" + steady.size() / 10 % 3));
      flickering.add(new Spot(s.frame(), s.x(), s.y(), 0, "t" + random.nextInt(3)));
    }
    assertTrue(1 - truth.score(link(steady).tracks()).recall() < (1 - bare) / 2);
    assertEquals(bare, truth.score(link(flickering).tracks()).recall(), 0.01);
  }

  private static void addTrack(List<Spot> spots, String types, int first, double y) {
    for (int i = 0; i < types.length(); i++) {
      String type = types.substring(i, i + 1).replace(".", "");
      spots.add(new Spot(first + i, 0.2 * (first + i), y, 0, type));
    }
  }

  private static LinkResult link(List<Spot> spots) {
    return Linker.link(spots, "", LinkOptions.DEFAULTS, 1, Progress.NONE);
  }

  private static String types(LinkResult linked) {
    return linked.tracks().list().stream()
        .map(
            track ->
                track.spots().stream()
                    .map(spot -> spot.type().isEmpty() ? "." : spot.type())
                    .collect(Collectors.joining()))
        .collect(Collectors.joining(" "));
  }
}
