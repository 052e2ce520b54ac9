package medusa.commands;

import ij.measure.ResultsTable;
import java.io.File;
import medusa.commands.options.Option;
import medusa.imagej.Frontend;
import medusa.imagej.OrderView;
import medusa.imagej.ShellView;
import medusa.io.reading.ReadOptions;
import medusa.pipeline.ChosenOptions;
import medusa.pipeline.OptionValues;
import medusa.pipeline.pointset.FlatVoronoiRun;
import medusa.pipeline.pointset.OrderVoronoiRun;
import medusa.pipeline.pointset.PersistenceRun;
import medusa.pipeline.pointset.PointSpace;
import medusa.pipeline.pointset.ShellVoronoiRun;
import medusa.pipeline.pointset.VoronoiRun;
import medusa.pipeline.pointset.Weighting;
import medusa.results.export.CellFiles;
import medusa.work.BadInputException;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.widget.FileWidget;

/** From centers to the cells' shapes. */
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
public final class VoronoiCommand extends WalledCommand {
  @Parameter(
      label = "Weighted by radii",
      description = Descriptions.WEIGHTED,
      choices = {OptionValues.AUTO, "true", "false"},
      attrs = @Attr(name = Option.PLACEHOLDER, value = "true|false"))
  private String weighted = OptionValues.AUTO;

  @Parameter(
      label = "Cell radius",
      description =
          Descriptions.RADIUS
              + " In a box that repeats or has walls along all axes, auto gives the whole cells. A"
              + " weighted particle of radius r gets a ball of radius sqrt(r^2 + R^2), and R may be"
              + " 0.",
      required = false,
      attrs = {@Attr(name = Option.PLACEHOLDER, value = "R"), @Attr(name = Option.LENGTH)})
  private String radius = OptionValues.AUTO;

  @Parameter(
      label = "Highest order (optional)",
      description =
          "Measures the Voronoi cells of the orders 1 to K and each particle's Brillouin zones,"
              + " in place of the ordinary cells. They are whole unless a radius is given.",
      required = false,
      persist = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "K"))
  private String order = "";

  @Parameter(label = "Save meshes", description = Descriptions.MESHES)
  private boolean meshes;

  @Parameter(label = "Save a label image", description = Descriptions.CELL_IMAGE)
  private boolean labelstack;

  @Parameter(
      label = "Image of the cells (optional)",
      description =
          "The image whose voxels, calibration and time points the label image gets, and whose edge"
              + " the walls may be.",
      style = FileWidget.FILE_AND_DIRECTORY_STYLE,
      required = false,
      persist = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "MOVIE.tif"))
  private File image;

  @Parameter(
      label = "Space",
      description =
          Descriptions.SPACE
              + " Macros and the shell also take klein, and a space group such as P21.",
      choices = {"ordinary", "sphere", "axes"},
      persist = false,
      attrs = {
        @Attr(name = Option.PLACEHOLDER, value = "SPACE"),
        @Attr(name = Option.HIDDEN_CHOICE, value = Option.ANY)
      })
  private String space = "ordinary";

  @Parameter(
      label = "Show orders and shells",
      description =
          "With an order, opens the cells and zones as pictures or in the 3D Viewer. On the sphere,"
              + " opens the cells' map and the 3D Viewer. For axes, opens their maps.",
      attrs = {@Attr(name = Option.IMAGEJ_ONLY), @Attr(name = Option.AFTER, value = "space")})
  private boolean viewer = true;

  @Parameter(type = ItemIO.OUTPUT, description = "The shape of each cell in each frame.")
  private ResultsTable cells;

  @Parameter(type = ItemIO.OUTPUT, description = "The contacts and their areas.")
  private ResultsTable contacts;

  @Parameter(type = ItemIO.OUTPUT, description = "The Brillouin zones, if an order was given.")
  private ResultsTable zones;

  @Override
  PointSpace space() {
    return PointSpace.parse(space, "voronoi");
  }

  @Override
  void execute(Frontend frontend) {
    if (OptionValues.isGiven(order) && (space().isRound() || space().isFlatManifold())) {
      throw new BadInputException(
          "--order is not available with --space %s. Leave one of them out."
              .formatted(space().word()));
    }
    if (space().isRound()) {
      onSphere(frontend);
    } else {
      inFlatSpace(frontend);
    }
  }

  private void onSphere(Frontend frontend) {
    space()
        .refuse(
            ChosenOptions.of("meshes", meshes)
                .and("labelstack", labelstack)
                .and("image", pathOrNull(image) != null)
                .and("weighted", chosen(Weighting.class, weighted) == Weighting.TRUE));
    runAndShow(
        new ShellVoronoiRun(commonOptions(frontend), VoronoiRun.parseRadius(radius), frontend),
        frontend,
        found -> {
          cells = frontend.forScript(found.cells());
          contacts = frontend.forScript(found.contacts());
          if (viewer) {
            ShellView.showCells(found.particles(), found.frames(), frontend);
          }
        });
  }

  private void inFlatSpace(Frontend frontend) {
    ReadOptions reading = reading();
    // The axes of a table's image are no concern of the table's reader.
    boolean axesOfImage =
        (labelstack || walls().needsImage()) && pathOrNull(image) != null && !input().isImage();
    // For centers within walls, the diameter is the particles' own, and serves no detector.
    boolean ofSpheres = walls().isGiven() && !input().isImage();
    VoronoiRun.Options options =
        new VoronoiRun.Options(
            commonOptions(
                axesOfImage ? reading.withoutAxes() : reading,
                ofSpheres ? detection("") : detection(),
                frontend),
            chosen(Weighting.class, weighted),
            VoronoiRun.parseRadius(radius),
            new CellFiles.Wanted(meshes, labelstack),
            pathOrNull(image),
            reading.axes(),
            ofSpheres ? OptionValues.length("diameter", diameter()) : Double.NaN);
    if (OptionValues.isGiven(order)) {
      atOrders(options, frontend);
      return;
    }
    runAndShow(
        space().isFlatManifold()
            ? new FlatVoronoiRun(options, frontend)
            : new VoronoiRun(options, frontend),
        frontend,
        found -> {
          cells = frontend.forScript(found.cells());
          contacts = frontend.forScript(found.contacts());
        });
  }

  private void atOrders(VoronoiRun.Options options, Frontend frontend) {
    int highest = (int) OptionValues.whole("order", order, 1, PersistenceRun.HIGHEST_ORDER);
    boolean shown = viewer && frontend.hasWindows();
    runAndShow(
        new OrderVoronoiRun(options, highest, shown, frontend),
        frontend,
        found -> {
          cells = frontend.forScript(found.cells());
          zones = frontend.forScript(found.zones());
          if (shown) {
            OrderView.show(found, frontend);
          }
        });
  }
}
