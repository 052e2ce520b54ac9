package medusa.commands;

import java.io.File;
import java.util.function.Consumer;
import medusa.commands.dialog.Previewable;
import medusa.commands.options.Option;
import medusa.commands.options.Reworded;
import medusa.imagej.Frontend;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.RowCondition;
import medusa.pipeline.OptionValues;
import medusa.pipeline.input.DetectionOptions;
import medusa.pipeline.pointset.Container;
import medusa.pipeline.pointset.PointSetOptions;
import medusa.pipeline.pointset.PointSetRun;
import medusa.pipeline.pointset.PointSpace;
import medusa.work.Internal;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.widget.FileWidget;

/**
 * A command that takes each frame's centers alone. It links only the centers that it has detected,
 * to name them.
 */
@Internal
@Reworded(option = "diameter", label = "Particle diameter")
@Reworded(option = "channel", label = "Particles in channel (optional)")
@Reworded(
    option = "distance",
    description =
        "In linking a stack's particles, the farthest that one moves from one frame to the next,"
            + " apart from drift. With auto, it follows the data.")
@Reworded(
    option = "gap",
    description =
        "In linking a stack's particles, the most frames in a row in which one may be missed.")
@Reworded(
    option = "divisions",
    description = "In linking a stack's particles, lets one have two daughters.")
@Reworded(
    option = "drift",
    description = "In linking a stack's particles, allows for the movement that neighbors share.")
public abstract class PointSetCommand extends InputCommand implements Previewable {
  @Parameter(
      label = "Dimension",
      description =
          "Disks (2) or balls (3). With auto, disks if the centers have no z or fill a plane.",
      choices = {OptionValues.AUTO, "2", "3"},
      attrs = {
        @Attr(name = Option.PLACEHOLDER, value = "2|3"),
        @Attr(name = Option.HIDDEN_CHOICE, value = Option.ANY)
      })
  private String dimension = OptionValues.AUTO;

  @Parameter(
      label = "Save in folder (optional)",
      description = "The folder for the results. Those of an earlier run are replaced.",
      style = FileWidget.DIRECTORY_STYLE,
      required = false,
      attrs = {@Attr(name = Option.PLACEHOLDER, value = "FOLDER"), @Attr(name = Option.NEEDED)})
  private File output;

  @Parameter(
      label = "Rows where (optional)",
      description = Descriptions.WHERE,
      required = false,
      persist = false,
      attrs = {
        @Attr(name = Option.GROUP, value = Option.INPUT),
        @Attr(name = Option.PLACEHOLDER, value = "COLUMN=VALUE;...")
      })
  private String where = "";

  PointSetCommand() {}

  @Override
  public final ReadOptions reading() {
    return super.reading().withWhere(RowCondition.parse(where));
  }

  final PointSetOptions commonOptions(Frontend frontend) {
    return commonOptions(reading(), detection(), frontend);
  }

  final PointSetOptions commonOptions(
      ReadOptions reading, DetectionOptions detection, Frontend frontend) {
    return new PointSetOptions(
        input(),
        movieOptions(reading, detection, frontend),
        askedDimension(),
        outputOrNull(output, frontend, "Give the folder for the results."),
        container(),
        space());
  }

  private int askedDimension() {
    return OptionValues.isGiven(dimension)
        ? (int) OptionValues.whole("dimension", dimension, 2, highestDimension())
        : 0;
  }

  int highestDimension() {
    return 3;
  }

  PointSpace space() {
    return PointSpace.ORDINARY;
  }

  @Override
  final boolean hasGroupCell() {
    return space().isFlatManifold();
  }

  Container container() {
    return Container.NONE;
  }

  /** Runs, shows the tables, and has what was found presented, unless the input was split. */
  final <T> void runAndShow(PointSetRun<T> run, Frontend frontend, Consumer<T> present) {
    PointSetRun.Result<T> result = run.run();
    frontend.show(result.tables());
    result.found().ifPresent(present);
    if (isFromDialog()) {
      result.report().ifPresent(frontend::offer);
    }
  }
}
