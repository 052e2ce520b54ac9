package medusa.pipeline.pointset;

import java.nio.file.Path;
import medusa.pipeline.OptionValues;
import medusa.pipeline.input.Input;
import medusa.pipeline.input.InputOptions;
import medusa.work.Internal;

/**
 * What all jobs on point sets share.
 *
 * @param dimension 2 or 3, or 0 to leave it to the input
 * @param folder null if the tables are only returned
 */
@Internal
public record PointSetOptions(
    Input input, InputOptions movie, int dimension, Path folder, Container container) {
  /** Without walls. */
  public PointSetOptions(Input input, InputOptions movie, int dimension, Path folder) {
    this(input, movie, dimension, folder, Container.NONE);
  }

  /** For a summary. */
  String describeDimension() {
    return dimension == 0 ? OptionValues.AUTO : String.valueOf(dimension);
  }
}
