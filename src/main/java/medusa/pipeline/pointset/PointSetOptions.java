package medusa.pipeline.pointset;

import java.nio.file.Path;
import java.util.List;
import medusa.pipeline.ChosenOptions;
import medusa.pipeline.OptionValues;
import medusa.pipeline.input.BoxOption;
import medusa.pipeline.input.Input;
import medusa.pipeline.input.InputOptions;
import medusa.work.Internal;

/**
 * What all jobs on point sets share.
 *
 * @param dimension from 2 on, or 0 to leave it to the input
 * @param folder null if the tables are only returned
 */
@Internal
public record PointSetOptions(
    Input input,
    InputOptions movie,
    int dimension,
    Path folder,
    Container container,
    PointSpace space) {
  /** Refuses what has no meaning in the space. */
  public PointSetOptions {
    if (space != PointSpace.ORDINARY) {
      List<String> ofBox = movie.box().chosen().names();
      space.refuse(
          ChosenOptions.of("walls", container.option().isGiven())
              .and("periodic", ofBox.contains("periodic"))
              .and("box", movie.box().numbers().isPresent() && !space.isFlatManifold())
              .and("box", movie.box().namesFile())
              .and("dimension", dimension != 0 && dimension != space.coordinates()));
    }
  }

  /** In ordinary space. */
  public PointSetOptions(
      Input input, InputOptions movie, int dimension, Path folder, Container container) {
    this(input, movie, dimension, folder, container, PointSpace.ORDINARY);
  }

  /** Without walls. */
  public PointSetOptions(Input input, InputOptions movie, int dimension, Path folder) {
    this(input, movie, dimension, folder, Container.NONE);
  }

  /** For a summary. */
  String describeDimension() {
    return dimension == 0 ? OptionValues.AUTO : String.valueOf(dimension);
  }

  /** How to read. Outside ordinary space the centers stay as they are, whatever box there is. */
  InputOptions toRead() {
    return space == PointSpace.ORDINARY
        ? movie
        : new InputOptions(
            movie.reading(),
            movie.linking(),
            new BoxOption(BoxOption.NONE, ""),
            movie.detection(),
            movie.threads());
  }
}
