package medusa.commands;

import ij.measure.ResultsTable;
import medusa.work.Internal;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** From centers to the diagrams of their covers. {@link PersistenceRun} reads these options. */
@Internal
@Plugin(
    type = Command.class,
    name = "persistence",
    description =
        "Finds when components, tunnels and cavities appear and vanish in the space that at least"
            + " k growing balls cover.",
    headless = true,
    attrs = {
      @Attr(name = Option.FIRST, value = "source input diameter order limit depth shape output"),
      @Attr(name = Option.HELP, value = "persistence"),
      @Attr(name = Option.LABEL_OF + "diameter", value = "Particle diameter")
    },
    menu = {
      @Menu(label = "Plugins"),
      @Menu(label = "Medusa"),
      @Menu(label = "Multi-Cover Persistence...", weight = 14.2)
    })
public final class PersistenceCommand extends WeightedCommand {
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
      choices = {PersistenceRun.NONE, "order", "degree"},
      attrs = @Attr(name = Option.PLACEHOLDER, value = "order|degree"))
  private String cells = PersistenceRun.NONE;

  @Parameter(
      label = "Save the bifiltration",
      description = "Saves the filtration by radius and order, as firep for RIVET or as scc2020.",
      choices = {PersistenceRun.NONE, "firep", "scc2020"},
      attrs = @Attr(name = Option.PLACEHOLDER, value = "firep|scc2020"))
  private String bifiltration = PersistenceRun.NONE;

  @Parameter(type = ItemIO.OUTPUT, description = "The pairs of each order.")
  private ResultsTable diagram;

  @Parameter(type = ItemIO.OUTPUT, description = "The numbers of cells of each order.")
  private ResultsTable mosaics;

  @Parameter(type = ItemIO.OUTPUT, description = "The pairs in depth, if they were asked for.")
  private ResultsTable deep;

  @Override
  public void execute(Frontend frontend) {
    new PersistenceRun(input(), Given.of(this), folder(), isFromDialog(), frontend).run();
  }
}
