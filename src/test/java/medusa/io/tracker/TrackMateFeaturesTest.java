package medusa.io.tracker;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import medusa.io.TrackFiles;
import medusa.io.Trackers;
import medusa.io.reading.Imported;
import medusa.io.reading.MarkerChoice;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.RowCondition;
import medusa.tracks.MovieTime;
import medusa.tracks.Spot;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrackMateFeaturesTest extends Trackers {
  private static ReadOptions where(String text) {
    return ReadOptions.DEFAULTS.withWhere(RowCondition.parse(text));
  }

  private static long kept(Imported imported) {
    Tracks tracks = imported.tracks();
    return tracks.list().stream()
        .mapToLong(
            track ->
                IntStream.range(0, track.spots().size())
                    .filter(i -> !tracks.isExcluded(track, i))
                    .count())
        .sum();
  }

  @ParameterizedTest
  @CsvSource({
    "min, 2, 2, '', 2",
    "min, 1, 1, '', 1",
    "min, 1, 5, '', 5",
    "min, 5, 1, '', 5",
    "sec, 1, 30, '', 30",
    "sec, 0.5, 0.5, '', 0.5",
    "sec, 1, 1, '', ",
    "frame, 2, 2, '', ",
    "min, 2, 5, '', ",
    "min, 1, 1, <SetupAssignments/>, "
  })
  void theIntervalIsThatOfTheSpotsAndTheImage(
      String unit, double ofSpots, double ofImage, String rest, Double expected) {
    String xml =
        Pattern.compile(" FRAME=\"(\\d)\"")
            .matcher(TRACKMATE)
            .replaceAll(
                found -> "$0 POSITION_T=\"" + ofSpots * Integer.parseInt(found.group(1)) + "\"")
            .replace("timeunits=\"s\"", "timeunits=\"" + unit + "\"")
            .replace(
                "</Model>",
                "</Model><Settings><ImageData timeinterval=\""
                    + ofImage
                    + "\"/></Settings>"
                    + rest);
    assertEquals(
        expected == null ? MovieTime.FRAMES : MovieTime.of(expected, unit),
        load(xml).tracks().time());
  }

  @Test
  void theSimpleExportStatesItsInterval() {
    String xml =
        PARTICLES.replace("spaceUnits", "frameInterval=\"60.0\" timeUnits=\"ms\" spaceUnits");
    assertEquals(MovieTime.of(60, "ms"), load(xml).tracks().time());
  }

  @Test
  void whereChoosesByFeaturesAndTags() {
    assertEquals(3, kept(load(TRACKMATE, where("Nuclear marker>=1"))));
    assertEquals(4, kept(load(TRACKMATE, where("Clone=7"))));
    assertEquals(1, kept(load(TRACKMATE, where("Clone!=7"))));
    Path project = saveAs("a.mastodon", zip(mastodon(5, "Fate")));
    assertEquals(3, kept(TrackFiles.load(project, where("fate!=Fa"), Progress.NONE)));
    assertRefused(() -> load(TRACKMATE, where("Size>1")), "--where", "\"MARKER\"");
    assertRefused(() -> load(MTRACKJ, where("x>1")), "--where needs a table");
  }

  @Test
  void aFeatureIsAMarkerOrIsCut() {
    ReadOptions named =
        ReadOptions.DEFAULTS.withMarkers(new MarkerChoice("Mark", List.of(), false, false));
    Tracks tracks = load(TRACKMATE, named).tracks();
    assertArrayEquals(
        new double[] {1, 1, 2},
        tracks.list().stream()
            .flatMapToDouble(track -> DoubleStream.of(tracks.levels(track, "MARKER")))
            .filter(Double::isFinite)
            .sorted()
            .toArray());
    assertRefused(() -> load(MTRACKJ, named), "--marker needs a table");
    ReadOptions cut =
        typesFrom("Mark").withMarkers(new MarkerChoice("", List.of(1.5), false, false));
    assertEquals(
        List.of("", "high", "low", "low", "low"),
        load(TRACKMATE.replace("OWN=", "MARKER="), cut)
            .tracks()
            .spots()
            .map(Spot::type)
            .sorted()
            .toList());
  }
}
