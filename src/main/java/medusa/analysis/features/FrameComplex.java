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
  private final int[][] edgesAt;
  private final int[] clusters;
  private final boolean[] inForest;
  private int clusterCount;

  FrameComplex(Medusa medusa, ReductionCheckpoint sample, int type) {
    this.medusa = medusa;
    this.sample = sample;
    this.type = type;
    Lifetimes lifetimes = medusa.lifetimes();
    simplices = new int[sample.simplices().length][];
    Arrays.setAll(
        simplices,
        d ->
            Arrays.stream(sample.simplices()[d])
                .filter(simplex -> type == ALL || lifetimes.group(d, simplex) == type)
                .toArray());
    edgeEnds = faces(1);
    edgesAt = cofaces(edgeEnds, 2, count(0));
    clusters = new int[count(0)];
    inForest = new boolean[count(1)];
    findClusters();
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
        for (int edge : edgesAt[queue[head]]) {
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
    Arrays.setAll(
        faces,
        i ->
            number(
                dimension - 1,
                lifetimes.face(dimension, simplices[dimension][i / size], i % size)));
    return faces;
  }

  /** Inverts such a list: for each face, the simplices that have it. */
  static int[][] cofaces(int[] faces, int facesEach, int faceCount) {
    int[] left = new int[faceCount];
    Arrays.stream(faces).forEach(face -> left[face]++);
    int[][] cofaces = new int[faceCount][];
    Arrays.setAll(cofaces, face -> new int[left[face]]);
    for (int i = faces.length - 1; i >= 0; i--) {
      cofaces[faces[i]][--left[faces[i]]] = i / facesEach;
    }
    return cofaces;
  }

  int count(int dimension) {
    return simplices[dimension].length;
  }

  /** The number here of a simplex of the medusa. */
  int number(int dimension, int simplex) {
    if (numbers[dimension] == null) {
      numbers[dimension] = new TIntIntHashMap(count(dimension), 0.5f, -1, -1);
      for (int number = 0; number < count(dimension); number++) {
        numbers[dimension].put(simplices[dimension][number], number);
      }
    }
    return numbers[dimension].get(simplex);
  }

  int trajectory(int vertex) {
    return medusa.corners(0, simplices[0][vertex])[0];
  }

  int[] edgesAt(int vertex) {
    return edgesAt[vertex];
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
    int[][] members = cofaces(clusters, 1, clusterCount);
    Arrays.setAll(members, i -> IntStream.of(members[i]).map(this::trajectory).sorted().toArray());
    return members;
  }

  /** The cycles of the bars that are alive, by ascending rank. */
  List<Cycle> cycles(int dimension) {
    return sample.cycles().stream()
        .filter(cycle -> cycle.dimension() == dimension && (type == ALL || cycle.group() == type))
        .toList();
  }
}
