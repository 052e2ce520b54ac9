package medusa.analysis.events;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import medusa.analysis.events.LoggedPartition.Part;
import medusa.spacetime.Medusa.Absence;

/**
 * When the vertices of a graph of contacts are hidden and come back, in the order of time. A hidden
 * vertex is in no cluster. The sweep takes the events one by one, and asks at the end of each
 * instant for the partition to be put right.
 */
final class HidingEvents {
  private record Event(double time, int vertex, int change) {}

  private final List<Event> events = new ArrayList<>();
  private final LoggedPartition partition;

  // By vertex. It is a count, since a track's absences may overlap once their ends are snapped.
  private final int[] absences;

  /** Those that are hidden, or were when the instant under way began. */
  private final BitSet watched = new BitSet();

  private int next;

  HidingEvents(TrackLifetimes lifetimes, TemporalGraph graph, LoggedPartition partition) {
    this.partition = partition;
    absences = new int[graph.vertexCount()];
    for (Absence absence : graph.absences()) {
      double start = snapped(lifetimes, absence.start(), ContactFinder.PARTING);
      double end = snapped(lifetimes, absence.end(), 0);
      events.add(new Event(start, absence.cell(), 1));
      if (lifetimes.frameCount() > 1) {
        events.add(new Event(end, absence.cell(), -1));
      }
    }
    events.sort(Comparator.comparingDouble(Event::time));
  }

  /**
   * Moves a time to a frame as the ends of contacts are moved. An absence that starts too early
   * does no harm, since a vertex stays in its cluster as long as it has an edge.
   *
   * @param parting in frame intervals, how long after a frame a time may also be moved
   */
  private static double snapped(TrackLifetimes lifetimes, double time, double parting) {
    int frame = lifetimes.frameAt(time);
    double since = time - lifetimes.time(frame);
    double length = lifetimes.length(frame);
    if (since <= Math.max(lifetimes.instant(frame), parting * length)) {
      return lifetimes.time(frame);
    }
    return length - since <= lifetimes.instant(frame) ? lifetimes.time(frame + 1) : time;
  }

  /** Infinite if no event is left. */
  double nextTime() {
    return next < events.size() ? events.get(next).time : Double.POSITIVE_INFINITY;
  }

  /** Returns the event's vertex. */
  int takeNext() {
    Event event = events.get(next++);
    absences[event.vertex] += event.change;
    watched.set(event.vertex);
    return event.vertex;
  }

  /** Gives a hidden vertex a part of its own, as an edge needs for both of its ends. */
  void show(int vertex) {
    if (partition.partOf(vertex) == null) {
      partition.move(vertex, new Part());
    }
  }

  /** Takes those out of the partition that are hidden and have no edge. */
  void endInstant() {
    for (int vertex = watched.nextSetBit(0); vertex >= 0; vertex = watched.nextSetBit(vertex + 1)) {
      Part part = partition.partOf(vertex);
      if (absences[vertex] == 0) {
        watched.clear(vertex);
      } else if (part != null && part.size() == 1) {
        partition.move(vertex, null);
      }
    }
  }
}
