package medusa.io.tracker;

import static medusa.Sentences.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import medusa.io.Trackers;
import medusa.io.reading.Imported;
import medusa.tracks.Spot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrackMateXmlTest extends Trackers {
  private static final String SHOWN = "ID9:1 Track_0:0,1 Track_0_2<Track_0:3 left_é<Track_0:3";

  @Test
  void keepsWhatTrackMateShowsAndTellsTheRest() {
    Imported read = load(TRACKMATE);
    assertEquals(SHOWN, lineage(read));
    assertEquals(new Spot(0, 1.5, 2, 3, ""), spots(read).get(1));
    assertEquals("µm", read.tracks().unit());
    assertSays(read.understood(), "TrackMate XML");
    assertSays(read.warnings(), "1 track with 2 spots", "track filters");
    assertSays(read.warnings(), "1 spot,", "spot filters");
    assertEquals(2, read.warnings().size());
  }

  @Test
  void keepsAllTracksWhereTheFilterIsMissingOrEmpty() {
    Imported unfiltered = load(TRACKMATE.replaceAll("<FilteredTracks>.*", ""));
    assertTrue(lineage(unfiltered).contains("Track_1:0,1"));
    Imported emptied = load(TRACKMATE.replace("<TrackID TRACK_ID=\"0\"/>", ""));
    assertEquals(lineage(unfiltered), lineage(emptied));
    assertSays(emptied.warnings(), "lets no track pass");
  }

  @Test
  void keepsAnInvisibleSpotInATrackThatIsShown() {
    assertEquals(SHOWN, lineage(load(TRACKMATE.replace("VISIBILITY=\"1\"", "VISIBILITY=\"0\""))));
  }

  @Test
  void takesSpotsWithoutTracksAsBareCenters() {
    assertTrue(load(TRACKMATE).linked());
    Imported bare = load(TRACKMATE.replaceAll("(?s)<AllTracks>.*</FilteredTracks>", ""));
    assertFalse(bare.linked());
    assertEquals(7, bare.tracks().spotCount());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "MARKER|,1,1,,2",
        "nuclear marker|,1,1,,2",
        "Mark|,1,1,,2",
        "clone|,7,7,7,7",
        "OWN|4,,,,",
        "Manual spot color|,#FF0000,,,",
        "track name|,Track_0,Track_0,Track_0,Track_0",
        "spot name|ID9,ID1,ID2,ID4,left é"
      })
  void takesTypesFromAFeature(String name, String expected) {
    assertEquals(expected, types(load(TRACKMATE, typesFrom(name))));
  }

  @Test
  void findsTypesByNameAndRefusesWhatIsNone() {
    String typed = TRACKMATE.replace("Nuclear marker", "Cell type");
    assertEquals(",1,1,,2", types(load(typed)));
    assertEquals(",,,,", types(load(typed, typesFrom("none"))));
    assertRefused(() -> load(typed, typesFrom("fate")), "\"fate\"", "MARKER", "CLONE");
    StringBuilder many = new StringBuilder();
    for (int i = 100; i < 130; i++) {
      many.append("<Spot ID='" + i + "' POSITION_X='1' POSITION_Y='1' MARKER='" + i + ".5'/>");
    }
    String measured = TRACKMATE.replace("<Spot ID=\"6\"", many + "<Spot ID=\"6\"");
    assertRefused(() -> load(measured.replace("Nuclear marker", "Cell type")), "measurements");
    assertEquals(List.of("high", "low"), load(measured, typesFrom("marker")).tracks().types());
  }

  @Test
  void scalesByTheVoxel() {
    Imported twice = load(TRACKMATE, voxel(2, 3, 4));
    assertEquals(new Spot(0, 3, 6, 12, ""), spots(twice).get(1));
    assertSays(twice.warnings(), "already in \"µm\"");
    assertEquals("", load(TRACKMATE.replace("micron", "pixels")).tracks().unit());
  }

  @Test
  void namesTheLineOfAFault() {
    assertRefused(() -> load(TRACKMATE.replace("X=\"2\"", "X=\"NaN\"")), "line 20", "POSITION_X");
    assertRefused(() -> load(TRACKMATE.replace("ID=\"7\" n", "ID=\"2\" n")), "line 21", "ID 2");
    assertRefused(() -> load(TRACKMATE.replace("FRAME=\"3\"", "FRAME=\"2.5\"")), "whole number");
    assertRefused(() -> load(TRACKMATE.replace("FRAME=\"3\"", "FRAME=\"3e9\"")), "limit");
    assertRefused(() -> load(TRACKMATE.replace("</TrackMate>", "")), "cut off");
    assertRefused(() -> load("<TrackMate><Settings/></TrackMate>"), "no Model");
    assertRefused(() -> load("<?xml version='1.0'?><svg/>"), "\"svg\"", "CSV");
  }

  @Test
  void readsSimpleAndChallengeParticles() {
    Imported simple = load(PARTICLES);
    assertEquals("0:1,3 1:1", lineage(simple));
    assertEquals(new Spot(1, 5, 6, 7, ""), spots(simple).get(2));
    assertEquals("µm", simple.tracks().unit());
    assertEquals(List.of(), simple.warnings());
    String challenge = PARTICLES.replaceAll("(</?)Tracks[^>]*", "$1TrackContestISBI2012");
    assertEquals(spots(simple), spots(load("<root>" + challenge + "</root>")));
    assertSays(load(PARTICLES.replace("s=\"2\"", "s=\"5\"")).warnings(), "\"5\"", "holds 2");
    assertSays(load(PARTICLES, typesFrom("kind")).warnings(), "--types has no effect");
    assertRefused(() -> load(PARTICLES.replace("t=\"3\"", "t=\"1\"")), "two spots in frame 1");
  }
}
