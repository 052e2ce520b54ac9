package medusa.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.kinetic.Trajectories;
import medusa.kinetic.Trajectory;
import medusa.space.BoxFaces;
import medusa.space.BoxOutline;
import medusa.space.Deformation;
import medusa.space.Lattice;
import medusa.space.MovingLattice;
import medusa.spacetime.Medusa;
import medusa.work.Quantile;

/**
 * The cells' places as {@code movie.js} reads them: rounded to a grid around the movie's middle,
 * whose spacing is called the step.
 */
final class MovieData {
  /** Cells are drawn small where there are many, so coarser steps do not show. */
  private static final int MANY_CELLS = 2_000;

  private static final double MOST_STEPS = 1e12;

  private final Medusa medusa;
  private final PlayerSample sample;
  private final List<Trajectory> cells;
  private final double[] middle = new double[3];

  private final int[] axes;
  private final int[] times;
  private final double[] usualBalls;
  private final double step;

  /** Those of the periodic box at all times. None in open space. */
  private final List<double[]> corners;

  MovieData(Medusa medusa, PlayerSample sample) {
    this.medusa = medusa;
    this.sample = sample;
    Trajectories all = medusa.trajectories();
    cells = Arrays.stream(sample.cells()).mapToObj(all::get).toList();
    times = IntStream.range(0, all.frameCount()).map(all::frameNumber).toArray();
    usualBalls = Arrays.stream(times).mapToDouble(medusa.triangulator()::usualBall).toArray();
    List<DoubleSummaryStatistics> ranges =
        Stream.generate(DoubleSummaryStatistics::new).limit(3).toList();
    corners = medusa.lattice().isPeriodic() ? all.boxCorners() : List.of();
    for (double[] places :
        corners.isEmpty() ? cells.stream().map(Trajectory::centers).toList() : corners) {
      for (int at = 0; at < places.length; at++) {
        ranges.get(at % 3).accept(places[at]);
      }
    }
    Arrays.setAll(middle, axis -> (ranges.get(axis).getMin() + ranges.get(axis).getMax()) / 2);
    double[] extents = ranges.stream().mapToDouble(r -> r.getMax() - r.getMin()).toArray();
    axes = axesOf(medusa);
    step =
        Math.max(
            Arrays.stream(usualBalls).min().orElseThrow() / (cells.size() > MANY_CELLS ? 24 : 200),
            Arrays.stream(extents).max().orElseThrow() / MOST_STEPS);
  }

  /** The axes to the right, downward and into the picture, where a flat movie is constant. */
  static int[] axesOf(Medusa medusa) {
    boolean level = medusa.dimension() == 3 || isConstant(medusa.trajectories(), 2);
    int last = level ? 2 : isConstant(medusa.trajectories(), 1) ? 1 : 0;
    return new int[] {last == 0 ? 1 : 0, last == 2 ? 1 : 2, last};
  }

  private static boolean isConstant(Trajectories all, int axis) {
    double first = all.get(0).centers()[axis];
    return !all.lattice().leavesPlane(axis)
        && IntStream.range(0, all.count())
            .mapToObj(cell -> all.get(cell).centers())
            .allMatch(
                centers ->
                    IntStream.range(0, centers.length / 3)
                        .allMatch(at -> centers[3 * at + axis] == first));
  }

  /** The letters of the axes along which the cells spread. */
  String axes() {
    StringBuilder letters = new StringBuilder();
    Arrays.stream(axes, 0, medusa.dimension()).forEach(axis -> letters.append("xyz".charAt(axis)));
    return letters.toString();
  }

  /** The types are those that the player lists, with their numbers. */
  Map<String, Object> json(Map<String, Integer> types) {
    PackedNumbers facts = new PackedNumbers();
    PackedNumbers places = new PackedNumbers();
    double reach = 0;
    for (Trajectory cell : cells) {
      facts.add(types.get(cell.type())).add(cell.firstFrame()).add(cell.lastFrame());
      facts.add(cell.borrows() ? 1 : 0);
      reach = Math.max(reach, addPlaces(cell, places));
    }
    // The few large cells of an early embryo would leave the rest of the movie small.
    double medianRadius = Quantile.upperMedian(usualBalls);
    Map<String, Object> json = new HashMap<>();
    if (medusa.trajectories().isWeighted()) {
      json.put("sizes", sizes());
    }
    if (!corners.isEmpty()) {
      json.put("box", box(medusa.lattice()));
      if (medusa.trajectories().boxes().changes()) {
        json.put("boxes", laterBoxes());
      }
      reach = corners.stream().mapToDouble(at -> length(fromMiddle(at))).max().orElseThrow();
    }
    json.putAll(
        Map.of(
            "times",
            Arrays.stream(times).boxed().toList(),
            "radii",
            Arrays.stream(times).mapToObj(time -> (float) inSteps(medusa.radius(time))).toList(),
            "reach",
            reach + inSteps(medianRadius),
            "step",
            step,
            "stride",
            sample.stride(),
            "names",
            cells.stream().map(Trajectory::track).toList(),
            "cells",
            facts.toString(),
            "places",
            places.toString()));
    return json;
  }

  /** The cells' own radii, in the frames in which they have a place. */
  private String sizes() {
    PackedNumbers sizes = new PackedNumbers();
    for (Trajectory cell : cells) {
      long before = 0;
      for (int frame : keyFrames(cell)) {
        long size = Math.round(inSteps(cell.radius(frame, 0)));
        sizes.add(size - before);
        before = size;
      }
    }
    return sizes.toString();
  }

  private int[] keyFrames(Trajectory cell) {
    return IntStream.rangeClosed(cell.firstFrame(), cell.lastFrame())
        .filter(
            frame ->
                frame == cell.firstFrame()
                    || frame == cell.lastFrame()
                    || frame % sample.stride() == 0)
        .toArray();
  }

  /** For each step, the box that it ends with and, if that then flips, the next step's. */
  private List<List<Map<String, Object>>> laterBoxes() {
    MovingLattice boxes = medusa.trajectories().boxes();
    List<List<Map<String, Object>>> later = new ArrayList<>();
    for (int frame = 1; frame < times.length; frame++) {
      Deformation step = boxes.deformation(frame - 1);
      Map<String, Object> own = box(boxes.at(times[frame]));
      later.add(step.flips() ? List.of(box(step.unflipped()), own) : List.of(own));
    }
    return later;
  }

  /** As {@code box.js} reads it. */
  private Map<String, Object> box(Lattice lattice) {
    BoxOutline outline = medusa.trajectories().outline().of(lattice);
    BoxFaces faces = new BoxFaces(lattice);
    List<Integer> edges = IntStream.range(0, lattice.rank()).boxed().toList();
    return Map.of(
        "origin", fromMiddle(lattice.origin()),
        "edges", edges.stream().map(i -> turned(lattice.edge(i), 1 / step)).toList(),
        "duals", edges.stream().map(i -> turned(faces.dual(i), step)).toList(),
        "lines",
            outline.edges().stream()
                .map(
                    ends ->
                        Arrays.stream(ends)
                            .flatMap(end -> fromMiddle(end).stream())
                            .map(Double::floatValue)
                            .toList())
                .toList());
  }

  private List<Double> turned(double[] vector, double factor) {
    return Arrays.stream(axes).mapToObj(axis -> factor * vector[axis]).toList();
  }

  private List<Double> fromMiddle(double[] place) {
    return Arrays.stream(axes).mapToObj(axis -> (place[axis] - middle[axis]) / step).toList();
  }

  private static double length(List<Double> vector) {
    return Math.sqrt(vector.stream().mapToDouble(x -> x * x).sum());
  }

  private double inSteps(double radius) {
    return Math.min(radius / step, MOST_STEPS);
  }

  /** Returns how many steps the cell gets from the middle. */
  private double addPlaces(Trajectory cell, PackedNumbers places) {
    long[] before = new long[3];
    double reach = 0;
    for (int frame : keyFrames(cell)) {
      double squared = 0;
      for (int i = 0; i < 3; i++) {
        long place = Math.round((cell.coordinate(frame, 0, axes[i]) - middle[axes[i]]) / step);
        places.add(place - before[i]);
        before[i] = place;
        squared += (double) place * place;
      }
      reach = Math.max(reach, Math.sqrt(squared));
    }
    return reach;
  }
}
