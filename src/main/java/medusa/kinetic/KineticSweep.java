package medusa.kinetic;

import static medusa.delaunay.Triangulation.NONE;
import static medusa.delaunay.Triangulation.cellOf;
import static medusa.delaunay.Triangulation.facet;

import java.util.function.IntPredicate;
import medusa.delaunay.EdgeRing;
import medusa.delaunay.Flip;
import medusa.delaunay.Triangulation;
import medusa.work.Progress;

/**
 * Follows the Delaunay triangulation and its alpha complex from one frame to the next, through flip
 * and radius events (Kerber and Edelsbrunner 2012, section 3).
 *
 * <p>Only cells carry a flag. When a Gabriel simplex's radius crosses the limit, it takes along
 * just the faces that it attaches, and those can be told from the geometry at that instant.
 */
final class KineticSweep {
  /**
   * Receives the changes of the alpha complex, in the form of {@link ComplexHistory}, but on
   * images.
   */
  @FunctionalInterface
  interface Listener {
    void step(double time, int[] vertices, int size, int entering, int leaving);
  }

  private final Triangulation mesh;
  private final int dimension;
  private final Listener listener;
  private final CertificateScheduler watcher;
  private final EventSequencer clock;
  private final Flip flip;
  private final EdgeRing ring;
  private final int[] probe = new int[4];
  private double time;
  private long flips;
  private long radiusEvents;

  KineticSweep(Triangulation mesh, LinearMotion motion, Listener listener) {
    this.mesh = mesh;
    this.listener = listener;
    dimension = mesh.dimension();
    watcher = new CertificateScheduler(mesh, motion);
    clock = watcher.clock();
    flip = new Flip(mesh);
    ring = new EdgeRing(mesh);
  }

  /** Takes the triangulation from time 0 to time 1, given which cells are short at first. */
  EventCounts run(IntPredicate isShort, Progress progress) {
    for (int cell = 0; cell < mesh.cellLimit(); cell++) {
      watcher.setShort(cell, mesh.isUsed(cell) && isShort.test(cell));
    }
    for (int cell = 0; cell < mesh.cellLimit(); cell++) {
      progress.checkCanceled();
      if (mesh.isUsed(cell)) {
        watcher.watchNewCell(cell);
        watchEdgesOf(cell);
      }
    }
    int handled = 0;
    for (CertificateEvent event = watcher.advance(); event != null; event = watcher.advance()) {
      if (++handled % 256 == 0) {
        progress.checkCanceled();
      }
      handle(event);
    }
    return new EventCounts(flips, radiusEvents, clock.exactRoots());
  }

  boolean isShort(int cell) {
    return watcher.isShort(cell);
  }

  /** Watches the edges around which this cell has the lowest number. */
  private void watchEdgesOf(int cell) {
    int higher = 0;
    for (int i = 0; i < 4 && dimension == 3; i++) {
      higher |= (cellOf(mesh.mirror(facet(cell, i))) > cell ? 1 : 0) << i;
    }
    for (int i = 1; i < 4; i++) {
      for (int j = 0; j < i; j++) {
        // The two neighbors suffice to rule out most cells, and a repeated event does no harm.
        if ((higher | 1 << i | 1 << j) == 0b1111) {
          watcher.watchEdgeRadius(mesh.vertex(cell, i), mesh.vertex(cell, j), cell, 0);
        }
      }
    }
  }

  private void handle(CertificateEvent event) {
    time = Math.max(time, 0.5 * (event.lower + event.upper));
    switch (event.kind) {
      case FLIP -> flip(event.facet);
      case CELL -> cellCrosses(event);
      case FACET -> facetCrosses(event);
      case EDGE -> edgeCrosses(event);
    }
  }

  /** The cells of a flip share one circumsphere, so that all are short or none is. */
  private void flip(int facet) {
    boolean isShort = watcher.isShort(cellOf(facet));
    flip.apply(facet);
    watcher.beginFlip();
    for (int i = 0; i < flip.oldCount(); i++) {
      watcher.retire(flip.oldCell(i));
    }
    for (int i = 0; i < flip.newCount(); i++) {
      watcher.renew(flip.newCell(i), isShort);
    }
    for (int i = 0; i < flip.newCount(); i++) {
      watcher.watchNewCell(flip.newCell(i));
    }
    int[] vertices = flip.vertices();
    int size = dimension + 2;
    if (flip.newCount() == 3) {
      watcher.watchEdgeRadius(vertices[0], vertices[1], flip.newCell(0), 0);
    }
    flips += mesh.hasSentinel(vertices, size) ? 0 : 1;
    if (isShort) {
      int entering = (1 << flip.oldCount()) - 1;
      listener.step(time, vertices, size, entering, (1 << size) - 1 - entering);
    }
  }

  private void cellCrosses(CertificateEvent event) {
    int cell = cellOf(event.facet);
    watcher.setShort(cell, !event.falling);
    watcher.watchChangedCell(cell);
    record(event);
  }

  private void facetCrosses(CertificateEvent event) {
    watcher.watchFacetRadius(event.facet, event.falling ? -1 : 1);
    if (!isAttached(event.facet) && !isAttached(mesh.mirror(event.facet))) {
      record(event);
    }
  }

  private boolean isAttached(int facet) {
    mesh.copyFacet(facet, probe);
    return !mesh.isSentinel(probe[dimension]) && clock.attaches(probe, dimension);
  }

  private void edgeCrosses(CertificateEvent event) {
    int[] edge = event.vertices();
    int cell = ring.findCell(edge[0], edge[1], cellOf(event.facet));
    if (cell == NONE) {
      return;
    }
    watcher.watchEdgeRadius(edge[0], edge[1], cell, event.falling ? -1 : 1);
    if (!watcher.isShort(cell) && isGabriel(edge, cell)) {
      record(event);
    }
  }

  private boolean isGabriel(int[] edge, int cell) {
    for (int i = ring.walk(cell, edge[0], edge[1]) - 1; i >= 0; i--) {
      edge[2] = ring.link(i);
      if (!mesh.isSentinel(edge[2]) && clock.attaches(edge, 2)) {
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
      smallest -= clock.attaches(probe, size - 1) ? 1 << i : 0;
    }
    radiusEvents++;
    listener.step(time, vertices, size, event.falling ? 0 : smallest, event.falling ? smallest : 0);
  }
}
