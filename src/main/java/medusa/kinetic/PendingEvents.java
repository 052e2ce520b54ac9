package medusa.kinetic;

import static medusa.delaunay.Triangulation.NONE;
import static medusa.delaunay.Triangulation.facet;
import static medusa.delaunay.Triangulation.simplexOf;
import static medusa.kinetic.DistantEvents.EVENT;

import medusa.delaunay.Triangulation;
import medusa.kinetic.CertificateEvent.Kind;

/** Holds events back until their time is near, and tells which are outdated. */
final class PendingEvents {
  /** The cells for each slot of time. A slot then holds a few dozen events. */
  private static final int CELLS_PER_SLOT = 3;

  private final Triangulation triangulation;

  private final SimplexStates states;
  private final HiddenCells hidden;
  private final WatchedEdges edges;
  private final DistantEvents distant;
  private final int[] vertices = new int[5];

  PendingEvents(
      Triangulation triangulation,
      LinearMotion motion,
      SimplexStates states,
      HiddenCells hidden,
      WatchedEdges edges) {
    this.triangulation = triangulation;
    this.states = states;
    this.hidden = hidden;
    this.edges = edges;

    distant = new DistantEvents(motion.start().count() / CELLS_PER_SLOT);
  }

  boolean isPending(CertificateEvent event) {
    return switch (event.kind) {
      case UNHIDE, EXIT -> hidden.staysSince(event.hiddenCell(), event.stamp);
      case EDGE -> edges.simplex(event.facet) != NONE;
      case SIMPLEX -> states.birth(simplexOf(event.facet)) <= event.stamp;
      case FLIP, FACET ->
          states.birth(simplexOf(event.facet)) <= event.stamp
              && states.birth(simplexOf(triangulation.mirror(event.facet))) <= event.stamp;
    };
  }

  /** Whether an event with this lower end is held back, or could be. */
  boolean isDistant(double time) {
    return distant.isDistant(time);
  }

  /**
   * For any kind but those of hidden cells. It is noted by its place, the two top simplices that it
   * depends on, and the stamp. An edge outlasts any top simplex.
   */
  void holdBack(Kind kind, int place, boolean falling, double lower, double upper) {
    int code = 2 * kind.ordinal() + (falling ? 1 : 0);
    if (kind == Kind.EDGE) {
      distant.add(0, pair(Integer.MAX_VALUE, place << 4 | code), lower, upper);
    } else {
      int other = simplexOf(kind == Kind.SIMPLEX ? place : triangulation.mirror(place));
      distant.add(pair(place, other), pair(states.stamp(), code), lower, upper);
    }
  }

  private static long pair(int high, int low) {
    return (long) high << Integer.SIZE | Integer.toUnsignedLong(low);
  }

  private static int high(long pair) {
    return (int) (pair >> Integer.SIZE);
  }

  /** Adds the pending ones of the next slot of time to a queue. */
  void release(EventQueue queue) {
    int length = distant.openNextSlot();
    long[] events = distant.opened();
    int kept = 0;
    for (int at = 0; at < length; at += EVENT) {
      int birth =
          Math.max(states.birth(simplexOf(high(events[at]))), states.birth((int) events[at]));
      for (int i = 0; i < EVENT; i++) {
        events[kept + i] = events[at + i];
      }
      // The sign bit stands in for a branch that is hard to predict.
      kept += EVENT * (~(high(events[at + 1]) - birth) >>> 31);
    }
    for (int at = 0; at < kept; at += EVENT) {
      CertificateEvent event = restore(high(events[at]), events[at + 1]);
      event.place(
          (events[at + 1] & 1) != 0,
          Double.longBitsToDouble(events[at + 2]),
          Double.longBitsToDouble(events[at + 3]));
      queue.add(event);
    }
  }

  /** The vertices are those of the top simplices, which still stand. */
  private CertificateEvent restore(int facet, long code) {
    Kind kind = Kind.of((int) code >> 1 & 7);
    int dimension = triangulation.dimension();
    int place = facet;
    int size = dimension + 1;
    if (kind == Kind.EDGE) {
      place = (int) code >>> 4;
      vertices[0] = edges.end(place, 0);
      vertices[1] = edges.end(place, 1);
      size = 2;
    } else if (kind == Kind.FACET) {
      triangulation.copyFacet(facet, vertices);
      size = dimension;
    } else {
      triangulation.copySimplex(simplexOf(facet), vertices);
    }
    if (kind == Kind.FLIP) {
      vertices[size++] = triangulation.beyond(facet);
    }
    return new CertificateEvent(kind, vertices, size, place, high(code));
  }
}
