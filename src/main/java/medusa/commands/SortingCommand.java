package medusa.commands;

import java.io.File;
import medusa.work.Internal;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.widget.FileWidget;

/**
 * The main job: from a stack, centers or tracks to the barcodes of each cell type, their tables and
 * the 3D Viewer.
 */
@Internal
@Plugin(
    type = Command.class,
    name = "sorting",
    description =
        "Tells when each cell type's clusters, tunnels and cavities appear, merge, split and"
            + " vanish.",
    headless = true,
    attrs =
        @Attr(
            name = Option.NO_DIALOG,
            value =
                "columns distance gap divisions drift threads dark labels cutoff method threshold"
                    + " separation"),
    menu = {
      @Menu(label = "Plugins"),
      @Menu(label = "Medusa"),
      @Menu(label = "Analyze Cell Sorting...", weight = 1)
    })
public final class SortingCommand extends LinkingCommand {
  @Parameter(
      label = "Nucleus diameter (for a stack)",
      description = Descriptions.DIAMETER,
      required = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "D"))
  private String diameter = "";

  @Parameter(
      label = "Nucleus channels (optional)",
      description = Descriptions.CHANNEL,
      required = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "C,C"))
  private String channel = "";

  @Parameter(label = "Dark particles", description = Descriptions.DARK)
  private boolean dark;

  @Parameter(label = "Already segmented", description = Descriptions.LABELS)
  private boolean labels;

  @Parameter(
      label = "Type cutoff",
      description = Descriptions.CUTOFF,
      required = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "V"))
  private String cutoff = Numbers.AUTO;

  @Parameter(
      label = "Method",
      description = Descriptions.METHOD,
      choices = {Numbers.AUTO, "blobs", "grains"},
      attrs = @Attr(name = Option.PLACEHOLDER, value = "blobs|grains"))
  private String method = Numbers.AUTO;

  @Parameter(
      label = "Threshold",
      description = Descriptions.THRESHOLD,
      required = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "V"))
  private String threshold = Numbers.AUTO;

  @Parameter(
      label = "Least separation",
      description = Descriptions.SEPARATION,
      required = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "D"))
  private String separation = Numbers.AUTO;

  @Parameter(
      label = "Cell radius",
      description =
          "The radius of the ball around each cell's center, in calibrated units. With auto, it"
              + " follows the cells' spacing from frame to frame.",
      required = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "R"))
  private String radius = Numbers.AUTO;

  @Parameter(
      label = "Snapshot times (optional)",
      description =
          "Lists every simplex of the alpha complex at these times, in snapshots.csv. They are"
              + " frame numbers and may lie between frames.",
      required = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "T,T,..."))
  private String snapshots = "";

  @Parameter(
      label = "Save in folder (optional)",
      description = "The folder for the tables. Those of an earlier run are replaced.",
      style = FileWidget.DIRECTORY_STYLE,
      required = false,
      attrs = {@Attr(name = Option.PLACEHOLDER, value = "FOLDER"), @Attr(name = Option.NEEDED)})
  private File output;

  @Parameter(
      label = "Show in the 3D Viewer",
      description = "Shows the cells and their alpha complex over time, colored by type.",
      attrs = @Attr(name = Option.IMAGEJ_ONLY))
  private boolean viewer = true;

  @Parameter(
      label = "Image in the 3D Viewer",
      description =
          "An image to show as a volume together with the cells. With None, the stack that they are"
              + " detected in, if any.",
      required = false,
      persist = false,
      attrs = {
        @Attr(name = Option.PLACEHOLDER, value = "TITLE or FILE"),
        @Attr(name = Option.IMAGEJ_ONLY),
        @Attr(name = Option.IMAGE_TITLE)
      })
  private String image = ImageOption.NONE;

  @Override
  public void execute(Frontend frontend) {
    Given given = Given.of(this);
    SortingRun run = new SortingRun(input(), given, pathOrNull(output), frontend);
    boolean viewing = viewer && frontend.isImageJ();
    run.run(viewing, viewing ? ImageOption.find("image", image) : null);
  }
}
