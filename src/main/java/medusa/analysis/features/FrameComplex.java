package medusa.analysis.features;

import gnu.trove.map.hash.TIntIntHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import medusa.kinetic.ComplexHistory;
import medusa.persistence.Lifetimes;
import medusa.persistence.ReductionCheckpoint;
import medusa.persistence.ReductionCheckpoint.Cycle;
import medusa.spacetime.Medusa;

/** One type's alpha complex in a sampled frame, with its simplices numbered from 0. */
final class FrameComplex {
  /** Stands for all cells where a type's index is asked for. */
  static final int ALL = -2;

  private final Medusa medusa;
  private final ReductionCheckpoint sample;
  private final int type;
  // By dimension: the simplices' numbers in the medusa, ascending.
  private final int[][] simplices;
  // The inverse, made when it is first needed.
  private final TIntIntHashMap[] numbers = new TIntIntHashMap[ComplexHistory.MAX_SIZE];
  private final int[] edgeEnds;
  private final Cofaces edgesAt;
  private final int[] clusters;
  private final boolean[] inForest;
  private int clusterCount;

  FrameComplex(Medusa medusa, ReductionCheckpoint sample, int type) {
    this.medusa = medusa;
    this.sample = sample;
    this.type = type;
    simplices = sample.simplices().clone();
    for (int dimension = 0; dimension < simplices.length && type != ALL; dimension++) {
      simplices[dimension] = ofType(dimension);
    }
    edgeEnds = faces(1);
    edgesAt = Cofaces.of(edgeEnds, 2, count(0));
    clusters = new int[count(0)];
    inForest = new boolean[count(1)];
    findClusters();
  }

  private int[] ofType(int dimension) {
    int[] kept = simplices[dimension].clone();
    int count = 0;
    for (int simplex : simplices[dimension]) {
      kept[count] = simplex;
      count += medusa.lifetimes().group(dimension, simplex) == type ? 1 : 0;
    }
    return Arrays.copyOf(kept, count);
  }

  private void findClusters() {
    Arrays.fill(clusters, -1);
    int[] queue = new int[clusters.length];
    for (int root = 0; root < clusters.length; root++) {
      int tail = 0;
      if (clusters[root] < 0) {
        clusters[root] = clusterCount++;
        queue[tail++] = root;
      }
      for (int head = 0; head < tail; head++) {
        for (int at = edgesAt.starts()[queue[head]]; at < edgesAt.starts()[queue[head] + 1]; at++) {
          int edge = edgesAt.simplices()[at];
          int next = across(edge, queue[head]);
          if (clusters[next] < 0) {
            clusters[next] = clusters[root];
            inForest[edge] = true;
            queue[tail++] = next;
          }
        }
      }
    }
  }

  /** The faces of all simplices of a dimension, one simplex after another. */
  int[] faces(int dimension) {
    int size = dimension + 1;
    int[] faces = new int[size * count(dimension)];
    Lifetimes lifetimes = medusa.lifetimes();
    for (int simplex = 0; simplex < count(dimension); simplex++) {
      for (int i = 0; i < size; i++) {
        faces[size * simplex + i] = lifetimes.face(dimension, simplices[dimension][simplex], i);
      }
    }
    return numbers(dimension - 1, faces);
  }

  int count(int dimension) {
    return simplices[dimension].length;
  }

  /** The numbers here of some simplices of the medusa. */
  int[] numbers(int dimension, int[] ofMedusa) {
    if (numbers[dimension] == null) {
      numbers[dimension] = new TIntIntHashMap(count(dimension), 0.5f, -1, -1);
      for (int number = 0; number < count(dimension); number++) {
        numbers[dimension].put(simplices[dimension][number], number);
      }
    }
    int[] here = new int[ofMedusa.length];
    for (int i = 0; i < here.length; i++) {
      here[i] = numbers[dimension].get(ofMedusa[i]);
    }
    return here;
  }

  int trajectory(int vertex) {
    return medusa.corners(0, simplices[0][vertex])[0];
  }

  /** The edges at each vertex. */
  Cofaces edges() {
    return edgesAt;
  }

  /** The other end of an edge. */
  int across(int edge, int vertex) {
    return edgeEnds[2 * edge] + edgeEnds[2 * edge + 1] - vertex;
  }

  /** Whether the edge is in a breadth-first forest that spans the clusters. */
  boolean isInForest(int edge) {
    return inForest[edge];
  }

  int cluster(int vertex) {
    return clusters[vertex];
  }

  /** For each cluster, its trajectories, ascending. */
  int[][] clusters() {
    Cofaces members = Cofaces.of(clusters, 1, clusterCount);
    int[][] cells = new int[clusterCount][];
    Arrays.setAll(cells, i -> IntStream.of(members.of(i)).map(this::trajectory).sorted().toArray());
    return cells;
  }

  /** The cycles of the bars that are alive, by ascending rank. */
  List<Cycle> cycles(int dimension) {
    return sample.cycles().stream()
        .filter(cycle -> cycle.dimension() == dimension && (type == ALL || cycle.group() == type))
        .toList();
  }
}
