package medusa.commands;

import medusa.commands.options.Option;
import medusa.imagej.Frontend;
import medusa.io.reading.ReadOptions;
import medusa.pipeline.OptionValues;
import medusa.pipeline.input.BoxOption;
import medusa.pipeline.input.DetectionOptions;
import medusa.pipeline.input.DetectionOptions.Appearance;
import medusa.pipeline.input.ImageMarkers;
import medusa.pipeline.input.InputOptions;
import medusa.pipeline.input.LinkingStep;
import medusa.pipeline.input.WallsOption;
import medusa.tracking.linking.LinkOptions;
import medusa.work.Internal;
import org.scijava.ItemVisibility;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;

/** A command that takes any input, from a stack to tracks. */
@Internal
public abstract class InputCommand extends ReadingCommand {
  @Parameter(
      label = "Columns (optional)",
      description = Descriptions.COLUMNS,
      required = false,
      persist = false,
      attrs = {
        @Attr(name = Option.GROUP, value = Option.INPUT),
        @Attr(name = Option.PLACEHOLDER, value = "ROLE:NAME,...")
      })
  private String columns = "";

  @Parameter(
      label = "Specimen column (optional)",
      description = Descriptions.SPLIT,
      required = false,
      persist = false,
      attrs = {
        @Attr(name = Option.GROUP, value = Option.INPUT),
        @Attr(name = Option.PLACEHOLDER, value = "COLUMN")
      })
  private String split = "";

  @Parameter(
      label = "Periodic box",
      description = Descriptions.BOX,
      required = false,
      persist = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "Lx,Ly,Lz"))
  private String box = OptionValues.AUTO;

  @Parameter(
      label = "Periodic axes",
      description = Descriptions.PERIODIC,
      required = false,
      persist = false,
      attrs = {
        @Attr(name = Option.AFTER, value = "box"),
        @Attr(name = Option.PLACEHOLDER, value = "AXES")
      })
  private String periodic = OptionValues.AUTO;

  @Parameter(
      label = "Longest step",
      description = Descriptions.DISTANCE,
      required = false,
      attrs = {
        @Attr(name = Option.GROUP, value = Option.LINKING),
        @Attr(name = Option.PLACEHOLDER, value = "D"),
        @Attr(name = Option.LENGTH)
      })
  private String distance = OptionValues.AUTO;

  @Parameter(
      label = "Most missed frames",
      description = Descriptions.GAP,
      required = false,
      attrs = {
        @Attr(name = Option.GROUP, value = Option.LINKING),
        @Attr(name = Option.PLACEHOLDER, value = "N")
      })
  private String gap = String.valueOf(LinkOptions.DEFAULTS.gap());

  @Parameter(
      label = "Cells may divide",
      description = Descriptions.DIVISIONS,
      attrs = @Attr(name = Option.GROUP, value = Option.LINKING))
  private boolean divisions = true;

  @Parameter(
      label = "Correct for drift",
      description = Descriptions.DRIFT,
      attrs = @Attr(name = Option.GROUP, value = Option.LINKING))
  private boolean drift = true;

  @Parameter(
      label = "Threads",
      description = Descriptions.THREADS,
      required = false,
      persist = false,
      visibility = ItemVisibility.INVISIBLE,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "N"))
  private String threads = OptionValues.AUTO;

  @Parameter(
      label = "Nucleus diameter",
      description = Descriptions.DIAMETER,
      required = false,
      attrs = {
        @Attr(name = Option.GROUP, value = Option.DETECTION),
        @Attr(name = Option.PLACEHOLDER, value = "D"),
        @Attr(name = Option.LENGTH)
      })
  private String diameter = "";

  @Parameter(
      label = "Nuclei in channel (optional)",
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

  InputCommand() {}

  public ReadOptions reading() {
    return reading("", "");
  }

  /** With these texts of the options of these names. */
  final ReadOptions reading(String interval, String marker) {
    return reading(columns, split, interval)
        .withMarkers(InputOptions.parseMarkers(marker, cutoff()));
  }

  public final BoxOption box() {
    return new BoxOption(box, periodic, walls(), hasGroupCell());
  }

  /** Whether the box is the cell of a space group. */
  boolean hasGroupCell() {
    return false;
  }

  /** Those that may stand in for the box. */
  WallsOption walls() {
    return WallsOption.NONE;
  }

  public final Appearance appearance() {
    return new Appearance(channel, dark, labels);
  }

  public final DetectionOptions detection() {
    return detection(diameter);
  }

  /** With this text in place of the diameter. */
  final DetectionOptions detection(String width) {
    // The detector parts one channel at one value, and other cuts are made after it.
    boolean inDetector =
        InputOptions.parseMarkers("", cutoff()).cutoffs().size() == 1
            && !ImageMarkers.isMean(types());
    return DetectionOptions.parse(
        appearance(), width, method, inDetector ? cutoff() : "", threshold, separation);
  }

  final String diameter() {
    return diameter;
  }

  final int threads(Frontend frontend) {
    return OptionValues.threads(threads, frontend.defaultThreads());
  }

  final InputOptions movieOptions(
      ReadOptions reading, DetectionOptions detection, Frontend frontend) {
    LinkingStep linking = LinkingStep.parse(distance, gap, divisions, drift, threads(frontend));
    return new InputOptions(reading, linking, box(), detection, threads(frontend));
  }
}
