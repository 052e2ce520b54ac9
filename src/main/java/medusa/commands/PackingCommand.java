package medusa.commands;

import ij.measure.ResultsTable;
import medusa.work.Internal;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** From the centers of spheres to their crystal order. {@link PackingRun} reads these options. */
@Internal
@Plugin(
    type = Command.class,
    name = "packing",
    description =
        "Tells how much of a packing of spheres is FCC and how much HCP, and where, with its"
            + " packing fraction.",
    headless = true,
    attrs = {
      @Attr(name = Option.FIRST, value = "source input diameter kernel output viewer"),
      @Attr(name = Option.HELP, value = "packing"),
      @Attr(name = Option.LABEL_OF + "diameter", value = "Sphere diameter")
    },
    menu = {
      @Menu(label = "Plugins"),
      @Menu(label = "Medusa"),
      @Menu(label = "Analyze Sphere Packing...", weight = 14.4)
    })
public final class PackingCommand extends PointSetCommand {
  @Parameter(
      label = "Kernel width (diameters)",
      description =
          "How far a pair may lie from a crystal's and still count for the shares: the standard"
              + " deviation of a Gaussian, up to 0.05.",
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
      label = "Show the scores in color",
      description = "Opens the spheres in the 3D Viewer, and marks them on the image's slices.",
      attrs = @Attr(name = Option.IMAGEJ_ONLY))
  private boolean viewer = true;

  @Parameter(type = ItemIO.OUTPUT, description = "The shares and the packing fraction by frame.")
  private ResultsTable packing;

  @Parameter(type = ItemIO.OUTPUT, description = "The scores of each particle.")
  private ResultsTable particles;

  @Override
  public void execute(Frontend frontend) {
    boolean viewing = viewer && frontend.hasWindows();
    new PackingRun(input(), Given.of(this), folder(), viewing, isFromDialog(), frontend).run();
  }
}
