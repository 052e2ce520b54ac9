package medusa.tracking.linking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import medusa.tracks.Spot;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import medusa.work.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypesTest {
  /** Each letter is a spot's type, and a period is none. */
  @ParameterizedTest
  @CsvSource({
    "aabaa, aaaaa, 1, 0",
    "aaabbaaa, aaaaaaaa, 2, 0",
    "baaaa, baaaa, 0, 1",
    "aaaab, aaaab, 0, 1",
    "aa.bb, aaabb, 0, 1",
    "aaabaaaaabbbbbb, aaaaaaaaabbbbbb, 1, 1",
    ".b.., bbbb, 0, 0",
    "...., ...., 0, 0"
  })
  void aTrackLosesItsNoiseAndKeepsItsChanges(
      String given, String settled, int corrected, int kept) {
    List<Spot> spots = new ArrayList<>();
    addTrack(spots, given, 0, 0);
    LinkResult linked = link(spots);
    assertEquals(settled, types(linked));
    String counts =
        "Corrected the type of %s as noise, and kept %s of type."
            .formatted(Words.count(corrected, "spot"), Words.count(kept, "lasting change"));
    assertEquals(corrected + kept > 0, linked.understood().contains(counts));
  }

  @Test
  void aTrackThatFlickersIsPointedOut() {
    List<Spot> spots = new ArrayList<>();
    addTrack(spots, "ababaababa", 0, 0);
    LinkResult linked = link(spots);
    assertEquals("aaaaaaaaaa", types(linked));
    assertTrue(linked.warnings().toString().contains("close vote in 1 track (1)"));
  }

  @ParameterizedTest
  @CsvSource({
    "aaaa, aaa, bbb, aaaa aaa bbb",
    "aaaa, ..., aaa, aaaa aaa aaa",
    "aaaa, baa, aaa, aaaa aaa aaa",
    "aaaa, b, a, aaaa b a"
  })
  void aDaughterMayDifferFromHerMother(String mother, String a, String b, String settled) {
    List<Spot> spots = new ArrayList<>();
    addTrack(spots, mother, 0, 0);
    addTrack(spots, a, mother.length(), -3);
    addTrack(spots, b, mother.length(), 3);
    assertEquals(settled, types(link(spots)));
  }

  /** Every so many cells change type, each in another frame. */
  private static List<Spot> switching(Truth truth, int frames, int every) {
    List<Spot> spots = new ArrayList<>();
    for (Spot spot : truth.spots()) {
      int cell = spots.size() / frames;
      boolean changed = cell % every == 0 && spot.frame() > cell / every % (frames - 1);
      spots.add(spot.withType(cell / 7 % 2 == 0 == changed ? "a" : "b"));
    }
    return spots;
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 100})
  void aMovingCellThatChangesTypeStaysOneTrack(int every) {
    Truth truth = Scenes.particles(300, 10, 3, 0.06, Scenes.Current.NONE);
    List<Spot> spots = switching(truth, 10, every);
    Tracks tracks = link(spots).tracks();
    assertEquals(300, tracks.list().size());
    truth.score(tracks).assertLinks(0.997);
    assertEquals(Set.copyOf(spots), tracks.spots().collect(Collectors.toSet()));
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
