package medusa.commands;

import ij.measure.ResultsTable;
import java.io.File;
import medusa.work.Internal;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** From centers to the cells' shapes. {@link VoronoiRun} reads these options. */
@Internal
@Plugin(
    type = Command.class,
    name = "voronoi",
    description =
        "Measures each cell's volume, surface and contacts as a restricted Voronoi or power cell,"
            + " and saves meshes and a label image.",
    headless = true,
    attrs = {
      @Attr(name = Option.FIRST, value = "source input diameter radius meshes labelstack output"),
      @Attr(name = Option.HELP, value = "voronoi")
    },
    menu = {
      @Menu(label = "Plugins"),
      @Menu(label = "Medusa"),
      @Menu(label = "Measure Voronoi Cells...", weight = 14)
    })
public final class VoronoiCommand extends WeightedCommand {
  @Parameter(
      label = "Cell radius",
      description =
          Descriptions.RADIUS
              + " In a box that repeats along all axes, auto gives the whole cells. A weighted"
              + " particle of radius r gets a ball of radius sqrt(r^2 + R^2), and R may be 0.",
      required = false,
      attrs = {@Attr(name = Option.PLACEHOLDER, value = "R"), @Attr(name = Option.LENGTH)})
  private String radius = Numbers.AUTO;

  @Parameter(label = "Save meshes", description = Descriptions.MESHES)
  private boolean meshes;

  @Parameter(label = "Save a label image", description = Descriptions.CELL_IMAGE)
  private boolean labelstack;

  @Parameter(
      label = "Image of the cells (optional)",
      description = "The image whose voxels, calibration and time points the label image gets.",
      required = false,
      persist = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "MOVIE.tif"))
  private File image;

  @Parameter(type = ItemIO.OUTPUT, description = "The shape of each cell in each frame.")
  private ResultsTable cells;

  @Parameter(type = ItemIO.OUTPUT, description = "The contacts and their areas.")
  private ResultsTable contacts;

  @Override
  public void execute(Frontend frontend) {
    new VoronoiRun(input(), Given.of(this), pathOrNull(image), folder(), frontend).run();
  }
}
