package medusa.kinetic;

import static medusa.delaunay.Triangulation.facet;
import static medusa.delaunay.Triangulation.simplexOf;

import gnu.trove.list.array.TIntArrayList;
import java.util.function.IntPredicate;
import medusa.delaunay.EdgeRing;
import medusa.delaunay.Flip;
import medusa.delaunay.Triangulation;
import medusa.delaunay.VertexInserter;
import medusa.work.Progress;

/**
 * Follows the Delaunay triangulation and its alpha complex from one frame to the next, through flip
 * and radius events (Kerber and Edelsbrunner 2012, section 3).
 *
 * <p>Only top simplices carry a flag. When a Gabriel simplex's radius crosses the limit, it takes
 * along just the faces that it attaches, and those can be told from the geometry at that instant.
 *
 * <p>With weights, a vertex is such a face too. A flip may also hide a cell, which is then followed
 * from one top simplex to the next, until it reaches the sphere of the one that it is in and splits
 * it.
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

  /** So many top simplices are watched, or events handled, between two looks at the progress. */
  private static final int BATCH = 32;

  private final Triangulation triangulation;
  private final int dimension;
  private final Listener listener;
  private final CertificateScheduler scheduler;
  private final EventSequencer sequencer;
  private final Flip flip;
  private final EdgeRing ring;
  private final LinearMotion motion;
  private final SimplexStates states;
  private final WatchedEdges edges;
  private final HiddenCells hidden;
  private final TIntArrayList homeless = new TIntArrayList();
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
    states = scheduler.states();
    edges = scheduler.edges();
    hidden = scheduler.hidden();
    this.motion = motion;
    flip = new Flip(triangulation);
    ring = new EdgeRing(triangulation);
  }

  /**
   * Takes the triangulation from time 0 to time 1, given how many cells were inserted and which top
   * simplices are short at first.
   */
  EventCounts run(int cells, IntPredicate isShort, Progress progress) {
    markShort(isShort);
    for (int first = 0; first < triangulation.simplexLimit(); first += BATCH) {
      progress.checkCanceled();
      watchSimplices(first, Math.min(triangulation.simplexLimit(), first + BATCH));
      scheduler.scheduleCandidates();
    }
    watchHiddenCells(cells, progress);
    while (handleSome()) {
      progress.checkCanceled();
    }
    return new EventCounts(flips, radiusEvents, sequencer.exactRoots());
  }

  private void markShort(IntPredicate isShort) {
    for (int simplex = 0; simplex < triangulation.simplexLimit(); simplex++) {
      states.setShort(simplex, triangulation.isUsed(simplex) && isShort.test(simplex));
    }
  }

  private void watchSimplices(int from, int to) {
    for (int simplex = from; simplex < to; simplex++) {
      if (triangulation.isUsed(simplex)) {
        scheduler.watchNewSimplex(simplex);
        watchEdgesOf(simplex);
      }
    }
  }

  /** Returns false at the end of the interval. */
  private boolean handleSome() {
    for (int i = 0; i < BATCH; i++) {
      CertificateEvent event = scheduler.advance();
      if (event == null) {
        return false;
      }
      handle(event);
    }
    return true;
  }

  private void watchHiddenCells(int cells, Progress progress) {
    VertexInserter locator = new VertexInserter(triangulation, motion.start());
    for (int i = 0; i < cells && motion.hasRadii(); i++) {
      int cell = triangulation.sentinels() + i;
      if (!triangulation.hasVertex(cell)) {
        progress.checkCanceled();
        scheduler.watchHidden(cell, locator.locate(cell));
        scheduler.scheduleCandidates();
      }
    }
  }

  boolean isShort(int simplex) {
    return states.isShort(simplex);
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
      case FLIP -> {
        flip.apply(event.facet);
        followFlip();
      }
      case UNHIDE -> {
        int simplex = simplexOf(event.facet);
        flip.split(simplex, hidden.remove(event.hiddenCell(), simplex));
        followFlip();
      }
      case EXIT -> exit(event);
      case SIMPLEX -> simplexCrosses(event);
      case FACET -> facetCrosses(event);
      case EDGE -> edgeCrosses(event);
    }
  }

  /** The top simplices of a flip share one circumsphere, so that all are short or none is. */
  private void followFlip() {
    boolean isShort = states.isShort(flip.oldSimplex(0));
    states.nextStamp();
    for (int i = 0; i < flip.oldCount(); i++) {
      states.retire(flip.oldSimplex(i));
    }
    for (int i = 0; i < flip.newCount(); i++) {
      states.renew(flip.newSimplex(i), isShort);
    }
    for (int i = 0; i < flip.newCount(); i++) {
      scheduler.watchNewSimplex(flip.newSimplex(i));
    }
    edges.follow(flip);
    int[] vertices = flip.vertices();
    int size = dimension + 2;
    if (dimension == 3 && flip.oldCount() == 2) {
      scheduler.watchEdgeRadius(vertices[0], vertices[1], flip.newSimplex(0), 0);
    }
    for (int n = 0; dimension == 3 && flip.oldCount() == 1 && n < 4; n++) {
      // New simplex n lacks vertex n + 1, so the next one has it.
      scheduler.watchEdgeRadius(vertices[0], vertices[n + 1], flip.newSimplex((n + 1) % 4), 0);
    }
    if (motion.hasRadii()) {
      rehouseHiddenCells();
    }
    flips += triangulation.hasSentinel(vertices, size) ? 0 : 1;
    if (isShort) {
      int entering = (1 << flip.oldCount()) - 1;
      listener.step(time, vertices, size, entering, (1 << size) - 1 - entering);
    }
  }

  /** Those of the old top simplices, and the cell that the flip has hidden, if any. */
  private void rehouseHiddenCells() {
    homeless.resetQuick();
    for (int i = 0; i < flip.oldCount() && !hidden.isEmpty(); i++) {
      hidden.removeAll(flip.oldSimplex(i), flip.vertices(), homeless);
    }
    int last = flip.vertices()[dimension + 1];
    if (flip.newCount() == 1 && !triangulation.isSentinel(last)) {
      homeless.add(last);
    }
    for (int i = 0; i < homeless.size(); i++) {
      int n = 0;
      while (n < flip.newCount() - 1 && !isInNewSimplex(n, homeless.getQuick(i))) {
        n++;
      }
      scheduler.watchHidden(homeless.getQuick(i), flip.newSimplex(n));
    }
  }

  /**
   * The point lies in one of the flip's new top simplices, so only the facets between those can
   * shut it out.
   */
  private boolean isInNewSimplex(int n, int point) {
    int simplex = flip.newSimplex(n);
    for (int other = 0; other < flip.newCount(); other++) {
      if (other != n) {
        triangulation.copySimplex(simplex, probe);
        probe[triangulation.find(simplex, flip.vertices()[flip.oldCount() + other])] = point;
        if (!sequencer.isPositivelyOriented(probe)) {
          return false;
        }
      }
    }
    return true;
  }

  /** A hidden cell crosses a facet, which changes nothing in the complex. */
  private void exit(CertificateEvent event) {
    int copy = hidden.remove(event.hiddenCell(), simplexOf(event.facet));
    states.nextStamp();
    scheduler.watchHidden(
        copy - triangulation.shift(event.facet), simplexOf(triangulation.mirror(event.facet)));
  }

  private void simplexCrosses(CertificateEvent event) {
    int simplex = simplexOf(event.facet);
    states.setShort(simplex, !event.falling);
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
    int simplex = edges.simplex(event.facet);
    edges.forget(event.facet);
    scheduler.watchEdgeRadius(edge[0], edge[1], simplex, event.falling ? -1 : 1);
    if (!states.isShort(simplex) && isGabriel(edge, simplex)) {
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
    // Without weights, no vertex is ever attached.
    for (int i = 0; i < size && (size > 2 || motion.hasRadii()); i++) {
      System.arraycopy(vertices, 0, probe, 0, size);
      probe[i] = vertices[size - 1];
      probe[size - 1] = vertices[i];
      smallest -= sequencer.attaches(probe, size - 1) ? 1 << i : 0;
    }
    radiusEvents++;
    listener.step(time, vertices, size, event.falling ? 0 : smallest, event.falling ? smallest : 0);
  }
}
