package medusa.kinetic;

import static medusa.delaunay.Triangulation.NONE;
import static medusa.delaunay.Triangulation.facet;
import static medusa.delaunay.Triangulation.simplexOf;

import java.util.function.IntPredicate;
import medusa.delaunay.EdgeRing;
import medusa.delaunay.Flip;
import medusa.delaunay.Triangulation;
import medusa.work.Progress;

/**
 * Follows the Delaunay triangulation and its alpha complex from one frame to the next, through flip
 * and radius events (Kerber and Edelsbrunner 2012, section 3).
 *
 * <p>Only top simplices carry a flag. When a Gabriel simplex's radius crosses the limit, it takes
 * along just the faces that it attaches, and those can be told from the geometry at that instant.
 */
final class KineticSweep {
  /**
   * Receives the changes of the alpha complex, in the form of {@link ComplexHistory}, but with the
   * vertices of the triangulation.
   */
  @FunctionalInterface
  interface Listener {
    void step(double time, int[] vertices, int size, int entering, int leaving);
  }

  private final Triangulation triangulation;
  private final int dimension;
  private final Listener listener;
  private final CertificateScheduler scheduler;
  private final EventSequencer sequencer;
  private final Flip flip;
  private final EdgeRing ring;
  private final int[] probe = new int[4];
  private double time;
  private long flips;
  private long radiusEvents;

  KineticSweep(Triangulation triangulation, LinearMotion motion, Listener listener) {
    this.triangulation = triangulation;
    this.listener = listener;
    dimension = triangulation.dimension();
    scheduler = new CertificateScheduler(triangulation, motion);
    sequencer = scheduler.sequencer();
    flip = new Flip(triangulation);
    ring = new EdgeRing(triangulation);
  }

  /**
   * Takes the triangulation from time 0 to time 1, given which top simplices are short at first.
   */
  EventCounts run(IntPredicate isShort, Progress progress) {
    for (int simplex = 0; simplex < triangulation.simplexLimit(); simplex++) {
      scheduler.setShort(simplex, triangulation.isUsed(simplex) && isShort.test(simplex));
    }
    for (int simplex = 0; simplex < triangulation.simplexLimit(); simplex++) {
      progress.checkCanceled();
      if (triangulation.isUsed(simplex)) {
        scheduler.watchNewSimplex(simplex);
        watchEdgesOf(simplex);
      }
    }
    int handled = 0;
    for (CertificateEvent event = scheduler.advance(); event != null; event = scheduler.advance()) {
      if (++handled % 256 == 0) {
        progress.checkCanceled();
      }
      handle(event);
    }
    return new EventCounts(flips, radiusEvents, sequencer.exactRoots());
  }

  boolean isShort(int simplex) {
    return scheduler.isShort(simplex);
  }

  /** Watches the edges around which this top simplex has the lowest number. */
  private void watchEdgesOf(int simplex) {
    int higher = 0;
    for (int i = 0; i < 4 && dimension == 3; i++) {
      higher |= (simplexOf(triangulation.mirror(facet(simplex, i))) > simplex ? 1 : 0) << i;
    }
    for (int i = 1; i < 4; i++) {
      for (int j = 0; j < i; j++) {
        // The two neighbors suffice to rule out most top simplices, and a repeated event does no
        // harm.
        if ((higher | 1 << i | 1 << j) == 0b1111) {
          scheduler.watchEdgeRadius(
              triangulation.vertex(simplex, i), triangulation.vertex(simplex, j), simplex, 0);
        }
      }
    }
  }

  private void handle(CertificateEvent event) {
    time = Math.max(time, 0.5 * (event.lower + event.upper));
    switch (event.kind) {
      case FLIP -> flip(event.facet);
      case SIMPLEX -> simplexCrosses(event);
      case FACET -> facetCrosses(event);
      case EDGE -> edgeCrosses(event);
    }
  }

  /** The top simplices of a flip share one circumsphere, so that all are short or none is. */
  private void flip(int facet) {
    boolean isShort = scheduler.isShort(simplexOf(facet));
    flip.apply(facet);
    scheduler.beginFlip();
    for (int i = 0; i < flip.oldCount(); i++) {
      scheduler.retire(flip.oldSimplex(i));
    }
    for (int i = 0; i < flip.newCount(); i++) {
      scheduler.renew(flip.newSimplex(i), isShort);
    }
    for (int i = 0; i < flip.newCount(); i++) {
      scheduler.watchNewSimplex(flip.newSimplex(i));
    }
    int[] vertices = flip.vertices();
    int size = dimension + 2;
    if (flip.newCount() == 3) {
      scheduler.watchEdgeRadius(vertices[0], vertices[1], flip.newSimplex(0), 0);
    }
    flips += triangulation.hasSentinel(vertices, size) ? 0 : 1;
    if (isShort) {
      int entering = (1 << flip.oldCount()) - 1;
      listener.step(time, vertices, size, entering, (1 << size) - 1 - entering);
    }
  }

  private void simplexCrosses(CertificateEvent event) {
    int simplex = simplexOf(event.facet);
    scheduler.setShort(simplex, !event.falling);
    scheduler.watchChangedSimplex(simplex);
    record(event);
  }

  private void facetCrosses(CertificateEvent event) {
    scheduler.watchFacetRadius(event.facet, event.falling ? -1 : 1);
    if (!isAttached(event.facet) && !isAttached(triangulation.mirror(event.facet))) {
      record(event);
    }
  }

  private boolean isAttached(int facet) {
    triangulation.copyFacet(facet, probe);
    return !triangulation.isSentinel(probe[dimension]) && sequencer.attaches(probe, dimension);
  }

  private void edgeCrosses(CertificateEvent event) {
    int[] edge = event.vertices();
    int simplex = ring.findSimplex(edge[0], edge[1], simplexOf(event.facet));
    if (simplex == NONE) {
      return;
    }
    scheduler.watchEdgeRadius(edge[0], edge[1], simplex, event.falling ? -1 : 1);
    if (!scheduler.isShort(simplex) && isGabriel(edge, simplex)) {
      record(event);
    }
  }

  private boolean isGabriel(int[] edge, int simplex) {
    for (int i = ring.walk(simplex, edge[0], edge[1]) - 1; i >= 0; i--) {
      edge[2] = ring.link(i);
      if (!triangulation.isSentinel(edge[2]) && sequencer.attaches(edge, 2)) {
        return false;
      }
    }
    return true;
  }

  /**
   * A face goes along with the simplex if each vertex that it lacks attaches the opposite facet.
   */
  private void record(CertificateEvent event) {
    int[] vertices = event.vertices();
    int size = event.size;
    int smallest = (1 << size) - 1;
    for (int i = 0; i < size && size > 2; i++) {
      System.arraycopy(vertices, 0, probe, 0, size);
      probe[i] = vertices[size - 1];
      probe[size - 1] = vertices[i];
      smallest -= sequencer.attaches(probe, size - 1) ? 1 << i : 0;
    }
    radiusEvents++;
    listener.step(time, vertices, size, event.falling ? 0 : smallest, event.falling ? smallest : 0);
  }
}
