package medusa.analysis.sorting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import medusa.analysis.causes.CauseAccounts;
import medusa.analysis.causes.FrameContacts;
import medusa.analysis.events.NeighborExchanges;
import medusa.analysis.tissue.CellModel;
import medusa.kinetic.Trajectories;
import medusa.persistence.Homology;
import medusa.spacetime.Medusa;
import medusa.tracks.MovieTime;
import medusa.voronoi.CellShapes;
import medusa.voronoi.VoronoiFrame;
import medusa.work.Progress;
import medusa.work.Workers;

/** Measures each frame that holds a spot. */
final class TimelineBuilder {
  private static final String STAGE = "Measuring the cells";

  /**
   * The medusa gives its frames one by one. They are measured in parallel once each thread has this
   * many cells waiting, which bounds the memory.
   */
  private static final int CELLS_PER_THREAD = 30_000;

  /** Each cell of each frame makes about eight rows in the tables of the shapes. */
  private static final int MOST_LISTED_CELLS = 200_000;

  private final Medusa medusa;
  private final CellModel model;
  private final MovieTime time;

  private final int[] typeNumbers;
  private final List<String> names = new ArrayList<>(List.of(SortingResult.ALL));
  private final List<Homology> homology = new ArrayList<>();
  private final List<TimelineRow> rows = new ArrayList<>();
  private final List<PairRow> pairs = new ArrayList<>();
  private final List<ClusterRow> clusterSizes = new ArrayList<>();
  private final List<FrameGeometry> geometries = new ArrayList<>();
  private final List<VoronoiFrame> shapes = new ArrayList<>();
  private final boolean listsCells;

  private record Measured(
      FrameGeometry geometry,
      CellShapes shapes,
      List<TimelineRow> rows,
      List<PairRow> pairs,
      List<ClusterRow> clusterSizes) {}

  private TimelineBuilder(Medusa medusa, CellModel model, boolean thorough) {
    this.medusa = medusa;
    this.model = model;
    listsCells = thorough || cellsInAllFrames(medusa.trajectories()) <= MOST_LISTED_CELLS;
    time = model.tracks().time();
    typeNumbers = medusa.typeNumbers();
    names.addAll(medusa.types());
    homology.add(medusa.homology());
    medusa.types().forEach(type -> homology.add(medusa.homology(type)));
  }

  /**
   * Keeps the geometry of the frames in {@code kept}, for the shuffles, and gives all to the
   * accounts.
   */
  static TimelineBuilder of(
      Medusa medusa,
      CellModel model,
      int[] founders,
      BitSet kept,
      boolean thorough,
      CauseAccounts accounts,
      int threads,
      Progress progress) {
    TimelineBuilder timeline = new TimelineBuilder(medusa, model, thorough);
    int frames = medusa.trajectories().frameCount();
    List<Supplier<FrameGeometry>> waiting = new ArrayList<>();
    long[] cellsWaiting = {0};
    progress.report(STAGE, 0);
    medusa.forEachFrame(
        (frame, cells, edgeEnds) -> {
          waiting.add(
              () -> FrameGeometry.of(medusa, model.shapes(), founders, frame, cells, edgeEnds));
          cellsWaiting[0] += Math.min(cells.length, CELLS_PER_THREAD);
          if (cellsWaiting[0] >= (long) threads * CELLS_PER_THREAD || frame == frames - 1) {
            Workers.map(
                    waiting.size(),
                    threads,
                    progress,
                    (i, own) -> timeline.measure(waiting.get(i).get()))
                .forEach(measured -> timeline.add(measured, kept, accounts));
            waiting.clear();
            cellsWaiting[0] = 0;
            progress.report(STAGE, (frame + 1.0) / frames);
          }
        });
    return timeline;
  }

  private static long cellsInAllFrames(Trajectories all) {
    long cells = 0;
    for (int cell = 0; cell < all.count(); cell++) {
      cells += all.get(cell).centers().length / 3 - (all.get(cell).borrows() ? 1 : 0);
    }
    return cells;
  }

  private void add(Measured measured, BitSet kept, CauseAccounts accounts) {
    FrameGeometry geometry = measured.geometry;
    accounts.add(
        new FrameContacts(
            geometry.frame(),
            geometry.cells(),
            geometry.types(typeNumbers),
            geometry.lineages(),
            geometry.edgeEnds()));
    rows.addAll(measured.rows);
    pairs.addAll(measured.pairs);
    clusterSizes.addAll(measured.clusterSizes);
    if (kept.get(geometry.frame())) {
      geometries.add(geometry);
    }
    if (listsCells) {
      shapes.add(new VoronoiFrame(geometry.balls(), measured.shapes));
    }
  }

  private Measured measure(FrameGeometry geometry) {
    int frame = geometry.frame();
    int number = medusa.trajectories().frameNumber(frame);
    int typeCount = medusa.types().size();
    int[] types = geometry.types(typeNumbers);
    FrameMeasures measures = new FrameMeasures(geometry, types, typeCount);
    double[][] values = measures.of(types);
    CellShapes told = geometry.shapes();
    if (model.inputVolumes()) {
      told = told.withVolumesOf(geometry.balls());
      setVolumes(told.volume(), types, values);
    }
    Tally tally = Tally.of(names.size(), types, geometry.edgeEnds());

    List<TimelineRow> own = new ArrayList<>();
    for (int row = 0; row < names.size(); row++) {

      values[row][Measure.TIME.ordinal()] = time.isKnown() ? time.at(number) : Double.NaN;
      own.add(
          new TimelineRow(
              number,
              names.get(row),
              medusa.radius(number),
              tally.cells[row],
              homology.get(row).betti(1, frame),
              homology.get(row).betti(2, frame),
              tally.contacts[row],
              values[row]));
    }
    return new Measured(
        geometry,
        told,
        own,
        new TypePairs(geometry, types, typeCount).rows(number, medusa.types()),
        sizes(number, types, measures.wholeClusters(), geometry.clusterSizes(types)));
  }

  /** Ratios of volume to surface, such as the domain size, stay those of the shapes. */
  private static void setVolumes(double[] volumes, int[] types, double[][] values) {
    int column = Measure.VOLUME.ordinal();
    Arrays.stream(values).forEach(row -> row[column] = 0);
    for (int cell = 0; cell < types.length; cell++) {
      values[0][column] += volumes[cell];
      if (types[cell] >= 0) {
        values[1 + types[cell]][column] += volumes[cell];
      }
    }
  }

  /** Completes the rows of all frames but the last. */
  void addExchanges(NeighborExchanges exchanges) {
    for (int i = 0; i < rows.size() - names.size(); i++) {
      double[] values = rows.get(i).measures();
      NeighborExchanges.Count count = exchanges.after(i / names.size(), i % names.size());
      values[Measure.CONTACTS_GAINED.ordinal()] = count.gained();
      values[Measure.CONTACTS_LOST.ordinal()] = count.lost();
      values[Measure.EXCHANGE_RATE.ordinal()] = count.rate();
      values[Measure.EXCHANGE_RATE_PER_TIME.ordinal()] =
          time.isKnown() ? time.rate(count.rate()) : Double.NaN;
    }
  }

  private List<ClusterRow> sizes(int number, int[] types, int[] whole, int[] byType) {
    Map<Integer, Map<Integer, Integer>> counts = new TreeMap<>();
    for (int cell = 0; cell < types.length; cell++) {
      if (whole[cell] > 0) {
        counts.computeIfAbsent(0, row -> new TreeMap<>()).merge(whole[cell], 1, Integer::sum);
      }
      if (byType[cell] > 0 && types[cell] >= 0) {
        counts
            .computeIfAbsent(1 + types[cell], row -> new TreeMap<>())
            .merge(byType[cell], 1, Integer::sum);
      }
    }
    List<ClusterRow> sizes = new ArrayList<>();
    counts.forEach(
        (row, bySize) ->
            bySize.forEach(
                (size, count) -> sizes.add(new ClusterRow(number, names.get(row), size, count))));
    return sizes;
  }

  /** Frame by frame, first for all cells and then for each type. */
  List<TimelineRow> rows() {
    return rows;
  }

  /** The rows of all cells, one for each frame. */
  List<TimelineRow> ofAll() {
    return rows.stream().filter(row -> row.type().equals(SortingResult.ALL)).toList();
  }

  List<PairRow> pairs() {
    return pairs;
  }

  List<ClusterRow> clusterSizes() {
    return clusterSizes;
  }

  /** Of all frames, or of none if the movie is too large to list its cells. */
  List<VoronoiFrame> shapes() {
    return shapes;
  }

  /** Of the frames that were to be kept, in order. */
  List<FrameGeometry> geometries() {
    return geometries;
  }

  /** The cells and contacts of all cells at index 0, and then of each type. */
  private record Tally(int[] cells, int[] contacts) {
    static Tally of(int rows, int[] types, int[] edgeEnds) {
      Tally tally = new Tally(new int[rows], new int[rows]);
      for (int type : types) {
        tally.cells[1 + type]++;
      }
      for (int i = 0; i < edgeEnds.length; i += 2) {
        int a = 1 + types[edgeEnds[i]];
        int b = 1 + types[edgeEnds[i + 1]];
        tally.contacts[a]++;
        tally.contacts[b] += a == b ? 0 : 1;
      }
      tally.cells[0] = types.length;
      tally.contacts[0] = edgeEnds.length / 2;
      return tally;
    }
  }
}
