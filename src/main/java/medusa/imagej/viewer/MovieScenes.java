package medusa.imagej.viewer;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.imagej.viewer.ViewState.Switch;
import medusa.space.BoundingBox;
import medusa.space.Vector3;
import medusa.spacetime.ComplexReplay;
import medusa.spacetime.Snapshot;
import medusa.spacetime.Snapshot.Cell;
import medusa.spacetime.solid.CutAway;
import medusa.spacetime.solid.FramePositions;
import medusa.spacetime.solid.MedusaSolid;
import medusa.spacetime.solid.Slab;
import medusa.voronoi.Balls;
import medusa.work.BadInputException;
import medusa.work.Progress;
import medusa.work.Words;

/**
 * Makes the pictures of a movie, as a tissue or as a medusa, and chooses the first view of each.
 * For one thread.
 */
final class MovieScenes {
  /** Above this, Voronoi cells take too long to be the first picture. */
  private static final int MOST_CELLS_AT_FIRST = 10_000;

  /** More translucent cells add up to a fog. */
  private static final int MOST_TRANSLUCENT_CELLS = 500;

  /** In percent. A shallower cut opens nothing. */
  private static final int LEAST_USEFUL_CUT = 20;

  private final ComplexReplay replay;
  private final FramePositions framePositions;
  private final TypeRows rows;
  private final CameraFraming framing;
  private final TissueScene tissue;
  private Slab slab;
  private MedusaScene medusa;

  MovieScenes(ComplexReplay replay) {
    if (replay.trajectories().count() == 0) {
      throw new BadInputException(
          "No spot is linked to another, so the 3D Viewer has no cells to show.");
    }
    this.replay = replay;
    framePositions = new FramePositions(replay.frames());
    rows = new TypeRows(replay.tracks());
    framing = CameraFraming.of(replay);
    tissue = new TissueScene(replay, rows, framing);
  }

  ComplexReplay replay() {
    return replay;
  }

  FramePositions framePositions() {
    return framePositions;
  }

  TypeRows rows() {
    return rows;
  }

  BoundingBox bounds() {
    return framing.box();
  }

  List<Vector3> outline() {
    return framing.outline();
  }

  boolean isFlat() {
    return replay.flatAxis() != Balls.IN_SPACE;
  }

  /** A tissue of several types is cut open, since one of them may be hidden in another. */
  ViewState firstTissue(ViewOptions options, boolean hasImage) {
    CutAway cut = options.medusa() ? null : options.cutOrNull();
    if (cut == null) {
      cut = isFlat() || rows.between() < 2 ? CutAway.NONE : harmlessCut();
    }
    cut = cut.axis() == replay.flatAxis() ? noCutBeside(cut.axis()) : cut;
    Set<Layer> layers = options.layersOrNull();
    ViewState view =
        layers == null ? defaultView(cut, hasImage) : ViewState.of(layers, rows, cut, null);
    return view.withImage(hasImage && (layers == null || view.image()));
  }

  /** The deepest cut, up to the middle, that leaves half of each type or more in every frame. */
  private CutAway harmlessCut() {
    int percent = 50;
    for (int frame : replay.frames()) {
      List<Cell> cells =
          replay.cells(frame).stream().sorted(Comparator.comparingDouble(Cell::z)).toList();
      Map<String, List<Integer>> ranks =
          IntStream.range(0, cells.size())
              .boxed()
              .collect(Collectors.groupingBy(rank -> cells.get(rank).type()));
      for (List<Integer> own : ranks.values()) {
        percent = Math.min(percent, 100 * own.get(own.size() / 2) / cells.size());
      }
    }
    return percent < LEAST_USEFUL_CUT ? CutAway.NONE : new CutAway(2, percent / 5 * 5);
  }

  /** What the picture leaves out, or how to read it. */
  String describe(ViewState view) {
    if (view.slabOrNull() == null) {
      return view.cut().percent() == 0
          ? ""
          : "%s%% of the cells are cut away.".formatted(Words.rounded(view.cut().percent()));
    }
    double last = framePositions.time(framePositions.lastPosition(), 1);
    return "Time runs upward, %s. The white frame marks the present."
        .formatted(replay.tracks().time().span(framePositions.time(0, 1), last));
  }

  /** Solid cells would hide an image. With one, only the innermost of several types is solid. */
  private ViewState defaultView(CutAway cut, boolean hasImage) {
    if (tissue.mostCells() > MOST_CELLS_AT_FIRST) {
      return ViewState.of(EnumSet.of(Layer.CENTERS), rows, cut, null);
    }
    if (!hasImage || isFlat()) {
      return ViewState.of(EnumSet.of(Layer.CELLS), rows, cut, null);
    }
    boolean few = tissue.mostCells() <= MOST_TRANSLUCENT_CELLS;
    Set<Layer> layers = few ? EnumSet.of(Layer.CENTERS, Layer.CELLS) : EnumSet.of(Layer.CENTERS);
    ViewState view = ViewState.of(layers, rows, cut, null);
    if (rows.between() < 2) {
      return view;
    }
    int core = innermostRow();
    return view.with(List.of(new Switch(core, Layer.CENTERS)), false)
        .with(List.of(new Switch(core, Layer.CELLS)), true);
  }

  /**
   * The row of the type whose cells lie nearest to the tissue's middle in the last frame, on
   * average.
   */
  private int innermostRow() {
    List<Cell> cells = replay.cells(framePositions.time(framePositions.lastPosition(), 1));
    Vector3 middle = Vector3.mean(cells.stream().map(Snapshot.Cell::center).toList());
    Map<Integer, Double> distances =
        cells.stream()
            .collect(
                Collectors.groupingBy(
                    cell -> rows.of(cell.type()),
                    Collectors.averagingDouble(cell -> cell.center().minus(middle).length())));
    return distances.keySet().stream().min(Comparator.comparing(distances::get)).orElse(0);
  }

  private static CutAway noCutBeside(int axis) {
    return new CutAway(axis == 0 ? 1 : 0, 0);
  }

  /** What lies between the types starts switched off, so that gaps set them apart. */
  ViewState firstMedusa(ViewOptions options) {
    Slab chosen =
        options.slabOrNull() == null || isFlat() ? Slab.usual(replay) : options.slabOrNull();
    CutAway cut = options.medusa() ? options.cutOrNull() : null;
    cut = cut == null || cut.percent() == 0 ? noCutBeside(chosen.axis()) : cut;
    return ViewState.of(EnumSet.of(Layer.TRACKS, Layer.COMPLEX), rows, cut, chosen)
        .with(List.of(new Switch(rows.between(), Layer.COMPLEX)), false);
  }

  /** The first picture of a slab computes its medusa, which may take long. */
  ScenePicture picture(Focus.State state, ViewState view, Progress progress) {
    Focus.State within =
        new Focus.State(
            framePositions.within(state.time()),
            state.light(),
            state.selected(),
            state.colorsOrNull());
    if (view.slabOrNull() == null) {
      return tissue.picture(within, view);
    }
    if (medusa == null || !view.slabOrNull().equals(slab)) {
      medusa = null;
      slab = view.slabOrNull();
      medusa = new MedusaScene(MedusaSolid.of(replay, slab, progress), rows);
    }
    return medusa.picture(within, view, progress);
  }
}
