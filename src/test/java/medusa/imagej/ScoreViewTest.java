package medusa.imagej;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Roi;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import medusa.analysis.packing.Stackings;
import medusa.analysis.packing.Structure;
import medusa.analysis.packing.StructureScores;
import medusa.pipeline.input.BoxOption;
import medusa.pipeline.input.DetectionOptions;
import medusa.pipeline.input.Input;
import medusa.pipeline.input.InputOptions;
import medusa.pipeline.input.LinkingStep;
import medusa.pipeline.input.MovieInput;
import medusa.pipeline.pointset.Particles;
import medusa.pipeline.pointset.Weighting;
import medusa.tracking.linking.LinkOptions;
import org.junit.jupiter.api.Test;

/** Both views of particles, as a macro without a display gets them. */
class ScoreViewTest {
  private final List<String> warnings = new ArrayList<>();
  private final Frontend macro =
      new Frontend() {
        @Override
        public void say(String sentence) {}

        @Override
        public void warn(String sentence) {
          warnings.add(sentence);
        }

        @Override
        public int defaultThreads() {
          return 1;
        }

        @Override
        public boolean isImageJ() {
          return true;
        }

        @Override
        public void report(String stage, double fraction) {}
      };

  /**
   * A label of 3 x 3 x 3 voxels around column 11, row 6 and the fifth slice of the second frame.
   */
  private static ImagePlus labels() {
    ImagePlus image = new ImagePlus("Labels", ImageStack.create(20, 20, 16, 8));
    image.setDimensions(1, 8, 2);
    image.getCalibration().pixelWidth = 0.5;
    image.getCalibration().pixelDepth = 2;
    image.getCalibration().xOrigin = 7;
    for (int i = 0; i < 27; i++) {
      image.getStack().setVoxel(10 + i % 3, 5 + i / 3 % 3, 8 + 3 + i / 9, 1);
    }
    return image;
  }

  private Particles particles(ImagePlus image, String voxel) {
    InputOptions options =
        new InputOptions(
            InputOptions.parseReading(voxel, "", "", "", ""),
            new LinkingStep(LinkOptions.DEFAULTS, 1),
            BoxOption.AUTO,
            DetectionOptions.of(new DetectionOptions.Appearance("", false, true)),
            1);
    MovieInput input = MovieInput.asPointSets(Input.ofWindow(image), options, 0, macro);
    Particles particles = new Particles(input.tracked(), 0, 3, Weighting.FALSE, macro);
    warnings.clear();
    return particles;
  }

  @Test
  void theCircleIsOnItsParticleWhateverTheVoxelSize() {
    for (String voxel : List.of("", "3,2,5")) {
      ImagePlus image = labels();
      Particles particles = particles(image, voxel);
      StructureScores scores = Stackings.allOf(Structure.FCC, 1);
      ScoreView.show(particles, particles.frames(), List.of(scores), 3, macro);
      assertEquals(1, image.getOverlay().size());
      Roi circle = image.getOverlay().get(0);
      Rectangle2D bounds = circle.getFloatBounds();
      assertEquals(11.5, bounds.getCenterX(), 1e-6);
      assertEquals(6.5, bounds.getCenterY(), 1e-6);
      assertEquals(voxel.isEmpty() ? 6 : 1, bounds.getWidth(), 1e-6);
      assertEquals(List.of(5, 2), List.of(circle.getZPosition(), circle.getTPosition()));
      assertTrue(warnings.get(0).contains("not shown in 3D"), warnings.toString());
    }
  }

  @Test
  void theShapeIsOnlyAWarning() {
    ShapeView.show(particles(labels(), ""), 1, 2, 1, macro);
    assertEquals(
        List.of("The 3D Viewer needs Fiji with a display, so the shape is not shown."), warnings);
  }
}
