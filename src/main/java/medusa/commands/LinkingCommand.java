package medusa.commands;

import medusa.tracking.linking.LinkOptions;
import medusa.work.Internal;
import org.scijava.ItemVisibility;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;

/**
 * A command that can link centers into tracks. {@link Linking} and {@link BoxOption} read these
 * options.
 */
@Internal
public abstract class LinkingCommand extends TracksCommand {
  @Parameter(
      label = "Periodic box",
      description =
          "Makes space periodic: the lengths of the box, or its edges' vectors one after another,"
              + " or a file of boxes. With auto, the input's own box is used, and with none it is"
              + " ignored.",
      required = false,
      persist = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "Lx,Ly,Lz"))
  private String box = Numbers.AUTO;

  @Parameter(
      label = "Periodic axes",
      description =
          "The axes along which space repeats, such as xy for a slab. With auto, those that the"
              + " input states, or all of a given box.",
      required = false,
      persist = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "AXES"))
  private String periodic = Numbers.AUTO;

  @Parameter(
      label = "Longest step",
      description =
          "In linking, the farthest that a cell moves from one frame to the next, apart from"
              + " drift. With auto, it follows the data.",
      required = false,
      attrs = {@Attr(name = Option.PLACEHOLDER, value = "D"), @Attr(name = Option.LENGTH)})
  private String distance = Numbers.AUTO;

  @Parameter(
      label = "Most missed frames",
      description = "In linking, the most frames in a row in which a cell may be missed.",
      required = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "N"))
  private String gap = String.valueOf(LinkOptions.DEFAULTS.gap());

  @Parameter(
      label = "Cells may divide",
      description = "In linking, lets a cell have two daughters.")
  private boolean divisions = true;

  @Parameter(
      label = "Correct for drift",
      description = "In linking, allows for the movement that neighbors share.")
  private boolean drift = true;

  @Parameter(
      label = "Threads",
      description = Descriptions.THREADS,
      required = false,
      persist = false,
      visibility = ItemVisibility.INVISIBLE,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "N"))
  private String threads = Numbers.AUTO;

  LinkingCommand() {}
}
