package medusa.tracking.detection;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import medusa.tracking.linking.LinkOptions;
import medusa.tracking.linking.Linker;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;

/** From a movie of nuclei and a marker, through a cutoff, to tracks. */
class TypesOverTimeTest {
  private static final int CELLS = 100;
  private static final int FRAMES = 12;

  /** Half of the cells start bright. Every fourth changes, each in a frame of its own. */
  private static boolean isBright(int cell, int frame, boolean switching) {
    return cell < CELLS / 2 != (switching && cell % 4 == 0 && frame > 1 + cell / 4 % 8);
  }

  private static Detections detect(boolean switching, double noise, double lastGain) {
    Film film =
        new Film(
            2,
            FRAMES,
            (channel, frame) -> {
              Random random = new Random(new Random(frame).nextLong());
              Scene scene = new Scene(150, 150, 1, frame);
              double gain = Math.pow(lastGain, frame / (FRAMES - 1.0));
              for (int cell = 0; cell < CELLS; cell++) {
                double[] center = {12 + 14 * (cell % 10), 12 + 14 * (cell / 10), 0};
                double marker =
                    (isBright(cell, frame, switching) ? 200 : 100) + noise * random.nextGaussian();
                double level = channel == 0 ? 100 : gain * marker;
                scene.paint(
                    center, 5, (value, at) -> Scene.distance(at, center) < 4.5 ? level : value);
              }
              return scene.noise(2).frame(0, 0);
            });
    TypeRule rule = new TypeRule(List.of(1), List.of("on", "off"), Double.NaN);
    return Detector.run(
        film, Scene.search(DetectionMethod.BLOBS, 9, false), rule, 1, Progress.NONE);
  }

  private static long wrong(Stream<Spot> spots, boolean switching) {
    return spots
        .filter(
            spot -> {
              int cell =
                  (int) (Math.round((spot.x() - 12) / 14) + 10 * Math.round((spot.y() - 12) / 14));
              return spot.type().equals("on") != isBright(cell, spot.frame(), switching);
            })
        .count();
  }

  @Test
  void linkingCorrectsWhatACutoffMisreadsAndKeepsTheChanges() {
    for (boolean switching : new boolean[] {false, true}) {
      Detections found = detect(switching, 25, 1);
      assertTrue(found.warnings().stream().noneMatch(text -> text.contains("bleaching")));
      List<Spot> spots = found.centers().stream().map(Center::spot).toList();
      Tracks tracks = Linker.link(spots, "", LinkOptions.DEFAULTS, 1, Progress.NONE).tracks();
      assertEquals(CELLS, tracks.list().size());
      long before = wrong(spots.stream(), switching);
      long after = wrong(tracks.spots(), switching);
      assertTrue(before > 20 && after <= (switching ? before / 2 : 0), before + " to " + after);
      // A misread in the first or last frame may pass for a change. The true ones lie between.
      long changed =
          tracks.list().stream()
              .map(Track::spots)
              .filter(own -> !own.get(1).type().equals(own.get(FRAMES - 2).type()))
              .count();
      assertEquals(switching ? CELLS / 4 : 0, changed, switching ? 2 : 0);
    }
  }

  @Test
  void bleachingIsPointedOut() {
    assertEquals(List.of(), detect(true, 8, 0.9).warnings());
    assertTrue(detect(false, 8, 0.5).warnings().toString().contains("as with bleaching"));
  }
}
