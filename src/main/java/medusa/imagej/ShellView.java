package medusa.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.VirtualStack;
import ij.WindowManager;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.IntFunction;
import medusa.imagej.viewer.ParticleSeries;
import medusa.imagej.viewer.Viewer3D;
import medusa.pipeline.pointset.Particles;
import medusa.results.export.ShellMaps;
import medusa.sphere.shell.Shell;
import medusa.sphere.shell.ShellCells;
import medusa.work.Internal;

/** The maps of a shell's cells and of axes in windows, and the cells in the 3D Viewer. */
@Internal
public final class ShellView {
  private ShellView() {}

  /** Does nothing without windows. Not for the event thread. */
  public static void showCells(Particles particles, List<ShellCells> frames, Frontend user) {
    if (!user.hasWindows()) {
      return;
    }
    List<Shell> shells = frames.stream().map(ShellCells::shell).toList();
    List<String> types = particles.tracked().tracks().types();
    open("Medusa map of the cells", frames.size(), i -> ShellMaps.ofCells(frames.get(i), types));
    showAxes(shells, user);
    if (!shells.get(0).areAxes()) {
      ParticleSeries series =
          ParticleViews.series(particles, shells.stream().map(Shell::frame).toList());
      ParticleViews.inViewer(
          "the cells are not shown in 3D",
          user,
          () -> Viewer3D.showShells(series, frames, types, user));
    }
  }

  /** Does nothing unless there are windows, and these are axes. */
  public static void showAxes(List<Shell> shells, Frontend user) {
    if (user.hasWindows() && shells.get(0).areAxes()) {
      open("Medusa axes", shells.size(), i -> ShellMaps.ofAxes(shells.get(i)));
    }
  }

  /** With a slider for the frames, each of which is drawn when it is looked at. */
  static void open(String title, int frames, IntFunction<BufferedImage> pictures) {
    ImagePlus active = WindowManager.getCurrentImage();
    ColorProcessor first = new ColorProcessor(pictures.apply(0));
    ActiveImage.showAsPlot(
        frames == 1
            ? new ImagePlus(title, first)
            : new ImagePlus(title, new Maps(first, frames, pictures)));
    if (IJ.isMacro()) {
      SortingView.activate(active);
    }
  }

  private static final class Maps extends VirtualStack {
    private final ColorProcessor first;
    private final IntFunction<BufferedImage> pictures;

    Maps(ColorProcessor first, int frames, IntFunction<BufferedImage> pictures) {
      super(first.getWidth(), first.getHeight(), frames);
      this.first = first;
      this.pictures = pictures;
      setBitDepth(24);
    }

    @Override
    public ImageProcessor getProcessor(int slice) {
      if (slice == 1) {
        return first.duplicate();
      }
      // A frame with another kind of map, or with more types, has another size.
      ImageProcessor own = new ColorProcessor(pictures.apply(slice - 1));
      double scale =
          Math.min((double) getWidth() / own.getWidth(), (double) getHeight() / own.getHeight());
      own.setInterpolationMethod(ImageProcessor.BILINEAR);
      ImageProcessor page = new ColorProcessor(getWidth(), getHeight());
      page.setColor(Color.WHITE);
      page.fill();
      page.insert(scale < 1 ? own.resize((int) (scale * own.getWidth())) : own, 0, 0);
      return page;
    }
  }
}
