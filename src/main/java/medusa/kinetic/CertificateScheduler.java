package medusa.kinetic;

import static medusa.delaunay.Triangulation.NONE;
import static medusa.delaunay.Triangulation.facet;
import static medusa.delaunay.Triangulation.simplexOf;

import java.util.Arrays;
import medusa.delaunay.Triangulation;
import medusa.exact.RoundedRoots;
import medusa.exact.RoundedRoots.Outcome;
import medusa.kinetic.CertificateEvent.Kind;

/**
 * Keeps a certificate on everything that can change, and tells the {@link EventSequencer} of its
 * next root.
 *
 * <p>Each inner facet has a flip certificate, and each top simplex a radius certificate. A facet
 * has one only between top simplices that are not short, since the faces of a short simplex are
 * short. A hidden cell has certificates on the top simplex that holds its center.
 */
final class CertificateScheduler {
  /** Covers the roundings in turning a root's interval into times. */
  private static final double PADDING = 0x1p-51;

  private static final int MORE_ROOM = 64;

  private static final class Candidate {
    final int[] vertices = new int[5];
    // Of the certificate times its sign.
    final double[] bernstein = new double[RoundedRoots.MAX_DEGREE + 1];
    int kind;
    int size;
    int facet;
    int knownSign;
    int sign;
    int degree;
    double error;
  }

  private final Triangulation triangulation;
  private final int dimension;
  private final EventSequencer sequencer;
  private final SimplexStates states;
  private final WatchedEdges edges;
  private final PendingEvents pending;
  private final Certificates certificates;
  private final HiddenCells hidden;
  private final RoundedRoots roots = new RoundedRoots();
  private final int[] vertices = new int[5];
  // The certificates that may have a root. Their roots are sought in a batch, so that no branch
  // waits for a polynomial, and the processor can work on several at once.
  private Candidate[] candidates = {new Candidate()};
  private int candidateCount;

  CertificateScheduler(Triangulation triangulation, LinearMotion motion) {
    this.triangulation = triangulation;
    dimension = triangulation.dimension();
    states = new SimplexStates(triangulation);
    hidden = new HiddenCells(triangulation);
    edges = new WatchedEdges(triangulation);
    pending = new PendingEvents(triangulation, motion, states, hidden, edges);
    sequencer = new EventSequencer(motion, pending);
    certificates = new Certificates(motion);
  }

  EventSequencer sequencer() {
    return sequencer;
  }

  SimplexStates states() {
    return states;
  }

  HiddenCells hidden() {
    return hidden;
  }

  WatchedEdges edges() {
    return edges;
  }

  /** Moves to the next event and returns it, or null at the end of the interval. */
  CertificateEvent advance() {
    scheduleCandidates();
    CertificateEvent event = sequencer.advance();
    certificates.startAt(sequencer.lower());
    return event;
  }

  /**
   * Watches a new top simplex and its facets. One between two new top simplices is left to the
   * lower number.
   */
  void watchNewSimplex(int simplex) {
    triangulation.copySimplex(simplex, vertices);
    certificates.loadSimplex(vertices);
    watchLoadedRadius(simplex);
    int own = 0;
    for (int i = 0; i <= dimension; i++) {
      int mirror = triangulation.mirror(facet(simplex, i));
      int other = mirror == NONE ? NONE : simplexOf(mirror);
      // The sign bit is set if the other is older, or has a higher number.
      own |=
          other == NONE ? 0 : (states.birth(other) - states.stamp() | simplex - other) >>> 31 << i;
    }
    for (int rest = own; rest != 0; rest &= rest - 1) {
      watchFlip(facet(simplex, Integer.numberOfTrailingZeros(rest)));
    }
    watchFacetRadii(simplex, own);
  }

  /** No circumsphere grows so wide that it passes through two copies of a point. */
  private void watchFlip(int facet) {
    int beyond = triangulation.beyond(facet);
    if (!triangulation.isFolded() || triangulation.find(simplexOf(facet), beyond) == NONE) {
      vertices[dimension + 1] = beyond;
      certificates.flip(beyond);
      schedule(Kind.FLIP, dimension + 2, facet, 1);
    }
  }

  /**
   * Lists a hidden cell at the top simplex that holds this copy of it, and watches that it stays
   * there and stays hidden.
   */
  void watchHidden(int copy, int simplex) {
    hidden.add(copy, simplex, states.stamp());
    triangulation.copySimplex(simplex, vertices);
    vertices[dimension + 1] = copy;
    certificates.loadSimplex(vertices);
    certificates.flip(copy);
    schedule(Kind.UNHIDE, dimension + 2, facet(simplex, 0), 1);
    for (int i = 0; i <= dimension; i++) {
      triangulation.copySimplex(simplex, vertices);
      vertices[i] = copy;
      certificates.loadSimplex(vertices);
      certificates.orientation();
      schedule(Kind.EXIT, dimension + 1, facet(simplex, i), 1);
    }
  }

  /** Watches a top simplex that has just become short or ceased to be. */
  void watchChangedSimplex(int simplex) {
    triangulation.copySimplex(simplex, vertices);
    certificates.loadSimplex(vertices);
    watchLoadedRadius(simplex);
    watchFacetRadii(simplex, (2 << dimension) - 1);
  }

  private void watchLoadedRadius(int simplex) {
    if (!triangulation.hasSentinel(vertices, dimension + 1)) {
      certificates.simplexRadius();
      schedule(Kind.SIMPLEX, dimension + 1, facet(simplex, 0), 2 * states.shortBit(simplex) - 1);
    }
  }

  private void watchFacetRadii(int simplex, int indices) {
    int watched = states.isShort(simplex) ? 0 : indices;
    for (int rest = watched; rest != 0; rest &= rest - 1) {
      int index = Integer.numberOfTrailingZeros(rest);
      watched &=
          ~(states.shortBit(simplexOf(triangulation.mirror(facet(simplex, index)))) << index);
    }
    for (int rest = watched; rest != 0; rest &= rest - 1) {
      watchFacetRadius(facet(simplex, Integer.numberOfTrailingZeros(rest)), 0);
    }
  }

  /** The sign is the certificate's just after now, or 0 if unknown. */
  void watchFacetRadius(int facet, int sign) {
    triangulation.copyFacet(facet, vertices);
    watchFace(Kind.FACET, dimension, facet, sign);
  }

  /** In space only. The top simplex is one that has the edge. */
  void watchEdgeRadius(int u, int v, int simplex, int sign) {
    vertices[0] = u;
    vertices[1] = v;
    watchFace(Kind.EDGE, 2, facet(simplex, 0), sign);
  }

  private void watchFace(Kind kind, int size, int facet, int sign) {
    if (!triangulation.hasSentinel(vertices, size)) {
      certificates.faceRadius(vertices, size);
      schedule(kind, size, facet, sign);
    }
  }

  /** Takes the certificate that was just made from the vertices. */
  private void schedule(Kind kind, int size, int facet, int knownSign) {
    Candidate candidate = candidates[candidateCount];
    double first = certificates.terms[0];
    for (int i = 0; i < 5; i++) {
      candidate.vertices[i] = vertices[i];
    }
    candidate.kind = kind.ordinal();
    candidate.size = size;
    candidate.facet = facet;
    candidate.knownSign = knownSign;
    candidate.sign =
        knownSign != 0 ? knownSign : (int) (Double.doubleToRawLongBits(first) >> 63) | 1;
    candidate.degree = certificates.degree;
    candidate.error = certificates.error;
    int mayFall =
        RoundedRoots.mayFall(
            certificates.terms,
            candidate.degree,
            candidate.sign,
            candidate.error,
            candidate.bernstein);
    candidateCount += isInDoubt(candidate) ? 1 : mayFall;
    if (candidateCount == candidates.length) {
      addRoom();
    }
  }

  private void addRoom() {
    candidates = Arrays.copyOf(candidates, candidateCount + MORE_ROOM);
    for (int i = candidateCount; i < candidates.length; i++) {
      candidates[i] = new Candidate();
    }
  }

  private static boolean isInDoubt(Candidate candidate) {
    return candidate.knownSign == 0 && candidate.bernstein[0] <= candidate.error;
  }

  /** Seeks the roots of the certificates that were made since the last call. */
  void scheduleCandidates() {
    for (int i = 0; i < candidateCount; i++) {
      Candidate candidate = candidates[i];
      Outcome outcome =
          isInDoubt(candidate)
              ? Outcome.UNSURE
              : roots.findFalling(candidate.bernstein, candidate.degree, 1, candidate.error);
      if (outcome != Outcome.NONE) {
        scheduleRoot(candidate, outcome);
      }
    }
    candidateCount = 0;
  }

  private void scheduleRoot(Candidate candidate, Outcome outcome) {
    Kind kind = Kind.of(candidate.kind);
    double now = certificates.now;
    double lower = now + roots.lower() * (1 - now) - PADDING;
    double upper = Math.min(1, now + roots.upper() * (1 - now) + PADDING);
    boolean clear = outcome == Outcome.FOUND && lower > sequencer.upper();
    int place =
        kind == Kind.EDGE
            ? edges.add(candidate.vertices[0], candidate.vertices[1], simplexOf(candidate.facet))
            : candidate.facet;
    if (clear && kind != Kind.UNHIDE && kind != Kind.EXIT && pending.isDistant(lower)) {
      pending.holdBack(kind, place, candidate.sign > 0, lower, upper);
      return;
    }
    CertificateEvent event =
        new CertificateEvent(kind, candidate.vertices, candidate.size, place, states.stamp());
    event.place(candidate.sign > 0, lower, upper);
    if (clear) {
      sequencer.schedule(event);
    } else {
      sequencer.scheduleCarefully(event, candidate.knownSign);
    }
  }
}
