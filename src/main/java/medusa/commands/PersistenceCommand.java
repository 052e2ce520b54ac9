package medusa.commands;

import ij.measure.ResultsTable;
import java.util.List;
import medusa.commands.options.Option;
import medusa.commands.options.Reworded;
import medusa.highdim.Coordinates;
import medusa.imagej.DiagramPlot;
import medusa.imagej.Frontend;
import medusa.imagej.ShapeView;
import medusa.imagej.ShellView;
import medusa.pipeline.OptionValues;
import medusa.pipeline.pointset.AnyDimensionRun;
import medusa.pipeline.pointset.FlatPersistenceRun;
import medusa.pipeline.pointset.PersistenceRun;
import medusa.pipeline.pointset.PointSpace;
import medusa.pipeline.pointset.ShellPersistenceRun;
import medusa.pipeline.pointset.Weighting;
import medusa.results.Table;
import medusa.results.tables.ShellTables.Diagrams;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** From centers to the diagrams of their covers. */
@Plugin(
    type = Command.class,
    name = "persistence",
    description =
        "Finds when components, tunnels and cavities appear and vanish in the space that at least"
            + " k growing balls cover.",
    headless = true,
    attrs = {
      @Attr(name = Option.FIRST, value = "source input diameter order limit depth shape output"),
      @Attr(name = Option.HELP, value = "persistence")
    },
    menu = {
      @Menu(label = "Plugins"),
      @Menu(label = "Medusa"),
      @Menu(label = "Multi-Cover Persistence...", weight = 14.2)
    })
@Reworded(option = "dimension", description = Descriptions.ANY_DIMENSION, placeholder = "N")
public final class PersistenceCommand extends PointSetCommand {
  private static final String NONE = "none";

  @Parameter(
      label = "Weighted by radii",
      description =
          Descriptions.WEIGHTED
              + " Above order 1, auto keeps the balls equal if a radius is given for them, or if a"
              + " particle lies deep inside another.",
      choices = {OptionValues.AUTO, "true", "false"},
      attrs = @Attr(name = Option.PLACEHOLDER, value = "true|false"))
  private String weighted = OptionValues.AUTO;

  @Parameter(
      label = "Highest order",
      description = "Gives the diagrams of the 1-fold to the K-fold cover.",
      attrs = @Attr(name = Option.PLACEHOLDER, value = "K"))
  private String order = "1";

  @Parameter(
      label = "Largest radius (optional)",
      description = "Stops the balls at this radius, which saves much time and memory.",
      required = false,
      attrs = {@Attr(name = Option.PLACEHOLDER, value = "R"), @Attr(name = Option.LENGTH)})
  private String limit = "";

  @Parameter(
      label = "Radius for depth (optional)",
      description = "Also gives the diagram of all orders at this one radius.",
      required = false,
      attrs = {@Attr(name = Option.PLACEHOLDER, value = "R"), @Attr(name = Option.LENGTH)})
  private String depth = "";

  @Parameter(
      label = "Radius to view (optional)",
      description = "Shows the shape of the highest order at this radius in the 3D Viewer.",
      required = false,
      attrs = {
        @Attr(name = Option.PLACEHOLDER, value = "R"),
        @Attr(name = Option.LENGTH),
        @Attr(name = Option.IMAGEJ_ONLY)
      })
  private String shape = "";

  @Parameter(
      label = "Place the pairs",
      description = "Saves where each pair is born and dies, and between which particles.")
  private boolean places;

  @Parameter(
      label = "List the cells",
      description = "Saves each cell of the mosaics of the orders or of the degrees.",
      choices = {NONE, "order", "degree"},
      attrs = @Attr(name = Option.PLACEHOLDER, value = "order|degree"))
  private String cells = NONE;

  @Parameter(
      label = "Save the bifiltration",
      description = "Saves the filtration by radius and order, as firep for RIVET or as scc2020.",
      choices = {NONE, "firep", "scc2020"},
      attrs = @Attr(name = Option.PLACEHOLDER, value = "firep|scc2020"))
  private String bifiltration = NONE;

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

  @Parameter(type = ItemIO.OUTPUT, description = "The pairs of each order.")
  private ResultsTable diagram;

  @Parameter(type = ItemIO.OUTPUT, description = "The numbers of cells of each order.")
  private ResultsTable mosaics;

  @Parameter(type = ItemIO.OUTPUT, description = "The pairs in depth, if they were asked for.")
  private ResultsTable deep;

  @Override
  PointSpace space() {
    return PointSpace.parse(space, "persistence");
  }

  @Override
  int highestDimension() {
    return Coordinates.HIGHEST_DIMENSION;
  }

  @Override
  void execute(Frontend frontend) {
    if (space().isRound()) {
      onSphere(frontend);
    } else {
      inFlatSpace(frontend);
    }
  }

  private PersistenceRun.Options options(Frontend frontend) {
    boolean limited = OptionValues.isGiven(limit) && !limit.strip().equals("inf");
    Weighting weighting = chosen(Weighting.class, weighted);
    return new PersistenceRun.Options(
        commonOptions(frontend),
        weighting,
        OptionValues.isGiven(order)
            ? (int) OptionValues.whole("order", order, 1, PersistenceRun.HIGHEST_ORDER)
            : 1,
        limited ? radius("limit", limit, weighting) : Double.POSITIVE_INFINITY,
        radius("depth", depth, weighting),
        radius("shape", shape, weighting),
        places,
        chosen(PersistenceRun.Mosaics.class, cells),
        chosen(PersistenceRun.BifiltrationFormat.class, bifiltration));
  }

  private void onSphere(Frontend frontend) {
    runAndShow(
        new ShellPersistenceRun(options(frontend), frontend),
        frontend,
        found -> {
          diagram = frontend.forScript(found.diagram());
          mosaics = frontend.forScript(found.mosaics());
          if (isFromDialog()) {
            Diagrams last = found.frames().get(found.frames().size() - 1);
            ShellView.showAxes(found.frames().stream().map(Diagrams::shell).toList(), frontend);
            int order = last.orders().size();
            String name = "order %s, frame %s".formatted(order, last.shell().frame().frame());
            DiagramPlot.of(last.pairs(order), name, 2, found.unit()).show();
          }
        });
  }

  private void inFlatSpace(Frontend frontend) {
    PersistenceRun.Options options = options(frontend);
    if (options.common().dimension() > 3) {
      List<Table> tables = AnyDimensionRun.persistence(options, frontend);
      frontend.show(tables);
      diagram = frontend.forScript(tables.get(1));
      mosaics = frontend.forScript(tables.get(2));
      return;
    }
    runAndShow(
        space().isFlatManifold()
            ? new FlatPersistenceRun(options, frontend)
            : new PersistenceRun(options, frontend),
        frontend,
        found -> {
          present(found, frontend);
          if (!Double.isNaN(options.shape())) {
            ShapeView.show(
                found.particles(), options.order(), options.shape(), threads(frontend), frontend);
          }
        });
  }

  /** With weights it may be 0, which stands for the particles as they are. */
  private static double radius(String option, String text, Weighting weighting) {
    if (weighting != Weighting.TRUE) {
      return OptionValues.length(option, text);
    }
    double radius = OptionValues.number(option, text);
    if (radius < 0) {
      throw OptionValues.refusal(option, "0 or a positive number, such as 7.5, or auto", text);
    }
    return radius;
  }

  private void present(PersistenceRun.Found found, Frontend frontend) {
    diagram = frontend.forScript(found.diagram());
    mosaics = frontend.forScript(found.mosaics());
    deep = found.inDepth().map(frontend::forScript).orElse(null);
    if (isFromDialog()) {
      String unit = found.particles().tracked().tracks().unit();
      DiagramPlot.of(found.covers().get(found.covers().size() - 1), unit).show();
    }
  }
}
