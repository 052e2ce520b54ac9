package medusa.commands;

import ij.measure.ResultsTable;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import medusa.results.Table;
import medusa.results.tables.CentersTable;
import medusa.work.Internal;
import org.scijava.ItemIO;
import org.scijava.ItemVisibility;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.widget.FileWidget;

/** From a stack to its particles. {@link Detection} reads most of these options. */
@Internal
@Plugin(
    type = Command.class,
    name = "detect",
    description = "Finds the centers, radii and types of the particles or nuclei in a stack.",
    headless = true,
    attrs = {
      @Attr(name = Option.FIRST, value = "source input diameter dark output"),
      @Attr(name = Option.HELP, value = "commands#detect")
    },
    menu = {
      @Menu(label = "Plugins"),
      @Menu(label = "Medusa"),
      @Menu(label = "Detect Cell Centers...", weight = 11)
    })
public final class DetectCommand extends MedusaCommand {
  @Parameter(
      label = "Read from",
      description = "The active image is read if this says so, or if there is no input.",
      choices = {Input.FILE, Input.IMAGE},
      persist = false,
      attrs = {@Attr(name = Option.PLACEHOLDER, value = "NAME"), @Attr(name = Option.IMAGEJ_ONLY)})
  private String source = Input.FILE;

  @Parameter(
      label = "Input file",
      description = "An image in 2D or 3D, with any frames and channels, or a folder of its parts.",
      style = FileWidget.FILE_AND_DIRECTORY_STYLE,
      required = false,
      persist = false,
      attrs = {@Attr(name = Option.PLACEHOLDER, value = "STACK"), @Attr(name = Option.NEEDED)})
  private File input;

  @Parameter(
      label = "Voxel size x,y,z (optional)",
      description = "Overrides the image's calibration.",
      required = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "X,Y,Z"))
  private String voxel = "";

  @Parameter(
      label = Descriptions.AXES_LABEL,
      description = Descriptions.AXES,
      required = false,
      persist = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "LETTERS"))
  private String axes = "";

  @Parameter(
      label = "Particle diameter",
      description = Descriptions.DIAMETER,
      required = false,
      attrs = {
        @Attr(name = Option.PLACEHOLDER, value = "D"),
        @Attr(name = Option.LENGTH),
        @Attr(name = Option.NEEDED)
      })
  private String diameter = "";

  @Parameter(
      label = "Channels (optional)",
      description = Descriptions.CHANNEL,
      required = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "C,C"))
  private String channel = "";

  @Parameter(label = "Dark particles", description = Descriptions.DARK)
  private boolean dark;

  @Parameter(label = "Already segmented", description = Descriptions.LABELS)
  private boolean labels;

  @Parameter(
      label = "Cell types from (optional)",
      description =
          "Channels, as in 1,2 or epi:1,pre:2, of which the brightest gives the type; one channel,"
              + " which is cut into two types; or none. Without it, those that are searched.",
      required = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "C,C"))
  private String types = "";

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
      attrs = {@Attr(name = Option.PLACEHOLDER, value = "D"), @Attr(name = Option.LENGTH)})
  private String separation = Numbers.AUTO;

  @Parameter(
      label = "Save centers as (optional)",
      description = "The table to write: frame,x,y,z,radius,type,border,quality,segment.",
      style = FileWidget.SAVE_STYLE,
      required = false,
      persist = false,
      attrs = {
        @Attr(name = Option.PLACEHOLDER, value = "CENTERS.csv"),
        @Attr(name = Option.NEEDED)
      })
  private File output;

  @Parameter(
      label = "Preview",
      description =
          "Outlines the particles of the active image's current frame, in magenta where the border"
              + " cuts them.",
      persist = false,
      visibility = ItemVisibility.INVISIBLE,
      attrs = @Attr(name = Option.IMAGEJ_ONLY))
  private boolean preview = true;

  @Parameter(
      label = "Threads",
      description = Descriptions.THREADS,
      required = false,
      persist = false,
      visibility = ItemVisibility.INVISIBLE,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "N"))
  private String threads = Numbers.AUTO;

  @Parameter(type = ItemIO.OUTPUT, description = "The particles.")
  private ResultsTable centers;

  @Override
  boolean hasPreview() {
    return true;
  }

  @Override
  Input input() {
    return readsWindow() ? Input.ofWindow(ActiveImage.find()) : inputFile();
  }

  private Input inputFile() {
    return Input.ofFile(pathOrNull(input), "Give a stack, or the folder of its slices.");
  }

  private boolean readsWindow() {
    return source.equals(Input.IMAGE) || pathOrNull(input) == null;
  }

  @Override
  public void execute(Frontend frontend) {
    Input stack = frontend.isImageJ() ? input() : inputFile();
    Path target = pathOrNull(output);
    Outputs.checkTable(target, stack, frontend);
    Table table = CentersTable.of(new Detection(stack, Given.of(this), frontend).run().centers());
    if (target != null) {
      table.save(target, frontend);
      frontend.say("The centers are in " + target + ".");
    }
    frontend.give(table);
    frontend.show(List.of(table));
  }
}
