package medusa.imagej.viewer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.analysis.packing.Stackings;
import medusa.analysis.packing.Structure;
import medusa.analysis.packing.StructureScores;
import medusa.delaunay.ParticleFrame;
import medusa.delaunay.PointCloud;
import medusa.imagej.viewer.ParticleDrawing.Key;
import org.junit.jupiter.api.Test;

class ScoreDrawingTest {
  /** A cube of points at whole coordinates from 0, with x changing fastest. */
  private static double[] grid(int side) {
    return IntStream.range(0, side * side * side)
        .flatMap(i -> IntStream.of(i % side, i / side % side, i / side / side))
        .asDoubleStream()
        .toArray();
  }

  /**
   * A cube of 8 with a surface at z = 0, disorder at z = 7, so many HCP particles from z = 3 on,
   * and else FCC.
   */
  private static ScoreDrawing crystal(int faulted) {
    StructureScores scores = Stackings.allOf(Structure.FCC, 512);
    Arrays.fill(scores.matches(), 192, 192 + faulted, Structure.HCP);
    Arrays.fill(scores.matches(), 448, 512, Structure.OTHER);
    Arrays.fill(scores.matches(), 0, 64, Structure.OTHER);
    Arrays.fill(scores.fcc(), 0, 64, Float.NaN);
    Arrays.fill(scores.grains(), 64, 448, 2);
    ParticleFrame frame =
        new ParticleFrame(0, new PointCloud(3, grid(8), null), List.of(), List.of());
    return new ScoreDrawing(new ParticleSeries(List.of(frame), null, null), List.of(scores), 1);
  }

  private static Set<ScenePart> firstOn(ScoreDrawing drawing) {
    return drawing.keys().stream().filter(Key::on).map(Key::part).collect(Collectors.toSet());
  }

  @Test
  void aFaultStandsFreeAtFirst() {
    ScoreDrawing drawing = crystal(64);
    ScenePicture picture = new ScenePicture(drawing.bounds(), 0);
    drawing.draw(0, firstOn(drawing), place -> true, picture);
    assertEquals(
        0, picture.part(ScenePart.FCC).vertices() + picture.part(ScenePart.SURFACE).vertices());
    assertEquals(1 - 1.5, drawing.bounds().min().z());
    ColoredMesh fault = picture.part(ScenePart.HCP);
    double[] heights =
        IntStream.range(0, fault.vertices())
            .mapToDouble(i -> fault.place(i).z())
            .sorted()
            .toArray();
    assertEquals(2.5, heights[0], 1e-6);
    assertEquals(3.5, heights[heights.length - 1], 1e-6);
    assertEquals(0xD5 / 255f, fault.colors()[0]);
    assertEquals(2 * 12, picture.part(ScenePart.BOX).vertices());
    String caption = drawing.caption(0, firstOn(drawing));
    assertTrue(
        caption.contains("320 FCC (hidden), 64 HCP, 0 BCC, 64 other (hidden), 64 surface (hidden)"),
        caption);
  }

  @Test
  void aSwitchGivesTheBallsTheColorOfTheirGrain() {
    ScoreDrawing drawing = crystal(64);
    assertTrue(drawing.keys().stream().anyMatch(key -> key.part() == ScenePart.BY_GRAIN));
    ScenePicture picture = new ScenePicture(drawing.bounds(), 0);
    drawing.draw(0, Set.of(ScenePart.HCP, ScenePart.BY_GRAIN), place -> true, picture);
    assertEquals(
        (StructureScores.rgbOfGrain(2) >> 16) / 255f, picture.part(ScenePart.HCP).colors()[0]);
  }

  @Test
  void aPerfectCrystalIsNotHidden() {
    assertTrue(firstOn(crystal(0)).contains(ScenePart.FCC));
  }

  /** With this diameter, the cubes have a side of 3, and the inner 4 x 4 x 4 of them are buried. */
  @Test
  void theInsideOfABlockBecomesAClosedCore() {
    double[] centers = Arrays.stream(grid(18)).map(x -> x - 8.5).toArray();
    int[] all = IntStream.range(0, centers.length / 3).toArray();
    OcclusionGrid burial = new OcclusionGrid(centers, all, 2);
    ColoredMesh core = new ColoredMesh();
    Arrays.stream(all).filter(burial::hides).forEach(ball -> burial.cover(ball, core));
    assertEquals(12 * 12 * 12, Arrays.stream(all).filter(burial::hides).count());
    assertEquals(6 * 16 * 2 * 3, core.vertices());
    double volume = 0;
    for (int at = 0; at < core.vertices(); at += 3) {
      volume += core.place(at).cross(core.place(at + 1)).dot(core.place(at + 2)) / 6;
    }
    assertEquals(12 * 12 * 12, volume, 1e-6);
  }

  @Test
  void noBallOfASheetIsBuried() {
    int[] sheet = IntStream.range(8 * 18 * 18, 10 * 18 * 18).toArray();
    assertFalse(Arrays.stream(sheet).anyMatch(new OcclusionGrid(grid(18), sheet, 1)::hides));
  }
}
