package medusa.commands;

import ij.measure.ResultsTable;
import java.io.File;
import java.util.List;
import medusa.commands.dialog.Previewable;
import medusa.commands.options.Option;
import medusa.commands.options.Reworded;
import medusa.imagej.Frontend;
import medusa.imagej.InputSource;
import medusa.io.reading.ReadOptions;
import medusa.pipeline.OptionValues;
import medusa.pipeline.input.DetectionOptions;
import medusa.pipeline.input.DetectionOptions.Appearance;
import medusa.pipeline.input.Input;
import medusa.pipeline.tracks.DetectRun;
import medusa.results.Table;
import medusa.work.Internal;
import org.scijava.ItemIO;
import org.scijava.ItemVisibility;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.widget.FileWidget;

/** From a stack to its particles. */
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
@Reworded(
    option = "source",
    description = "The active image is read if this says so, or if there is no input.",
    choices = {InputSource.FILE, InputSource.IMAGE})
@Reworded(
    option = "input",
    description = "An image in 2D or 3D, with any frames and channels, or a folder of its parts.",
    placeholder = "STACK")
@Reworded(option = "voxel", description = "Overrides the image's calibration.")
@Reworded(
    option = "types",
    description =
        "Channels, as in 1,2 or epi:1,pre:2, of which the brightest gives the type; one channel,"
            + " which is cut into two types; or none. Without it, those that show a type each, or a"
            + " clear marker.",
    placeholder = "C,C")
@Reworded(option = "cutoff", description = Descriptions.CUTOFF)
public final class DetectCommand extends ReadingCommand implements Previewable {
  @Parameter(
      label = Descriptions.INTERVAL_LABEL,
      description = Descriptions.INTERVAL,
      required = false,
      persist = false,
      attrs = {
        @Attr(name = Option.GROUP, value = Option.INPUT),
        @Attr(name = Option.AFTER, value = "unit"),
        @Attr(name = Option.PLACEHOLDER, value = "10min")
      })
  private String interval = "";

  @Parameter(
      label = "Particle diameter",
      description = Descriptions.DIAMETER,
      required = false,
      attrs = {
        @Attr(name = Option.GROUP, value = Option.DETECTION),
        @Attr(name = Option.PLACEHOLDER, value = "D"),
        @Attr(name = Option.LENGTH),
        @Attr(name = Option.NEEDED)
      })
  private String diameter = "";

  @Parameter(
      label = "Particles in channel (optional)",
      description = Descriptions.CHANNEL,
      required = false,
      attrs = {
        @Attr(name = Option.GROUP, value = Option.DETECTION),
        @Attr(name = Option.AFTER, value = "diameter"),
        @Attr(name = Option.PLACEHOLDER, value = "C,C")
      })
  private String channel = "";

  @Parameter(
      label = "Dark particles",
      description = Descriptions.DARK,
      attrs = @Attr(name = Option.GROUP, value = Option.DETECTION))
  private boolean dark;

  @Parameter(
      label = "Already segmented",
      description = Descriptions.LABELS,
      attrs = @Attr(name = Option.GROUP, value = Option.DETECTION))
  private boolean labels;

  @Parameter(
      label = "Method",
      description = Descriptions.METHOD,
      choices = {OptionValues.AUTO, "blobs", "grains", "rings"},
      attrs = {
        @Attr(name = Option.GROUP, value = Option.DETECTION),
        @Attr(name = Option.PLACEHOLDER, value = "blobs|grains|rings")
      })
  private String method = OptionValues.AUTO;

  @Parameter(
      label = "Threshold",
      description = Descriptions.THRESHOLD,
      required = false,
      attrs = {
        @Attr(name = Option.GROUP, value = Option.DETECTION),
        @Attr(name = Option.PLACEHOLDER, value = "V")
      })
  private String threshold = OptionValues.AUTO;

  @Parameter(
      label = "Least separation",
      description = Descriptions.SEPARATION,
      required = false,
      attrs = {
        @Attr(name = Option.GROUP, value = Option.DETECTION),
        @Attr(name = Option.PLACEHOLDER, value = "D"),
        @Attr(name = Option.LENGTH)
      })
  private String separation = OptionValues.AUTO;

  @Parameter(
      label = "Save centers as (optional)",
      description =
          "The table to write: frame,x,y,z,radius,type,border,quality,segment, the mean in each"
              + " channel, and the time and the unit if they are known.",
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
      description = "Searches the current frame, and outlines its particles on the active image.",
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
  private String threads = OptionValues.AUTO;

  @Parameter(type = ItemIO.OUTPUT, description = "The particles.")
  private ResultsTable centers;

  @Internal
  @Override
  public Input input() {
    return !source().equals(InputSource.FILE) || file() == null
        ? InputSource.activeImage()
        : inputFile();
  }

  private Input inputFile() {
    return InputSource.file(file(), "Give a stack, or the folder of its slices.");
  }

  @Internal
  @Override
  public ReadOptions reading() {
    return reading("", "", interval);
  }

  @Internal
  @Override
  public Appearance appearance() {
    return new Appearance(channel, dark, labels);
  }

  @Internal
  @Override
  public DetectionOptions detection() {
    return DetectionOptions.parse(appearance(), diameter, method, cutoff(), threshold, separation);
  }

  @Override
  void execute(Frontend frontend) {
    DetectRun.Options options =
        new DetectRun.Options(
            frontend.isImageJ() ? input() : inputFile(),
            reading(),
            detection(),
            OptionValues.threads(threads, frontend.defaultThreads()),
            outputOrNull(output, frontend, "Give the CSV file to write."));
    Table table = DetectRun.run(options, frontend);
    centers = frontend.forScript(table);
    frontend.show(List.of(table));
  }
}
