package medusa.commands;

import medusa.commands.options.Option;
import medusa.imagej.Frontend;
import medusa.pipeline.OptionValues;
import medusa.pipeline.input.BoxOption;
import medusa.pipeline.input.LinkingStep;
import medusa.pipeline.tracks.LinkRun;
import medusa.tracking.linking.LinkOptions;
import org.scijava.ItemVisibility;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** From centers to tracks. */
@Plugin(
    type = Command.class,
    name = "link",
    description = "Links centers from frame to frame into tracks, with gaps and divisions.",
    headless = true,
    attrs = {
      @Attr(name = Option.FIRST, value = "source input distance divisions output"),
      @Attr(name = Option.HELP, value = "commands#link")
    },
    menu = {
      @Menu(label = "Plugins"),
      @Menu(label = "Medusa"),
      @Menu(label = "Link Cell Centers...", weight = 12)
    })
public final class LinkCommand extends TracksCommand {
  @Parameter(
      label = "Periodic box",
      description = Descriptions.BOX,
      required = false,
      persist = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "Lx,Ly,Lz"))
  private String box = OptionValues.AUTO;

  @Parameter(
      label = "Periodic axes",
      description = Descriptions.PERIODIC,
      required = false,
      persist = false,
      attrs = {
        @Attr(name = Option.AFTER, value = "box"),
        @Attr(name = Option.PLACEHOLDER, value = "AXES")
      })
  private String periodic = OptionValues.AUTO;

  @Parameter(
      label = "Longest step",
      description = Descriptions.DISTANCE,
      required = false,
      attrs = {
        @Attr(name = Option.GROUP, value = Option.LINKING),
        @Attr(name = Option.PLACEHOLDER, value = "D"),
        @Attr(name = Option.LENGTH)
      })
  private String distance = OptionValues.AUTO;

  @Parameter(
      label = "Most missed frames",
      description = Descriptions.GAP,
      required = false,
      attrs = {
        @Attr(name = Option.GROUP, value = Option.LINKING),
        @Attr(name = Option.PLACEHOLDER, value = "N")
      })
  private String gap = String.valueOf(LinkOptions.DEFAULTS.gap());

  @Parameter(
      label = "Cells may divide",
      description = Descriptions.DIVISIONS,
      attrs = @Attr(name = Option.GROUP, value = Option.LINKING))
  private boolean divisions = true;

  @Parameter(
      label = "Correct for drift",
      description = Descriptions.DRIFT,
      attrs = @Attr(name = Option.GROUP, value = Option.LINKING))
  private boolean drift = true;

  @Parameter(
      label = "Threads",
      description = Descriptions.THREADS,
      required = false,
      persist = false,
      visibility = ItemVisibility.INVISIBLE,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "N"))
  private String threads = OptionValues.AUTO;

  @Override
  void execute(Frontend frontend) {
    LinkingStep linking =
        LinkingStep.parse(
            distance,
            gap,
            divisions,
            drift,
            OptionValues.threads(threads, frontend.defaultThreads()));
    LinkRun.Options options =
        new LinkRun.Options(linking, new BoxOption(box, periodic), files(frontend));
    LinkRun.run(options, frontend).ifPresent(linked -> present(linked, frontend));
  }
}
