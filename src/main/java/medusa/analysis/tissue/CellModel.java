package medusa.analysis.tissue;

import java.util.Optional;
import medusa.analysis.Finding;
import medusa.analysis.FindingKind;
import medusa.kinetic.Radius;
import medusa.labels.LabelShapes;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;

/**
 * The balls that stand for a movie's cells.
 *
 * @param tracks as they are to be followed. If the radius is weighted, their radii are the model's,
 *     and not the input's.
 * @param words what the balls are, as in "equal balls of a given radius"
 * @param finding says which model was used, and why
 * @param inputVolumes whether the input's sizes are those of whole cells. Their volumes are then
 *     told, since the grown ball of an outer cell reaches far beyond the specimen.
 * @param shapes empty if the cells' shapes and contacts are those of the balls
 * @param layer empty unless the cells form one
 */
@Internal
public record CellModel(
    Tracks tracks,
    Radius radius,
    String words,
    Finding finding,
    boolean inputVolumes,
    Optional<ShapeSource> shapes,
    Optional<SingleLayer> layer) {
  /** The number of threads never changes the result. */
  public static CellModel of(Tracks tracks, ModelChoice choice, int threads, Progress progress) {
    if (choice.inputSizes() && !tracks.hasRadii()) {
      throw new BadInputException(
          "--weighted true: the input has no sizes. Name their column with --columns radius:NAME,"
              + " or leave the option out.");
    }
    CellModel balls =
        choice
            .radius()
            .map(radius -> given(tracks, radius))
            .orElseGet(
                () ->
                    Turning.removedFrom(
                        new TissueFit(tracks, threads, progress).model(choice.inputSizes())));
    return balls.inLayer(choice, progress);
  }

  /**
   * With the layer, if there is one. Cells that have no shapes of their own are then measured
   * within it.
   */
  private CellModel inLayer(ModelChoice choice, Progress progress) {
    Optional<SingleLayer> found = SingleLayer.of(tracks, choice.layer(), progress);
    Optional<ShapeSource> source =
        shapes.or(() -> found.filter(SingleLayer::inSpace).map(inSpace -> LayerShapes.WITHIN));
    return new CellModel(
        tracks, radius, words, finding, inputVolumes && source.isEmpty(), source, found);
  }

  /**
   * For an input that may be a segmentation of whole cells, whose shapes are kept unless an option
   * asks for balls.
   */
  public static CellModel of(
      Tracks tracks,
      Optional<LabelShapes> labels,
      ModelChoice choice,
      int threads,
      Progress progress) {
    return labels.isPresent() && choice.radius().isEmpty() && !choice.inputSizes()
        ? Turning.removedFrom(LabelFit.model(tracks, labels.get(), threads, progress))
            .inLayer(choice, progress)
        : of(tracks, choice, threads, progress);
  }

  /** The balls of particles, whose cavities are the pores. Particles form no curved layer. */
  public static CellModel ofGrains(
      Tracks tracks, Radius radius, ModelChoice choice, Progress progress) {
    String words =
        (radius.isWeighted() ? "balls" : "equal balls") + " that are grown to close narrow pores";
    String sentence =
        "For pores, neighbors and barcodes, the particles are taken as " + words + ".";
    Finding finding = Finding.of(FindingKind.CELL_MODEL, sentence);
    CellModel balls =
        Turning.removedFrom(
            new CellModel(
                tracks, radius, words, finding, false, Optional.empty(), Optional.empty()));
    return choice.layer().isPresent() ? balls.inLayer(choice, progress) : balls;
  }

  /** Empty unless the measures are of the labels' own shapes. */
  public Optional<LabelShapes> labels() {
    return shapes
        .filter(LabelSource.class::isInstance)
        .map(source -> ((LabelSource) source).labels());
  }

  private static CellModel given(Tracks tracks, Radius radius) {
    String words =
        radius.isWeighted()
            ? "balls of the input's radii, with a given common radius"
            : radius == Radius.followingSpacing()
                ? "equal balls that follow the spacing"
                : "equal balls of a given radius";
    return explained(tracks, radius, words, ", as the options ask");
  }

  /** The reason follows the words, in the same sentence. */
  static CellModel explained(Tracks tracks, Radius radius, String words, String reason) {
    return new CellModel(
        tracks,
        radius,
        words,
        Finding.of(FindingKind.CELL_MODEL, "The cells are taken as " + words + reason + "."),
        false,
        Optional.empty(),
        Optional.empty());
  }

  /** The same balls for the medusa, with other shapes for the measures. */
  public CellModel withShapes(ShapeSource source) {
    return new CellModel(tracks, radius, words, finding, false, Optional.of(source), layer);
  }

  CellModel withInputVolumes() {
    return new CellModel(tracks, radius, words, finding, true, shapes, layer);
  }

  /** Whether the cells form one layer that is not the plane of a flat movie. */
  public boolean isLayerInSpace() {
    return layer.filter(SingleLayer::inSpace).isPresent();
  }

  /**
   * Whether the test against chance rests on labels alone. The free edge of a layer is that of its
   * balls.
   */
  public boolean isTestedOnLabels() {
    return labels().isPresent() && !isLayerInSpace();
  }

  /** Whether the cells are labels with no background around them in a frame. */
  public boolean fillsImage(int frame) {
    return isTestedOnLabels() && !labels().orElseThrow().hasOpenSpace(frame);
  }

  public boolean isClosedLayer() {
    return layer.filter(SingleLayer::closed).isPresent();
  }

  /** Says that the cells form one layer, and what follows from that. */
  public Optional<Finding> layerFinding() {
    String consequence =
        measuredDimension(3) == 2
            ? "So they are measured within it: a cell's volume is its area, and the area of a"
                + " contact is a length."
            : "So engulfment and the enclosed cells are those within it.";
    return layer.map(
        found -> found.inSpace() ? found.finding().followedBy(consequence) : found.finding());
  }

  /** That of the volumes and areas, in a movie of the given dimension. */
  public int measuredDimension(int ofMovie) {
    return shapes.map(ShapeSource::dimension).orElse(ofMovie);
  }
}
