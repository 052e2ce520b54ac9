package medusa.commands;

import ij.measure.ResultsTable;
import medusa.analysis.packing.Packing;
import medusa.analysis.packing.PackingSeries;
import medusa.commands.options.Option;
import medusa.commands.options.Reworded;
import medusa.imagej.Frontend;
import medusa.imagej.ScoreView;
import medusa.pipeline.OptionValues;
import medusa.pipeline.pointset.PackingRun;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** From the centers of spheres to their crystal order. */
@Plugin(
    type = Command.class,
    name = "packing",
    description =
        "Finds the crystals in a packing of spheres: each one's structure (FCC, HCP or BCC), the"
            + " grains, and the packing fraction.",
    headless = true,
    attrs = {
      @Attr(name = Option.FIRST, value = "source input diameter kernel output viewer"),
      @Attr(name = Option.HELP, value = "packing")
    },
    menu = {
      @Menu(label = "Plugins"),
      @Menu(label = "Medusa"),
      @Menu(label = "Analyze Sphere Packing...", weight = 14.4)
    })
@Reworded(
    option = "diameter",
    label = "Sphere diameter",
    description =
        "The spheres' width, in calibrated units. A raw stack needs it to find them, and takes"
            + " three widths for x, y and z too. For centers, it is estimated unless it is given.")
public final class PackingCommand extends WalledCommand {
  @Parameter(
      label = "Kernel width (diameters)",
      description =
          "How far a pair may lie from a crystal's and still count for the shares by holes: the"
              + " standard deviation of a Gaussian, up to 0.05.",
      required = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "S"))
  private String kernel = PackingRun.KERNEL;

  @Parameter(
      label = "Surface probe (diameters)",
      description =
          "An empty ball of this radius marks the sample's surface. Narrower pores are part of"
              + " the sample.",
      required = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "P"))
  private String probe = PackingRun.PROBE;

  @Parameter(
      label = "Show the structures in color",
      description = "Opens the spheres in the 3D Viewer, and marks them on the image's slices.",
      attrs = @Attr(name = Option.IMAGEJ_ONLY))
  private boolean viewer = true;

  @Parameter(type = ItemIO.OUTPUT, description = "The shares and the packing fraction by frame.")
  private ResultsTable packing;

  @Parameter(type = ItemIO.OUTPUT, description = "The structure and grain of each particle.")
  private ResultsTable particles;

  @Parameter(
      type = ItemIO.OUTPUT,
      description = "The size, structure, center and orientation of each grain.")
  private ResultsTable grains;

  @Override
  void execute(Frontend frontend) {
    // In a stack, the diameter serves the detector, and the spheres' own is then measured.
    boolean stack = input().isImage();
    PackingRun.Options options =
        new PackingRun.Options(
            commonOptions(reading(), detection(stack ? diameter() : ""), frontend),
            stack ? Double.NaN : OptionValues.length("diameter", diameter()),
            OptionValues.length(
                "kernel", OptionValues.isGiven(kernel) ? kernel : PackingRun.KERNEL),
            OptionValues.length("probe", OptionValues.isGiven(probe) ? probe : PackingRun.PROBE));
    runAndShow(new PackingRun(options, frontend), frontend, found -> present(found, frontend));
  }

  private void present(PackingRun.Found found, Frontend frontend) {
    packing = frontend.forScript(found.frames());
    particles = frontend.forScript(found.scores());
    grains = frontend.forScript(found.grains());
    if (viewer && frontend.hasWindows()) {
      PackingSeries series = found.series();
      ScoreView.show(
          found.particles(),
          series.frames(),
          series.packings().stream().map(Packing::scores).toList(),
          series.settings().diameter(),
          frontend);
    }
  }
}
