package medusa.analysis.events;

import java.util.Arrays;
import medusa.work.Indices;

/** Records from when to when each vertex of a graph of contacts is in which cluster. */
final class Memberships {
  private final TrackLifetimes lifetimes;
  private final TemporalGraph contactGraph;
  private final int most;
  private final int[] clusters;
  private final double[] since;
  private final TimedPairs spans = new TimedPairs();
  private boolean isFull;
  private boolean hasBrief;

  /** If there come to be more than {@code most}, only those that span a frame are kept. */
  Memberships(TrackLifetimes lifetimes, TemporalGraph contactGraph, int most) {
    this.lifetimes = lifetimes;
    this.contactGraph = contactGraph;
    this.most = most;
    clusters = new int[contactGraph.vertexCount()];
    since = new double[contactGraph.vertexCount()];
    Arrays.fill(clusters, TrackLifetimes.NONE);
  }

  /** From now on the vertex is in this cluster, or in none. */
  void assign(int vertex, int cluster, double time) {
    if (clusters[vertex] == cluster) {
      return;
    }
    if (clusters[vertex] != TrackLifetimes.NONE) {
      add(vertex, time);
    }
    clusters[vertex] = cluster;
    since[vertex] = time;
  }

  private void add(int vertex, double end) {
    boolean isBrief = !spansFrame(since[vertex], end);
    hasBrief |= isBrief;
    if (!isFull || !isBrief) {
      spans.add(clusters[vertex], contactGraph.track(vertex), since[vertex], end);
    }
    if (!isFull && spans.size() > most) {
      isFull = true;
      spans.retain(i -> spansFrame(spans.start(i), spans.end(i)));
    }
  }

  private boolean spansFrame(double start, double end) {
    return lifetimes.time(lifetimes.frameAt(end)) >= start;
  }

  void finish(int clusterCount) {
    spans.sort(Math.max(clusterCount, lifetimes.trackCount()));
  }

  boolean isThinned() {
    return isFull && hasBrief;
  }

  /** Pairs of a cluster and a track, which {@link #finish} sorts. */
  TimedPairs spans() {
    return spans;
  }

  /** The first of the spans that is of this cluster or a later one. */
  int startOf(int cluster) {
    return Indices.countLeading(spans.size(), i -> spans.first(i) < cluster);
  }
}
