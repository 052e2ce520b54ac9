package medusa.commands;

import ij.ImagePlus;
import ij.measure.ResultsTable;
import java.util.List;
import medusa.commands.options.Option;
import medusa.commands.options.Reworded;
import medusa.highdim.Coordinates;
import medusa.imagej.ActiveImage;
import medusa.imagej.Frontend;
import medusa.imagej.ShellView;
import medusa.pipeline.OptionValues;
import medusa.pipeline.pointset.AnyDimensionRun;
import medusa.pipeline.pointset.DelaunayRun;
import medusa.pipeline.pointset.DoubleTorusRun;
import medusa.pipeline.pointset.FlatDelaunayRun;
import medusa.pipeline.pointset.PointSpace;
import medusa.pipeline.pointset.ShellDelaunayRun;
import medusa.pipeline.pointset.Weighting;
import medusa.results.Table;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** From centers to their triangulation. */
@Plugin(
    type = Command.class,
    name = "delaunay",
    description =
        "Finds the Delaunay triangulation of each frame's centers, or the weighted one of"
            + " particles with radii.",
    headless = true,
    attrs = {
      @Attr(name = Option.FIRST, value = "source input diameter radius weighted simplices output"),
      @Attr(name = Option.HELP, value = "delaunay")
    },
    menu = {
      @Menu(label = "Plugins"),
      @Menu(label = "Medusa"),
      @Menu(label = "Triangulate Particles...", weight = 13.5)
    })
@Reworded(option = "dimension", description = Descriptions.ANY_DIMENSION, placeholder = "N")
public final class DelaunayCommand extends PointSetCommand {
  @Parameter(
      label = "Weighted by radii",
      description = Descriptions.WEIGHTED,
      choices = {OptionValues.AUTO, "true", "false"},
      attrs = @Attr(name = Option.PLACEHOLDER, value = "true|false"))
  private String weighted = OptionValues.AUTO;

  @Parameter(
      label = "Alpha radius (optional)",
      description =
          "Keeps only the alpha complex of balls of this radius. With weights, 0 stands for the"
              + " particles as they are.",
      required = false,
      attrs = {@Attr(name = Option.PLACEHOLDER, value = "R"), @Attr(name = Option.LENGTH)})
  private String radius = "";

  @Parameter(
      label = "List the simplices",
      description = "Lists every vertex, edge, triangle and tetrahedron, and not only counts them.")
  private boolean simplices = true;

  @Parameter(
      label = "Space",
      description =
          Descriptions.SPACE
              + " Macros and the shell also take klein, a space group such as P21, and"
              + " double-torus.",
      choices = {"ordinary", "sphere", "axes"},
      persist = false,
      attrs = {
        @Attr(name = Option.PLACEHOLDER, value = "SPACE"),
        @Attr(name = Option.HIDDEN_CHOICE, value = Option.ANY)
      })
  private String space = "ordinary";

  @Parameter(type = ItemIO.OUTPUT, description = "The numbers of simplices in each frame.")
  private ResultsTable frames;

  @Parameter(type = ItemIO.OUTPUT, description = "The simplices, if they are listed.")
  private ResultsTable complex;

  @Override
  PointSpace space() {
    return PointSpace.parse(space, "delaunay");
  }

  @Override
  int highestDimension() {
    return Coordinates.HIGHEST_DIMENSION;
  }

  @Override
  void execute(Frontend frontend) {
    if (space().isRound()) {
      onSphere(frontend);
    } else if (space() == PointSpace.DOUBLE_TORUS) {
      onDoubleTorus(frontend);
    } else {
      inFlatSpace(frontend);
    }
  }

  private DelaunayRun.Options options(Frontend frontend) {
    return new DelaunayRun.Options(
        commonOptions(frontend),
        chosen(Weighting.class, weighted),
        OptionValues.number("radius", radius),
        simplices);
  }

  private void inFlatSpace(Frontend frontend) {
    DelaunayRun.Options options = options(frontend);
    if (options.common().dimension() > 3) {
      List<Table> tables = AnyDimensionRun.delaunay(options, frontend);
      frontend.show(tables);
      frames = frontend.forScript(tables.get(1));
      complex = simplices ? frontend.forScript(tables.get(2)) : null;
      return;
    }
    runAndShow(
        space().isFlatManifold()
            ? new FlatDelaunayRun(options, frontend)
            : new DelaunayRun(options, frontend),
        frontend,
        found -> {
          frames = frontend.forScript(found.frames());
          complex = found.simplices().map(frontend::forScript).orElse(null);
        });
  }

  private void onDoubleTorus(Frontend frontend) {
    runAndShow(
        new DoubleTorusRun(options(frontend), frontend),
        frontend,
        found -> {
          frames = frontend.forScript(found.frames());
          complex = found.simplices().map(frontend::forScript).orElse(null);
          if (frontend.hasWindows()) {
            ActiveImage.showAsPlot(
                new ImagePlus("Medusa double torus", found.picture().get().image()));
          }
        });
  }

  private void onSphere(Frontend frontend) {
    runAndShow(
        new ShellDelaunayRun(options(frontend), frontend),
        frontend,
        found -> {
          frames = frontend.forScript(found.frames());
          complex = found.simplices().map(frontend::forScript).orElse(null);
          if (isFromDialog()) {
            ShellView.showAxes(found.shells(), frontend);
          }
        });
  }
}
