package medusa.analysis.tissue;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import medusa.work.Internal;

/**
 * The kind of a cell model, as a summary keeps it. Measures of different kinds are not alike, while
 * sizes and radii that were fitted to each specimen are.
 *
 * @param weighted whether each ball has a radius of its own
 * @param inputVolumes see {@link CellModel#inputVolumes}
 */
@Internal
public record ModelKind(boolean weighted, Shapes shapes, boolean inputVolumes) {
  /** The names of the summary's rows. */
  public static final String BALLS = "balls";

  public static final String SHAPES = "shapes";

  private static final String VOLUMES = "volumes";

  /** What the volumes, areas and contacts of the timeline are measured on. */
  @Internal
  public enum Shapes {
    BALLS,
    LABELS,
    LAYER;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** In a movie of the given dimension. */
  public static ModelKind of(CellModel model, int dimension) {
    Shapes own = model.measuredDimension(dimension) < dimension ? Shapes.LAYER : Shapes.LABELS;
    return new ModelKind(
        model.radius().isWeighted(),
        model.shapes().isEmpty() ? Shapes.BALLS : own,
        model.inputVolumes());
  }

  /** A summary without the rows is of equal balls. */
  public static ModelKind of(Map<String, String> summary) {
    return new ModelKind(
        "weighted".equals(summary.get(BALLS)),
        Stream.of(Shapes.values())
            .filter(shapes -> shapes.label().equals(summary.get(SHAPES)))
            .findAny()
            .orElse(Shapes.BALLS),
        "input".equals(summary.get(VOLUMES)));
  }

  public void addTo(Map<String, Object> summary) {
    summary.put(BALLS, weighted ? "weighted" : "equal");
    summary.put(SHAPES, shapes.label());
    summary.put(VOLUMES, inputVolumes ? "input" : "shapes");
  }

  /** That of the volumes and areas, in a movie of the given dimension. */
  public int measuredDimension(int ofMovie) {
    return shapes == Shapes.LAYER ? ofMovie - 1 : ofMovie;
  }

  public String words() {
    return switch (shapes) {
      case BALLS ->
          inputVolumes
              ? "balls with the input's volumes"
              : weighted ? "balls of unequal size" : "equal balls";
      case LABELS -> "the shapes of labels";
      case LAYER -> weighted ? "a layer of unequal cells" : "a layer of equal cells";
    };
  }
}
