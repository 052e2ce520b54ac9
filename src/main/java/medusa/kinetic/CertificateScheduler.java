package medusa.kinetic;

import static medusa.delaunay.Triangulation.NONE;
import static medusa.delaunay.Triangulation.cellOf;
import static medusa.delaunay.Triangulation.facet;

import java.util.Arrays;
import medusa.delaunay.Triangulation;
import medusa.exact.RoundedRoots;
import medusa.exact.RoundedRoots.Outcome;
import medusa.kinetic.CertificateEvent.Kind;

/**
 * Keeps a certificate on everything that can change, and tells the clock of its next root.
 *
 * <p>Each inner facet has a flip certificate, and each cell a radius certificate. A facet has one
 * only between cells that are not short, since the faces of a short simplex are short. Events are
 * never withdrawn: one is outdated once a cell that it belongs to is younger than it is.
 */
final class CertificateScheduler {
  /** Covers the roundings in turning a root's interval into times. */
  private static final double PADDING = 0x1p-51;

  private static final int RETIRED = Integer.MAX_VALUE;

  private final Triangulation mesh;
  private final int dimension;
  private final EventSequencer clock;
  private final Certificates certificates;
  private final RoundedRoots roots = new RoundedRoots();
  private final int[] vertices = new int[5];
  // For each cell, twice the stamp at its birth, plus 1 while it is short.
  private int[] states;
  private int stamp;

  CertificateScheduler(Triangulation mesh, LinearMotion motion) {
    this.mesh = mesh;
    dimension = mesh.dimension();
    clock = new EventSequencer(motion, this::isPending);
    certificates = new Certificates(motion);
    states = new int[2 * mesh.cellLimit()];
  }

  EventSequencer clock() {
    return clock;
  }

  private boolean isPending(CertificateEvent event) {
    if (event.kind == Kind.EDGE) {
      return true;
    }
    return isOlder(cellOf(event.facet), event)
        && (event.kind == Kind.CELL || isOlder(cellOf(mesh.mirror(event.facet)), event));
  }

  private boolean isOlder(int cell, CertificateEvent event) {
    return states[cell] >> 1 <= event.stamp;
  }

  boolean isShort(int cell) {
    return (states[cell] & 1) != 0;
  }

  void setShort(int cell, boolean isShort) {
    states[cell] = states[cell] & ~1 | (isShort ? 1 : 0);
  }

  /** Outdates the events of cells that are retired or renewed from here on. */
  void beginFlip() {
    stamp++;
    if (states.length < mesh.cellLimit()) {
      states = Arrays.copyOf(states, 2 * mesh.cellLimit());
    }
  }

  void retire(int cell) {
    states[cell] = RETIRED;
  }

  void renew(int cell, boolean isShort) {
    states[cell] = stamp << 1 | (isShort ? 1 : 0);
  }

  /** Moves to the next event and returns it, or null at the end of the interval. */
  CertificateEvent advance() {
    CertificateEvent event = clock.advance();
    certificates.startAt(clock.lower());
    return event;
  }

  /** Watches a new cell and its facets. One between two new cells is left to the lower number. */
  void watchNewCell(int cell) {
    mesh.copyCell(cell, vertices);
    certificates.loadCell(vertices);
    watchLoadedRadius(cell);
    int own = 0;
    for (int i = 0; i <= dimension; i++) {
      int mirror = mesh.mirror(facet(cell, i));
      if (mirror != NONE && (states[cellOf(mirror)] >> 1 != stamp || cell < cellOf(mirror))) {
        own |= 1 << i;
        watchFlip(facet(cell, i));
      }
    }
    watchFacetRadii(cell, own);
  }

  /** No circumsphere grows so wide that it passes through two images of a point. */
  private void watchFlip(int facet) {
    int beyond = mesh.beyond(facet);
    if (!mesh.isFolded() || mesh.find(cellOf(facet), beyond) == NONE) {
      vertices[dimension + 1] = beyond;
      certificates.flip(beyond);
      schedule(Kind.FLIP, dimension + 2, facet, 1);
    }
  }

  /** Watches a cell that has just become short or ceased to be. */
  void watchChangedCell(int cell) {
    mesh.copyCell(cell, vertices);
    certificates.loadCell(vertices);
    watchLoadedRadius(cell);
    watchFacetRadii(cell, (2 << dimension) - 1);
  }

  private void watchLoadedRadius(int cell) {
    if (!mesh.hasSentinel(vertices, dimension + 1)) {
      certificates.cellRadius();
      schedule(Kind.CELL, dimension + 1, facet(cell, 0), isShort(cell) ? 1 : -1);
    }
  }

  private void watchFacetRadii(int cell, int indices) {
    for (int rest = isShort(cell) ? 0 : indices; rest != 0; rest &= rest - 1) {
      int facet = facet(cell, Integer.numberOfTrailingZeros(rest));
      if (!isShort(cellOf(mesh.mirror(facet)))) {
        watchFacetRadius(facet, 0);
      }
    }
  }

  /** The sign is the certificate's just after now, or 0 if unknown. */
  void watchFacetRadius(int facet, int sign) {
    mesh.copyFacet(facet, vertices);
    watchFace(Kind.FACET, dimension, facet, sign);
  }

  /** In space only. The cell is one that has the edge. */
  void watchEdgeRadius(int u, int v, int cell, int sign) {
    vertices[0] = u;
    vertices[1] = v;
    watchFace(Kind.EDGE, 2, facet(cell, 0), sign);
  }

  private void watchFace(Kind kind, int size, int facet, int sign) {
    if (!mesh.hasSentinel(vertices, size)) {
      certificates.faceRadius(vertices, size);
      schedule(kind, size, facet, sign);
    }
  }

  /** Schedules the next root of the certificate that was just made from the vertices. */
  private void schedule(Kind kind, int size, int facet, int knownSign) {
    double[] terms = certificates.terms;
    int sign = knownSign != 0 ? knownSign : terms[0] > 0 ? 1 : -1;
    Outcome outcome =
        knownSign == 0 && Math.abs(terms[0]) <= certificates.error
            ? Outcome.UNSURE
            : roots.findFalling(terms, certificates.degree, sign, certificates.error);
    if (outcome == Outcome.NONE) {
      return;
    }
    CertificateEvent event = new CertificateEvent(kind, vertices, size, facet, stamp);
    double now = certificates.now;
    event.falling = sign > 0;
    event.lower = now + roots.lower() * (1 - now) - PADDING;
    event.upper = Math.min(1, now + roots.upper() * (1 - now) + PADDING);
    if (outcome == Outcome.FOUND && event.lower > clock.upper()) {
      clock.schedule(event);
    } else {
      clock.scheduleCarefully(event, knownSign);
    }
  }
}
