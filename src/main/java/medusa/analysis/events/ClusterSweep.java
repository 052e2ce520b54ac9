package medusa.analysis.events;

import gnu.trove.list.array.TIntArrayList;
import gnu.trove.list.array.TLongArrayList;
import java.util.Arrays;
import medusa.work.CountingSort;
import medusa.work.Progress;
import medusa.work.RadixSort;

/** Follows the components of a graph of contacts through the movie, interval by interval. */
final class ClusterSweep {
  /**
   * An event is one long: its link in the lowest bits, and above them its time as a fixed-point
   * share of the interval. So events sort as plain numbers.
   */
  private static final int LINK_BITS = 29;

  private final TrackLifetimes lifetimes;
  private final TemporalGraph contactGraph;
  private final LoggedPartition partition;
  private final ContractedGraph contracted;
  private final ClusterGraphBuilder builder;
  private final HidingEvents hiding;
  // By the frame at or after which they start.
  private final CountingSort newVertices;
  private final CountingSort newEdges;
  // What is there at any time of the interval under way.
  private int[] vertices = new int[0];
  private final TimedPairs edges = new TimedPairs();
  // The edges that come or go in the instant under way.
  private final TimedPairs changed = new TimedPairs();

  /** When the instant under way began, or NaN if nothing has changed since the last one. */
  private double since = Double.NaN;

  private ClusterSweep(TrackLifetimes lifetimes, TemporalGraph contactGraph, int mostMemberships) {
    this.lifetimes = lifetimes;
    this.contactGraph = contactGraph;
    int count = contactGraph.vertexCount();
    partition = new LoggedPartition(count);
    contracted = new ContractedGraph(partition, count);
    builder = new ClusterGraphBuilder(lifetimes, contactGraph, partition, mostMemberships);
    hiding = new HidingEvents(lifetimes, contactGraph, partition);
    TimedPairs all = contactGraph.edges();
    int[] firstFrames =
        contactGraph.vertices().stream().mapToInt(TemporalGraph.Vertex::firstFrame).toArray();
    newVertices = new CountingSort(firstFrames, lifetimes.frameCount());
    newEdges = new CountingSort(startFrames(all), lifetimes.frameCount());
  }

  private int[] startFrames(TimedPairs spans) {
    int[] frames = new int[spans.size()];
    for (int i = 0; i < frames.length; i++) {
      frames[i] = lifetimes.frameAt(spans.start(i));
    }
    return frames;
  }

  static ClusterGraph graph(
      String type,
      TrackLifetimes lifetimes,
      TemporalGraph contactGraph,
      int mostMemberships,
      Progress progress) {
    ClusterSweep sweep = new ClusterSweep(lifetimes, contactGraph, mostMemberships);
    // A movie of one frame has one interval, of no length.
    for (int interval = 0; interval < Math.max(1, lifetimes.frameCount() - 1); interval++) {
      progress.checkCanceled();
      sweep.crossFrame(interval);
      sweep.crossInterval(interval);
    }
    for (int vertex : sweep.vertices) {
      sweep.partition.move(vertex, null);
    }
    sweep.endInstant(lifetimes.time(lifetimes.frameCount() - 1));
    return sweep.builder.build(type);
  }

  private void crossFrame(int frame) {
    double time = lifetimes.time(frame);
    double next = time + lifetimes.length(frame);
    renewVertices(frame, next);
    renewEdges(frame, time);
    contracted.begin(vertices, edges, time, next);
    while (hiding.nextTime() <= time) {
      hiding.takeNext();
    }
    endInstant(time);
  }

  private void renewEdges(int frame, double time) {
    int kept = 0;
    for (int i = 0; i < edges.size(); i++) {
      if (edges.end(i) > time) {
        edges.move(i, kept++);
      } else if (edges.end(i) == time) {
        changed.add(edges, i);
      }
    }
    edges.truncate(kept);
    for (int place = newEdges.start(frame); place < newEdges.end(frame); place++) {
      edges.add(contactGraph.edges(), newEdges.item(place));
      if (frame > 0 && edges.start(edges.size() - 1) == time) {
        changed.add(edges, edges.size() - 1);
      }
    }
  }

  private void renewVertices(int frame, double next) {
    TIntArrayList present = new TIntArrayList(vertices);
    for (int place = newVertices.start(frame); place < newVertices.end(frame); place++) {
      present.add(newVertices.item(place));
    }
    int count = 0;
    int[] staying = present.toArray();
    for (int vertex : staying) {
      if (lifetimes.time(contactGraph.vertices().get(vertex).lastFrame()) >= next) {
        staying[count++] = vertex;
      } else {
        partition.move(vertex, null);
      }
    }
    vertices = Arrays.copyOf(staying, count);
  }

  private void crossInterval(int interval) {
    TimedPairs links = contracted.links();
    double start = lifetimes.time(interval);
    for (long event : events(start, lifetimes.length(interval))) {
      int link = (int) (event & (1 << LINK_BITS) - 1);
      double time = contracted.isLinked(link) ? links.end(link) : links.start(link);
      hideAndShowBefore(time, interval);
      reach(time, interval);
      hiding.show(links.first(link));
      hiding.show(links.second(link));
      if (contracted.toggle(link)) {
        since = Double.isNaN(since) ? time : since;
        changed.add(links, link);
      }
    }
    hideAndShowBefore(start + lifetimes.length(interval), interval);
    endInstant(Double.isNaN(since) ? start : since);
  }

  private void hideAndShowBefore(double end, int interval) {
    for (double time = hiding.nextTime(); time < end; time = hiding.nextTime()) {
      reach(time, interval);
      since = Double.isNaN(since) ? time : since;
      hiding.show(hiding.takeNext());
    }
  }

  /** Ends the instant under way, if a time is past it. */
  private void reach(double time, int interval) {
    if (time - since > lifetimes.instant(interval)) {
      endInstant(since);
    }
  }

  /** The starts and ends of the links within an interval, in order to 1e-10 of its length. */
  private long[] events(double start, double length) {
    TimedPairs links = contracted.links();
    double scale = Math.scalb(1 / length, Long.SIZE - 1 - LINK_BITS);
    TLongArrayList keys = new TLongArrayList(2 * links.size());
    for (int link = 0; link < links.size(); link++) {
      if (links.start(link) > start) {
        keys.add((long) ((links.start(link) - start) * scale) << LINK_BITS | link);
      }
      if (links.end(link) < start + length) {
        keys.add((long) ((links.end(link) - start) * scale) << LINK_BITS | link);
      }
    }
    long[] sorted = keys.toArray();
    RadixSort.sort(sorted);
    return sorted;
  }

  private void endInstant(double time) {
    hiding.endInstant();
    since = Double.NaN;
    builder.endInstant(time, changed);
    changed.clear();
  }
}
