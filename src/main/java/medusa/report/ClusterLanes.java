package medusa.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import medusa.analysis.events.Cluster;

/** Chooses the clusters of a graph to draw, and puts them in lanes near those that they join. */
final class ClusterLanes {
  private final double gap;
  private final int mostLanes;
  private final List<List<Cluster>> lanes = new ArrayList<>();
  private final Map<Integer, List<Cluster>> laneOfCluster = new HashMap<>();

  /**
   * Takes clusters by their cell time, as long as there is room.
   *
   * @param gap the least time between two clusters of a lane
   */
  ClusterLanes(List<Cluster> clusters, int mostClusters, int mostLanes, double gap) {
    this.gap = gap;
    this.mostLanes = mostLanes;
    List<Cluster> heaviestFirst = new ArrayList<>(clusters);
    heaviestFirst.sort(Comparator.comparingDouble(Cluster::cellTime).reversed());
    // Further candidates would only fill the last gaps with tiny clusters.
    int candidates = Math.min(clusters.size(), 4 * mostClusters);
    for (int i = 0; i < candidates && count() < mostClusters; i++) {
      place(heaviestFirst.get(i));
    }
  }

  private void place(Cluster cluster) {
    int near = partnerLane(cluster);
    int lane =
        IntStream.range(0, lanes.size())
            .filter(i -> isFree(lanes.get(i), cluster))
            .boxed()
            .min(Comparator.comparingInt(i -> Math.abs(i - near)))
            .orElse(-1);
    if (lane < 0) {
      if (lanes.size() == mostLanes) {
        return;
      }
      // Beside the partner, on the side that has fewer lanes.
      lane = near < 0 ? lanes.size() : 2 * near + 1 < lanes.size() ? near : near + 1;
      lanes.add(lane, new ArrayList<>());
    }
    lanes.get(lane).add(cluster);
    laneOfCluster.put(cluster.number(), lanes.get(lane));
  }

  /** The lane of a cluster that this one merges into or splits from, or -1. */
  private int partnerLane(Cluster cluster) {
    return IntStream.concat(
            cluster.into().stream().mapToInt(i -> i), cluster.from().stream().mapToInt(i -> i))
        .filter(laneOfCluster::containsKey)
        .map(number -> lanes.indexOf(laneOfCluster.get(number)))
        .findFirst()
        .orElse(-1);
  }

  private boolean isFree(List<Cluster> lane, Cluster cluster) {
    return lane.stream()
        .allMatch(
            other -> other.end() + gap <= cluster.start() || cluster.end() + gap <= other.start());
  }

  /** From the top down. */
  List<List<Cluster>> lanes() {
    return lanes;
  }

  int count() {
    return laneOfCluster.size();
  }
}
