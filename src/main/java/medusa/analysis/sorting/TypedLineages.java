package medusa.analysis.sorting;

import gnu.trove.list.array.TIntArrayList;
import gnu.trove.map.TIntIntMap;
import gnu.trove.map.hash.TIntIntHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.kinetic.Trajectories;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Indices;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * Shuffles the types over the lineages that have one. A lineage takes the whole history of types of
 * another, its donor, so that a shuffle keeps what relatives and successive frames have in common.
 * Cells without a type stay without.
 */
final class TypedLineages {
  private static final int VARIES = -1;

  /**
   * The cells of one frame.
   *
   * @param lineages for each cell, or -1 if it has no type
   * @param places where each cell stands among those of its lineage, between 0 and 1
   */
  private record Members(int[] lineages, double[] places) {}

  private final List<Members> members = new ArrayList<>();
  // The number of each lineage, by its founder's.
  private final TIntIntMap numbers = new TIntIntHashMap();
  // For each lineage, its one type or VARIES.
  private final int[] onlyTypes;
  private final int varying;
  // For each lineage that varies and each frame, the types of its cells.
  private final int[][][] histories;

  /**
   * For each trajectory, a number that it shares with all that descend from the same founder. Later
   * founders have higher numbers. Tracks are also related if they have one name in {@code kin}.
   */
  static int[] founders(Tracks tracks, Map<String, String> kin, Trajectories trajectories) {
    List<Track> mothersFirst = new ArrayList<>(tracks.list());
    mothersFirst.sort(Comparator.comparingInt(track -> track.first().frame()));
    Map<String, Integer> founders = new HashMap<>();
    Map<String, Integer> ofKin = new HashMap<>();
    for (Track track : mothersFirst) {
      int own = founders.getOrDefault(track.parent(), founders.size());
      founders.put(
          track.name(),
          kin.isEmpty() ? own : ofKin.computeIfAbsent(kin.get(track.name()), any -> own));
    }
    return IntStream.range(0, trajectories.count())
        .map(cell -> founders.get(trajectories.get(cell).track()))
        .toArray();
  }

  /** A frame is here an index into the given geometries. */
  TypedLineages(List<FrameGeometry> geometries, int[] typeNumbers) {
    this(geometries, geometries.stream().map(geometry -> geometry.types(typeNumbers)).toList());
  }

  /** With any whole numbers as the types of each frame's cells, and -1 for none. */
  TypedLineages(List<FrameGeometry> geometries, List<int[]> byFrame) {
    TIntArrayList found = new TIntArrayList();
    for (FrameGeometry geometry : geometries) {
      int[] types = byFrame.get(members.size());
      int[] lineages = new int[types.length];
      Arrays.fill(lineages, -1);
      for (int cell = 0; cell < types.length; cell++) {
        if (types[cell] >= 0) {
          lineages[cell] = numbers.adjustOrPutValue(geometry.lineages()[cell], 0, found.size());
          if (lineages[cell] == found.size()) {
            found.add(types[cell]);
          } else if (found.get(lineages[cell]) != types[cell]) {
            found.set(lineages[cell], VARIES);
          }
        }
      }
      members.add(new Members(lineages, new double[types.length]));
    }
    onlyTypes = found.toArray();
    histories = new int[onlyTypes.length][][];
    Arrays.setAll(histories, l -> onlyTypes[l] == VARIES ? new int[geometries.size()][] : null);
    varying = (int) Arrays.stream(onlyTypes).filter(type -> type == VARIES).count();
    for (int frame = 0; frame < geometries.size() && varying > 0; frame++) {
      record(frame, byFrame.get(frame));
    }
    Arrays.stream(histories).filter(history -> history != null).forEach(TypedLineages::extend);
  }

  private void record(int frame, int[] types) {
    Members own = members.get(frame);
    Map<Integer, TIntArrayList> cells = new HashMap<>();
    for (int cell = 0; cell < types.length; cell++) {
      if (types[cell] >= 0) {
        cells.computeIfAbsent(own.lineages[cell], lineage -> new TIntArrayList(2)).add(cell);
      }
    }
    cells.forEach(
        (lineage, relatives) -> {
          for (int i = 0; i < relatives.size(); i++) {
            own.places[relatives.get(i)] = (i + 0.5) / relatives.size();
          }
          if (onlyTypes[lineage] == VARIES) {
            histories[lineage][frame] =
                Arrays.stream(relatives.toArray()).map(cell -> types[cell]).toArray();
          }
        });
  }

  /** Where a lineage is absent, it has its latest types, or else its first. */
  private static void extend(int[][] history) {
    int[] latest = Arrays.stream(history).filter(types -> types != null).findFirst().orElseThrow();
    for (int frame = 0; frame < history.length; frame++) {
      latest = history[frame] == null ? latest : history[frame];
      history[frame] = latest;
    }
  }

  int count() {
    return onlyTypes.length;
  }

  /** How many have a founder of a higher number. */
  int foundedAfter(int founder) {
    return (int) Arrays.stream(numbers.keys()).filter(number -> number > founder).count();
  }

  /** How many hold more than one type, at once or in turn. */
  int varying() {
    return varying;
  }

  /**
   * In how many distinct ways the shuffles can divide the lineages among the types. Two ways that
   * only swap the names of types count as one.
   */
  double arrangements() {
    Map<Integer, Integer> byType = new HashMap<>();
    Arrays.stream(onlyTypes)
        .filter(t -> t != VARIES)
        .forEach(t -> byType.merge(t, 1, Integer::sum));
    double log = CombinatoricsUtils.factorialLog(count());
    Map<Integer, Integer> equallyCommon = new HashMap<>();
    for (int lineages : byType.values()) {
      log -= CombinatoricsUtils.factorialLog(lineages);
      log -= varying() > 0 ? 0 : Math.log(equallyCommon.merge(lineages, 1, Integer::sum));
    }
    return Math.rint(Math.exp(log));
  }

  /** For each lineage, the one whose types it takes. Random's algorithm is the same everywhere. */
  int[] donors(long seed) {
    Random random = new UnsharedRandom(seed);
    int[] donors = new int[count()];
    for (int i = 0; i < donors.length; i++) {
      int other = random.nextInt(i + 1);
      donors[i] = donors[other];
      donors[other] = i;
    }
    return donors;
  }

  /** The donors that leave all types as they are. */
  int[] themselves() {
    return Indices.upTo(count());
  }

  /** How many batches hold the movie's own types and so many shuffles. */
  static int batches(int shuffles) {
    return 1 + shuffles / TypeBatch.MOST;
  }

  /** One of those batches, in each frame. The movie's own types come before all shuffles. */
  IntFunction<TypeBatch> batch(int number, long[] seeds, int typeCount) {
    int first = number * TypeBatch.MOST;
    int[][] donors = new int[Math.min(TypeBatch.MOST, 1 + seeds.length - first)][];
    Arrays.setAll(donors, i -> first + i == 0 ? themselves() : donors(seeds[first + i - 1]));
    if (varying > 0) {
      return frame ->
          new TypeBatch(
              Stream.of(donors).map(each -> types(frame, each)).toArray(int[][]::new), typeCount);
    }
    int[][] types = new int[donors.length][];
    Arrays.setAll(types, i -> Indices.select(onlyTypes, donors[i]));
    TypeBatch ofLineages = new TypeBatch(types, typeCount);
    return frame -> ofLineages.select(members.get(frame).lineages);
  }

  /** The types of a frame's cells. */
  int[] types(int frame, int[] donors) {
    Members own = members.get(frame);
    int[] types = new int[own.lineages.length];
    for (int cell = 0; cell < types.length; cell++) {
      if (own.lineages[cell] < 0) {
        types[cell] = -1;
      } else {
        int donor = donors[own.lineages[cell]];
        types[cell] = onlyTypes[donor];
        if (types[cell] == VARIES) {
          int[] relatives = histories[donor][frame];
          types[cell] = relatives[(int) (own.places[cell] * relatives.length)];
        }
      }
    }
    return types;
  }
}
