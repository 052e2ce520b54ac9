package medusa.commands;

import ij.measure.ResultsTable;
import medusa.commands.options.Option;
import medusa.imagej.Frontend;
import medusa.pipeline.OptionValues;
import medusa.pipeline.pointset.DelaunayRun;
import medusa.pipeline.pointset.Weighting;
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

  @Parameter(type = ItemIO.OUTPUT, description = "The numbers of simplices in each frame.")
  private ResultsTable frames;

  @Parameter(type = ItemIO.OUTPUT, description = "The simplices, if they are listed.")
  private ResultsTable complex;

  @Override
  void execute(Frontend frontend) {
    DelaunayRun.Options options =
        new DelaunayRun.Options(
            commonOptions(frontend),
            chosen(Weighting.class, weighted),
            OptionValues.number("radius", radius),
            simplices);
    runAndShow(
        new DelaunayRun(options, frontend),
        frontend,
        found -> {
          frames = frontend.forScript(found.frames());
          complex = found.simplices().map(frontend::forScript).orElse(null);
        });
  }
}
