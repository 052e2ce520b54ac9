package medusa.commands;

import ij.ImagePlus;
import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import medusa.io.results.ResultFolder;
import medusa.io.results.SortingTables;
import medusa.io.results.Table;
import medusa.sorting.SortingAnalysis;
import medusa.sorting.SortingResult;
import medusa.tracks.Tracks;
import medusa.work.Internal;
import org.scijava.ItemVisibility;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.widget.FileWidget;

/** The main job: from tracks to the barcodes of each cell type, their tables and the 3D Viewer. */
@Internal
@Plugin(
    type = Command.class,
    name = "sorting",
    description =
        "Tells when each cell type's clusters, tunnels and cavities appear, merge, split and"
            + " vanish.",
    headless = true,
    menu = {
      @Menu(label = "Plugins"),
      @Menu(label = "Medusa"),
      @Menu(label = "Analyze Cell Sorting...", weight = 1)
    })
public final class SortingCommand extends TracksCommand {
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
      description = "An image to show as a volume together with the cells.",
      required = false,
      persist = false,
      attrs = {
        @Attr(name = Option.PLACEHOLDER, value = "TITLE or FILE"),
        @Attr(name = Option.IMAGEJ_ONLY),
        @Attr(name = Option.IMAGE_TITLE)
      })
  private String image = ImageOption.NONE;

  @Parameter(
      label = "Threads",
      description = "The number of threads, which never changes a result. With auto, all cores.",
      required = false,
      persist = false,
      visibility = ItemVisibility.INVISIBLE,
      attrs = {@Attr(name = Option.PLACEHOLDER, value = "N"), @Attr(name = Option.NO_DIALOG)})
  private String threads = Numbers.AUTO;

  @Override
  public void execute(Frontend frontend) {
    SortingOptions options = SortingOptions.parse(radius, snapshots, threads, frontend);
    Path folder = checkedFolder(frontend);
    String inputName = inputName();
    boolean viewing = viewer && frontend.isImageJ();
    ImagePlus volume = viewing ? ImageOption.find("image", image) : null;
    Tracks tracks = read(frontend);
    options.checkAgainst(tracks);

    SortingResult result =
        SortingAnalysis.run(tracks, options.radius(), options.threads(), frontend);
    result.warnings().forEach(frontend::warn);
    List<Table> tables =
        SortingTables.of(
            parameters(inputName, options, tracks), tracks, result, options.times(), frontend);
    if (folder != null) {
      ResultFolder.write(folder, tables, SortingTables.NAMES, options.threads(), frontend);
    }

    result.findings().forEach(frontend::say);
    if (folder != null) {
      frontend.say("The tables are in " + folder + ".");
    }
    frontend.show(tables);
    if (viewing) {
      SortingView.show(inputName, result, volume, readOptions().voxel(), frontend);
    }
  }

  private Path checkedFolder(Frontend frontend) {
    Path input = inputFile();
    Path folder = pathOrNull(output);
    if (folder != null) {
      Outputs.checkFolder("output", folder);
      for (String name : SortingTables.NAMES) {
        Path file = ResultFolder.file(folder, name);
        Outputs.checkApart("output", file, "input", input);
        Outputs.checkFile("output", file);
      }
    } else if (!frontend.hasWindows()) {
      throw missing("output", "Give the folder for the tables.");
    }
    return folder;
  }

  private Map<String, String> parameters(String inputName, SortingOptions options, Tracks tracks) {
    Map<String, String> parameters = new LinkedHashMap<>();
    parameters.put("version", Version.current());
    parameters.put("input", inputName);
    parameters.putAll(readingParameters());
    parameters.put("unit", tracks.unit());
    parameters.putAll(options.described());
    return parameters;
  }
}
