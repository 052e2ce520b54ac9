package medusa.commands;

import java.io.File;
import java.util.EnumSet;
import java.util.Set;
import medusa.analysis.tissue.ModelChoice;
import medusa.commands.dialog.Previewable;
import medusa.commands.options.Option;
import medusa.imagej.Frontend;
import medusa.imagej.InputSource;
import medusa.imagej.viewer.ViewOptions;
import medusa.io.reading.ReadOptions;
import medusa.pipeline.OptionValues;
import medusa.pipeline.input.BoxOption;
import medusa.pipeline.input.Input;
import medusa.pipeline.input.InputOptions;
import medusa.pipeline.sorting.AnalysisOptions;
import medusa.pipeline.sorting.ExportRun;
import medusa.pipeline.sorting.ExportRun.Part;
import medusa.work.Internal;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.widget.FileWidget;

/** From a saved result to files for other programs. */
@Plugin(
    type = Command.class,
    name = "export",
    description =
        "Saves the medusa's cells as a table, meshes as PLY and for ParaView, and bars for GUDHI.",
    headless = true,
    attrs = {
      @Attr(name = Option.FIRST, value = "input radius lifetimes bars meshes vtk output"),
      @Attr(name = Option.HELP, value = "exports")
    },
    menu = {
      @Menu(label = "Plugins"),
      @Menu(label = "Medusa"),
      @Menu(label = "Export Medusa...", weight = 3)
    })
public final class ExportCommand extends MedusaCommand implements Previewable {
  @Parameter(
      label = "Results or tracks",
      description = "The folder that Analyze Cell Sorting saved, or a file of tracks.",
      style = FileWidget.FILE_AND_DIRECTORY_STYLE,
      required = false,
      attrs = {
        @Attr(name = Option.PLACEHOLDER, value = "FOLDER|FILE"),
        @Attr(name = Option.NEEDED)
      })
  private File input;

  @Parameter(
      label = "Cell radius (for tracks)",
      description = Descriptions.CELL_MODEL + " Saved results keep their own.",
      required = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "R"))
  private String radius = OptionValues.AUTO;

  @Parameter(
      label = "Voxel size x,y,z (for tracks)",
      description = "Multiplies the coordinates of tracks that are in voxels.",
      required = false,
      persist = false,
      attrs = {
        @Attr(name = Option.GROUP, value = Option.INPUT),
        @Attr(name = Option.PLACEHOLDER, value = "X,Y,Z")
      })
  private String voxel = "";

  @Parameter(
      label = "Cell types from (for tracks)",
      description = "The column or tag set that holds the cell type, if its name does not say so.",
      required = false,
      persist = false,
      attrs = {
        @Attr(name = Option.GROUP, value = Option.INPUT),
        @Attr(name = Option.PLACEHOLDER, value = "COLUMN")
      })
  private String types = "";

  @Parameter(
      label = "Periodic box (for tracks)",
      description =
          "The lengths of the box, or its edges' vectors one after another. With auto, the input's"
              + " own box is used, and with none it is ignored.",
      required = false,
      persist = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "Lx,Ly,Lz"))
  private String box = OptionValues.AUTO;

  @Parameter(
      label = "Periodic axes (for tracks)",
      description = "The axes along which space repeats, such as xy for a slab.",
      required = false,
      persist = false,
      attrs = {
        @Attr(name = Option.AFTER, value = "box"),
        @Attr(name = Option.PLACEHOLDER, value = "AXES")
      })
  private String periodic = OptionValues.AUTO;

  @Parameter(
      label = "The medusa's cells as a table",
      description = "Saves medusa.csv: each simplex with its lifetime, its tracks and its faces.")
  private boolean lifetimes = true;

  @Parameter(
      label = "Bars for GUDHI",
      description = "Saves each type's barcode in GUDHI's persistence format.")
  private boolean bars = true;

  @Parameter(label = "Cell meshes as PLY", description = Descriptions.MESHES)
  private boolean meshes = true;

  @Parameter(
      label = "Time series for ParaView",
      description =
          "Saves the Voronoi cells, the alpha complex, the centers and the tracks as VTK.")
  private boolean vtk = true;

  @Parameter(
      label = "Its steps per frame",
      description = "With more than 1, the time series also has times between the frames.",
      attrs = {
        @Attr(name = Option.AFTER, value = "vtk"),
        @Attr(name = Option.PLACEHOLDER, value = "N")
      })
  private int steps = 1;

  @Parameter(
      label = "The medusa as a solid",
      description =
          "Saves the medusa of a 2D movie, or of a slab of a 3D one, with time as an axis.")
  private boolean solid = true;

  @Parameter(
      label = "Its slab in a 3D movie",
      description =
          "An axis and two places on it, such as z,20,30. With auto, one layer of cells across the"
              + " middle.",
      required = false,
      persist = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "AXIS,FROM,TO"))
  private String slab = OptionValues.AUTO;

  @Parameter(
      label = "Threads",
      description = Descriptions.THREADS,
      required = false,
      persist = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "N"))
  private String threads = OptionValues.AUTO;

  @Parameter(
      label = "Save in folder (optional)",
      description =
          "The folder for the files. Without it, the folder export within the saved results."
              + " Those of an earlier export are replaced.",
      style = FileWidget.DIRECTORY_STYLE,
      required = false,
      persist = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "FOLDER"))
  private File output;

  @Parameter(
      label = "Weighted by the input's radii",
      description = Descriptions.WEIGHTED_CELLS,
      choices = {OptionValues.AUTO, "true", "false"},
      attrs = {
        @Attr(name = Option.AFTER, value = "types"),
        @Attr(name = Option.PLACEHOLDER, value = "true|false")
      })
  private String weighted = OptionValues.AUTO;

  @Parameter(type = ItemIO.OUTPUT, description = "The folder that holds the files.")
  private File folder;

  @Internal
  @Override
  public Input input() {
    return InputSource.file(pathOrNull(input), "Give a folder of results, or a file of tracks.");
  }

  @Internal
  @Override
  public ReadOptions reading() {
    return InputOptions.parseReading(voxel, types, "", "", "");
  }

  @Internal
  @Override
  public ModelChoice model(String text) {
    return AnalysisOptions.parseModel(text, weighted, OptionValues.AUTO);
  }

  @Internal
  @Override
  public BoxOption box() {
    return new BoxOption(box, periodic);
  }

  @Internal
  @Override
  public String withoutOutput() {
    return "";
  }

  @Override
  void execute(Frontend frontend) {
    ExportRun.Options options =
        new ExportRun.Options(
            input(),
            model(radius),
            reading(),
            box(),
            parts(),
            (int) OptionValues.whole("steps", String.valueOf(steps), 1, ExportRun.MOST_STEPS),
            ViewOptions.parseSlab(slab),
            OptionValues.threads(threads, frontend.defaultThreads()),
            pathOrNull(output));
    folder = ExportRun.run(options, frontend).toFile();
  }

  private Set<Part> parts() {
    Set<Part> parts = EnumSet.allOf(Part.class);
    parts.removeIf(part -> !isWanted(part));
    return parts;
  }

  private boolean isWanted(Part part) {
    return switch (part) {
      case LIFETIMES -> lifetimes;
      case BARS -> bars;
      case MESHES -> meshes;
      case VTK -> vtk;
      case SOLID -> solid;
    };
  }
}
