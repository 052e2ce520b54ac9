package medusa.io.image;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import medusa.io.image.LabelCentroids.Centroid;
import medusa.io.lineage.SpotGraph;
import medusa.io.reading.ReadLog;
import medusa.io.reading.SizeKind;
import medusa.tracks.Spot;
import medusa.tracks.SpotRadii;
import medusa.tracks.Track;

/** The cells of one label, frame by frame. Where sisters share the label, they make a lineage. */
final class LabelLineage {
  /** In sums of their radii, no daughter starts farther from her mother. */
  private static final double FARTHEST = 4;

  private final int label;
  private final double[] voxel;
  private final SizeKind kind;
  private final List<Integer> frames = new ArrayList<>();
  private final List<List<Centroid>> cells = new ArrayList<>();

  private record Placed(long id, Spot spot, double radius) {}

  private record Step(Placed from, Placed to, double length) {}

  /** The kind says whether the labels have areas or volumes. */
  LabelLineage(int label, double[] voxel, SizeKind kind) {
    this.label = label;
    this.voxel = voxel;
    this.kind = kind;
  }

  /** The frames come in order. */
  void add(int frame, Centroid cell) {
    if (frames.isEmpty() || frames.get(frames.size() - 1) != frame) {
      frames.add(frame);
      cells.add(new ArrayList<>(1));
    }
    cells.get(cells.size() - 1).add(cell);
  }

  /** A label that is in pieces for one frame only, and whole before and after, is one cell. */
  void mendFlaws() {
    for (int i = 1; i + 1 < cells.size(); i++) {
      List<Centroid> pieces = cells.get(i);
      if (pieces.size() > 1 && cells.get(i - 1).size() == 1 && cells.get(i + 1).size() == 1) {
        long voxels = pieces.stream().mapToLong(Centroid::voxels).sum();
        ToDoubleFunction<ToDoubleFunction<Centroid>> mean =
            axis ->
                pieces.stream().mapToDouble(p -> axis.applyAsDouble(p) * p.voxels()).sum() / voxels;
        cells.set(
            i,
            List.of(
                new Centroid(
                    label,
                    mean.applyAsDouble(Centroid::x),
                    mean.applyAsDouble(Centroid::y),
                    mean.applyAsDouble(Centroid::z),
                    voxels)));
      }
    }
  }

  int label() {
    return label;
  }

  /** The first frame in which the label holds several cells. */
  OptionalInt firstShared() {
    return IntStream.range(0, cells.size())
        .filter(i -> cells.get(i).size() > 1)
        .map(frames::get)
        .findFirst();
  }

  /**
   * The first is named after the label, and the others end in _2, _3 and so on. It enters their
   * radii.
   */
  List<Track> tracks(SpotRadii radii, ReadLog log) {
    SpotGraph graph = new SpotGraph();
    List<Placed> before = List.of();
    long id = 0;
    for (int i = 0; i < cells.size(); i++) {
      List<Placed> now = new ArrayList<>();
      for (Centroid cell : cells.get(i)) {
        Placed placed =
            new Placed(
                id++,
                cell.spot(frames.get(i), voxel),
                kind.scale(voxel) * kind.radius(cell.voxels()));
        radii.put(placed.spot, placed.radius);
        graph.addSpot(placed.id, placed.spot, Integer.toString(label));
        now.add(placed);
      }
      link(before, now, graph);
      before = now;
    }
    return graph.build("", log).list();
  }

  /** The nearest pairs go first. A cell that is left over is a daughter of the nearest before. */
  private static void link(List<Placed> before, List<Placed> now, SpotGraph graph) {
    List<Step> steps = new ArrayList<>();
    for (Placed from : before) {
      now.forEach(
          to -> steps.add(new Step(from, to, Math.sqrt(from.spot.squaredDistance(to.spot)))));
    }
    steps.sort(Comparator.comparingDouble(Step::length));
    Set<Long> linked = new HashSet<>();
    for (Step step : steps) {
      if (!linked.contains(step.from.id) && linked.add(step.to.id)) {
        linked.add(step.from.id);
        graph.addLink(step.from.id, step.to.id);
      }
    }
    for (Step step : steps) {
      if (step.length <= FARTHEST * (step.from.radius + step.to.radius) && linked.add(step.to.id)) {
        graph.addLink(step.from.id, step.to.id);
      }
    }
  }
}
