package medusa.commands;

import medusa.commands.options.Option;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.RowCondition;
import medusa.work.Internal;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;

/** A command that follows the cells of any input through time. */
@Internal
public abstract class MovieCommand extends InputCommand {
  @Parameter(
      label = Descriptions.INTERVAL_LABEL,
      description = Descriptions.INTERVAL,
      required = false,
      persist = false,
      attrs = {
        @Attr(name = Option.GROUP, value = Option.INPUT),
        @Attr(name = Option.AFTER, value = "unit"),
        @Attr(name = Option.PLACEHOLDER, value = "10min")
      })
  private String interval = "";

  @Parameter(
      label = "Marker levels from (optional)",
      description =
          "Columns of numbers, or channels of a stack, whose levels are analyzed as they are,"
              + " without a cutoff: are neighbors more alike than by chance?",
      required = false,
      persist = false,
      attrs = {
        @Attr(name = Option.GROUP, value = Option.INPUT),
        @Attr(name = Option.PLACEHOLDER, value = "COLUMN,...")
      })
  private String marker = "";

  @Parameter(
      label = "Rows where (optional)",
      description = Descriptions.WHERE,
      required = false,
      persist = false,
      attrs = {
        @Attr(name = Option.GROUP, value = Option.SELECTION),
        @Attr(name = Option.PLACEHOLDER, value = "COLUMN=VALUE;...")
      })
  private String where = "";

  MovieCommand() {}

  @Override
  public final ReadOptions reading() {
    return reading(interval, marker).withWhere(RowCondition.parse(where));
  }
}
