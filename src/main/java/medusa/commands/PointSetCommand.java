package medusa.commands;

import java.io.File;
import java.nio.file.Path;
import medusa.work.Internal;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.widget.FileWidget;

/** A command that takes each frame's centers alone. {@link PointSetRun} reads these options. */
@Internal
public abstract class PointSetCommand extends DetectingCommand {
  @Parameter(
      label = "Dimension",
      description =
          "Disks (2) or balls (3). With auto, disks if the centers have no z or fill a plane.",
      choices = {Numbers.AUTO, "2", "3"},
      attrs = @Attr(name = Option.PLACEHOLDER, value = "2|3"))
  private String dimension = Numbers.AUTO;

  @Parameter(
      label = "Save in folder (optional)",
      description = "The folder for the results. Those of an earlier run are replaced.",
      style = FileWidget.DIRECTORY_STYLE,
      required = false,
      attrs = {@Attr(name = Option.PLACEHOLDER, value = "FOLDER"), @Attr(name = Option.NEEDED)})
  private File output;

  PointSetCommand() {}

  /** Null if none was given. */
  final Path folder() {
    return pathOrNull(output);
  }
}
