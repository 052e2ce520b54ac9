package medusa.tracking.detection;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import medusa.space.Lattice;
import medusa.tracks.Spot;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;

/** The particles' means in each channel, against what was drawn. */
class MeansTest {
  private static final SearchSettings LABELS =
      new SearchSettings(DetectionMethod.LABELS, null, false, List.of(1), Double.NaN, Double.NaN);

  private static List<Center> run(FrameSource movie, SearchSettings search, TypeRule typing) {
    return Detector.run(movie, search, typing, 2, Progress.NONE).centers();
  }

  private static double mean(Scene image, IntPredicate inside) {
    return IntStream.range(0, image.values.length)
        .filter(inside)
        .mapToDouble(at -> image.values[at])
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  @Test
  void touchingBlobsAndGrainsHaveTheLevelsThatTheyWereDrawnWith() {
    for (int depth : new int[] {1, 30}) {
      Scene beads = new Scene(70, 60, depth, 3).pack(depth == 1 ? 12 : 25, 7, 0.1);
      Scene marker = new Scene(70, 60, depth, 4).map(value -> 5);
      for (Scene.Ball ball : beads.balls) {
        double level = 100 + 10 * beads.balls.indexOf(ball);
        marker.paint(
            ball.center(),
            8,
            (value, at) -> Scene.distance(at, ball.center()) < ball.radius() ? level : value);
      }
      beads.draw(1, 1).blur().noise(0.03);
      Scene noise = new Scene(70, 60, depth, 5).noise(1);
      for (DetectionMethod method : List.of(DetectionMethod.BLOBS, DetectionMethod.GRAINS)) {
        Film film = Film.ofChannels(beads, marker, noise);
        List<Center> centers = run(film, Scene.search(method, 14, false), TypeRule.NONE);
        assertEquals(beads.balls.size(), centers.size());
        for (Center center : centers) {
          double[] place = Score.place(center);
          int ball =
              IntStream.range(0, centers.size())
                  .filter(i -> Scene.distance(beads.balls.get(i).center(), place) < 3)
                  .findFirst()
                  .orElseThrow();
          assertEquals(0.97, center.means().get(0), 0.06);
          assertEquals(100 + 10 * ball, center.means().get(1), 0.5);
          double core =
              mean(
                  noise,
                  at ->
                      Scene.distance(new double[] {at % 70, at / 70 % 60, at / 4200}, place)
                          <= 0.8 * center.radius());
          assertEquals(core, center.means().get(2), 1e-9);
        }
      }
    }
  }

  /** A frame whose centroid lies in the box that it surrounds, and a bar. */
  private static Scene drawn(int frame, int box, int bar) {
    return new Scene(60, 40, 6, 0)
        .paint(
            (value, at) -> {
              double out = Math.max(Math.abs(at[0] - 20), Math.abs(at[1] - 20));
              return out < 5
                  ? box
                  : out > 8 && out < 14 ? frame : at[0] > 45 && at[0] < 52 ? bar : 0;
            });
  }

  @Test
  void aLabelOrAPieceOfAMaskIsMeasuredOverItsOwnVoxels() {
    Scene labels = drawn(3, 8, 5);
    Scene marker = drawn(200, 50, 90).noise(10);
    marker.values[20 * 60 + 20] = Float.NaN;
    Scene blank = drawn(1, 1, 1).map(value -> Double.NaN);
    List<Double> expected =
        IntStream.of(3, 8, 5).mapToObj(l -> mean(marker, at -> labels.values[at] == l)).toList();
    for (Scene segmented : List.of(labels, drawn(255, 255, 255))) {
      TypeRule typing = new TypeRule(List.of(0), List.of("high", "low"), 120);
      List<Center> centers = run(Film.ofChannels(marker, segmented, blank), LABELS, typing);
      assertEquals(3, centers.size());
      for (Center center : centers) {
        int which = center.spot().x() > 40 ? 2 : center.radius() > 6 ? 0 : 1;
        assertEquals(expected.get(which), center.means().get(0), 1e-9);
        assertEquals(which == 0 ? "high" : "low", center.spot().type());
        assertEquals(center.segment(), center.means().get(1));
        assertTrue(center.means().get(2).isNaN());
      }
    }
  }

  @Test
  void piecesAcrossAPeriodicFaceCountByTheirSize() {
    List<Center> pieces =
        List.of(
            new Center(new Spot(0, 1, 9, 0, ""), 4, true, 1, 0, List.of(10.0, Double.NaN)),
            new Center(new Spot(0, 39, 9, 0, ""), 2, true, 1, 0, List.of(60.0, 7.0)));
    Lattice box = Lattice.ofEdges(new double[3], new double[] {40, 0, 0, 0, 40, 0});
    assertEquals(List.of(20.0, 7.0), CutParticles.joined(pieces, box).get(0).means());
  }
}
