package medusa.commands;

import ij.measure.ResultsTable;
import java.io.File;
import medusa.commands.options.Option;
import medusa.imagej.Frontend;
import medusa.imagej.InputSource;
import medusa.imagej.MeshView;
import medusa.pipeline.OptionValues;
import medusa.pipeline.input.InputOptions;
import medusa.pipeline.input.WallsOption;
import medusa.pipeline.mesh.BoundaryOptions;
import medusa.pipeline.mesh.MeshOptions;
import medusa.pipeline.mesh.MeshRun;
import medusa.pipeline.mesh.SolidOptions;
import org.scijava.ItemIO;
import org.scijava.ItemVisibility;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.widget.FileWidget;

/** From a stack to a mesh of its solid. */
@Plugin(
    type = Command.class,
    name = "mesh",
    description =
        "Meshes the surface and the volume of a stack's solid or labels, for finite elements.",
    headless = true,
    attrs = {
      @Attr(name = Option.FIRST, value = "source input threshold size volume box output viewer"),
      @Attr(name = Option.HELP, value = "mesh")
    },
    menu = {
      @Menu(label = "Plugins"),
      @Menu(label = "Medusa"),
      @Menu(label = "Mesh Solid...", weight = 14.8)
    })
public final class MeshCommand extends MedusaCommand {
  @Parameter(
      label = "Read from",
      description = "The active image is read if this says so, or if there is no input.",
      choices = {InputSource.FILE, InputSource.IMAGE},
      attrs = {@Attr(name = Option.PLACEHOLDER, value = "NAME"), @Attr(name = Option.IMAGEJ_ONLY)})
  private String source = InputSource.FILE;

  @Parameter(
      label = "Input file",
      description = "A stack of gray values, a mask or a label image, or a folder of its slices.",
      required = false,
      style = FileWidget.FILE_AND_DIRECTORY_STYLE,
      attrs = {@Attr(name = Option.PLACEHOLDER, value = "STACK"), @Attr(name = Option.NEEDED)})
  private File input;

  @Parameter(
      label = "Threshold",
      description =
          "The solid is what is brighter than this. With auto, Otsu's method chooses it, and a"
              + " label image gets a region for each label.",
      required = false,
      persist = false,
      attrs = {@Attr(name = Option.PLACEHOLDER, value = "V")})
  private String threshold = OptionValues.AUTO;

  @Parameter(
      label = "Dark solid",
      description = "Takes what is darker than the threshold, as for a mesh of the pores.",
      attrs = {@Attr(name = Option.AFTER, value = "threshold")})
  private boolean dark;

  @Parameter(
      label = "Triangle size",
      description =
          "The most radius of a surface triangle's ball, in the image's unit. With auto, about two"
              + " voxels, and more for a large stack.",
      required = false,
      persist = false,
      attrs = {@Attr(name = Option.PLACEHOLDER, value = "S")})
  private String size = OptionValues.AUTO;

  @Parameter(
      label = "Fill with tetrahedra",
      description = "Meshes the volume too, for finite elements.")
  private boolean volume;

  @Parameter(
      label = "Periodic box (optional)",
      description =
          "Takes the whole stack as one period: image, or its three lengths. Other lengths scale a"
              + " stack that has no voxel size.",
      required = false,
      persist = false,
      attrs = {@Attr(name = Option.PLACEHOLDER, value = "image|Lx,Ly,Lz")})
  private String box = "";

  @Parameter(
      label = "Periodic axes (optional)",
      description = "The axes along which the stack repeats, such as xy. The others get walls.",
      required = false,
      persist = false,
      attrs = {@Attr(name = Option.PLACEHOLDER, value = "AXES")})
  private String periodic = "";

  @Parameter(
      label = "Mirror the stack",
      description = "Makes any stack periodic, by meshing it together with its 7 mirror images.",
      persist = false,
      attrs = @Attr(name = Option.AFTER, value = "box"))
  private boolean mirror;

  @Parameter(
      label = "Walls (optional)",
      description =
          "Where the solid is closed: a box X0,Y0,Z0,X1,Y1,Z1, or cylinder,z,X,Y,R with an optional"
              + " ,Z0,Z1 for its lids. Without it, the image's edge.",
      required = false,
      persist = false,
      attrs = {@Attr(name = Option.PLACEHOLDER, value = "X0,Y0,Z0,X1,Y1,Z1")})
  private String walls = "";

  @Parameter(
      label = "Smoothing in voxels",
      description =
          "The standard deviation of a Gaussian. With auto, masks, labels and noisy stacks are"
              + " smoothed.",
      required = false,
      attrs = {@Attr(name = Option.PLACEHOLDER, value = "SIGMA")})
  private String smooth = OptionValues.AUTO;

  @Parameter(
      label = "Label image",
      description =
          "Takes each value but 0 as a region, also if the stack does not look like labels.",
      persist = false,
      attrs = {@Attr(name = Option.GROUP, value = Option.INPUT)})
  private boolean labels;

  @Parameter(
      label = "Channel (optional)",
      description = "Its number, from 1, or its name. Without it, the first.",
      required = false,
      persist = false,
      attrs = {
        @Attr(name = Option.GROUP, value = Option.INPUT),
        @Attr(name = Option.PLACEHOLDER, value = "C")
      })
  private String channel = "";

  @Parameter(
      label = "Frame (optional)",
      description = "The time point, counted from 0. Without it, the first.",
      required = false,
      persist = false,
      attrs = {
        @Attr(name = Option.GROUP, value = Option.INPUT),
        @Attr(name = Option.PLACEHOLDER, value = "N")
      })
  private String frame = "";

  @Parameter(
      label = "Voxel size x,y,z (optional)",
      description = "Overrides the image's calibration.",
      required = false,
      attrs = {
        @Attr(name = Option.GROUP, value = Option.INPUT),
        @Attr(name = Option.PLACEHOLDER, value = "X,Y,Z")
      })
  private String voxel = "";

  @Parameter(
      label = Descriptions.UNIT_LABEL,
      description = Descriptions.UNIT,
      required = false,
      persist = false,
      attrs = {
        @Attr(name = Option.GROUP, value = Option.INPUT),
        @Attr(name = Option.PLACEHOLDER, value = "UNIT")
      })
  private String unit = "";

  @Parameter(
      label = Descriptions.AXES_LABEL,
      description = Descriptions.AXES,
      required = false,
      persist = false,
      attrs = {
        @Attr(name = Option.GROUP, value = Option.INPUT),
        @Attr(name = Option.PLACEHOLDER, value = "LETTERS")
      })
  private String axes = "";

  @Parameter(
      label = "Image series (optional)",
      description =
          "For a file or folder that holds several stacks: the number of one, from 1, or its name.",
      required = false,
      persist = false,
      attrs = {
        @Attr(name = Option.GROUP, value = Option.INPUT),
        @Attr(name = Option.PLACEHOLDER, value = "N")
      })
  private String series = "";

  @Parameter(
      label = "Save in folder (optional)",
      description = "The folder for the mesh and its tables. Those of an earlier run are replaced.",
      required = false,
      style = FileWidget.DIRECTORY_STYLE,
      attrs = {@Attr(name = Option.PLACEHOLDER, value = "FOLDER"), @Attr(name = Option.NEEDED)})
  private File output;

  @Parameter(
      label = "Show the mesh",
      description = "Outlines it on the slices, and shows it beside the image in the 3D Viewer.",
      attrs = {@Attr(name = Option.IMAGEJ_ONLY)})
  private boolean viewer = true;

  @Parameter(
      label = "Threads",
      description = Descriptions.THREADS,
      required = false,
      persist = false,
      visibility = ItemVisibility.INVISIBLE,
      attrs = {@Attr(name = Option.PLACEHOLDER, value = "N")})
  private String threads = OptionValues.AUTO;

  @Parameter(type = ItemIO.OUTPUT, description = "The measures and the quality of the mesh.")
  private ResultsTable summary;

  @Parameter(type = ItemIO.OUTPUT, description = "The areas and the volume of each region.")
  private ResultsTable regions;

  @Override
  void execute(Frontend frontend) {
    boolean active =
        frontend.isImageJ() && (!source.equals(InputSource.FILE) || pathOrNull(input) == null);
    MeshOptions options =
        new MeshOptions(
            active
                ? InputSource.activeImage()
                : InputSource.file(pathOrNull(input), "Give a stack, or the folder of its slices."),
            InputOptions.parseReading(voxel, "", "", "", axes)
                .withSeries(OptionValues.orEmpty(series))
                .withUnits(InputOptions.parseUnits("", unit)),
            OptionValues.isGiven(frame)
                ? (int) OptionValues.whole("frame", frame, 0, Integer.MAX_VALUE)
                : -1,
            new SolidOptions(
                OptionValues.orEmpty(channel),
                OptionValues.number("threshold", threshold),
                dark,
                labels,
                OptionValues.number("smooth", smooth)),
            new BoundaryOptions(
                OptionValues.orEmpty(box),
                OptionValues.orEmpty(periodic),
                mirror,
                new WallsOption(walls)),
            OptionValues.length("size", size),
            volume,
            OptionValues.threads(threads, frontend.defaultThreads()),
            outputOrNull(output, frontend, "Give the folder for the mesh."));
    MeshRun.Result result = MeshRun.run(options, frontend);
    summary = frontend.forScript(result.tables().get(0));
    regions = frontend.forScript(result.tables().get(1));
    frontend.show(result.tables());
    if (viewer && frontend.isImageJ()) {
      MeshView.show(result, frontend);
    }
  }
}
