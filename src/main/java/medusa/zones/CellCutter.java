package medusa.zones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.delaunay.PointCloud;
import medusa.multicover.MosaicStars.Star;
import medusa.space.BoundingBox;
import medusa.space.Vector3;
import medusa.space.Walls;
import medusa.voronoi.ConvexBody;
import medusa.voronoi.ConvexBody.Portion;
import medusa.voronoi.HalfSpace;
import medusa.voronoi.Mesh;
import medusa.zones.OrderTessellation.Scope;

/**
 * Cuts out cells and their pieces. A place in a piece lies in the balls of all members if it lies
 * in that of the farthest, so one ball restricts each piece, and a cell is the sum of its pieces.
 * Any thread may use it.
 */
final class CellCutter {
  /** A cell that reaches so many times farther than its sites counts as unbounded. */
  static final double FAR = 1e6;

  /** Most cells lie within so many times the distance of their sites. */
  private static final double NEAR = 4;

  private final PointCloud cloud;
  private final Scope scope;
  private final boolean finite;
  private final BitSet meshed = new BitSet();

  /** Where meshes end in the directions that nothing else closes. */
  private final Walls view;

  /** A cell, and for each member its piece or null. */
  record Cut(OrderCell cell, BrillouinZone[] pieces) {}

  CellCutter(PointCloud cloud, Scope scope) {
    this.cloud = cloud;
    this.scope = scope;
    int flatAxis = cloud.dimension() == 2 ? 2 : BoundingBox.IN_SPACE;
    finite = Double.isFinite(scope.radius()) || scope.walls().enclose(cloud.lattice(), flatAxis);
    BoundingBox around = BoundingBox.of(cloud.centers());
    double size = Math.max(around.longest(), 2 * cloud.lattice().reach());
    around = around.grown(size > 0 ? size / 4 : 1);
    Walls box = Walls.box(around.min(), around.max());
    for (int axis = 0; axis < 3; axis++) {
      if (finite
          || axis == flatAxis
          || scope.walls().closes(axis)
          || cloud.lattice().leavesPlane(axis)) {
        box = box.openAlong(axis);
      }
    }
    view = box;
    if (scope.meshed() > 0) {
      Arrays.stream(OrderFrame.fromMiddle(cloud)).limit(scope.meshed()).forEach(meshed::set);
    }
  }

  /** Empty if the cell has no volume, as at a tie or beyond the walls. */
  Optional<Cut> cut(Star star) {
    return new Cell(star).cut();
  }

  /** The work on one cell. */
  private final class Cell {
    private final Star star;
    private final CellPlanes planes;
    private final double length;
    private final Slivers slivers;
    private final Vector3 origin;
    private final double[] areas;
    private final List<Integer> rounded = new ArrayList<>();
    private RegionSize sum = RegionSize.EMPTY;
    private Vector3 moment = Vector3.ZERO;

    Cell(Star star) {
      this.star = star;
      planes = new CellPlanes(star);
      origin = star.place(0);
      areas = new double[planes.outer().size()];
      double alone = Math.min(ball(0), Math.abs(farthestWall()));
      length =
          planes.length() > 0 ? planes.length() : alone > 0 && Double.isFinite(alone) ? alone : 1;
      slivers = new Slivers(cloud.dimension(), length, ball(0));
    }

    private double farthestWall() {
      return IntStream.range(0, Walls.COUNT)
          .filter(scope.walls()::has)
          .mapToDouble(wall -> scope.walls().distance(origin, wall))
          .max()
          .orElse(Double.POSITIVE_INFINITY);
    }

    private double ball(int member) {
      return Math.hypot(star.radius(member), scope.radius());
    }

    Optional<Cut> cut() {
      if (ball(0) == 0) {
        return Optional.empty();
      }
      ConvexBody body = bodyOf(planes.outer());
      BrillouinZone[] pieces = new BrillouinZone[star.members()];
      int[] rivals = body.isEmpty() ? new int[0] : planes.rivals(body.corners());
      for (int member : rivals) {
        pieces[member] =
            planes.inner(member, rivals).map(sides -> addPiece(body, member, sides)).orElse(null);
      }
      if (slivers.isThin(body, sum.volume(), sum.surface())) {
        return Optional.empty();
      }
      boolean bounded = finite || !body.isCutOff();
      Vector3 middle = origin.plus(moment.times(bounded ? 1 / sum.volume() : Double.NaN));
      boolean placed = Double.isFinite(middle.length());
      Vector3 anchor = placed ? middle : origin;
      Vector3 inBox = anchor.inBox(cloud.lattice());
      int[] members = IntStream.range(0, star.members()).map(star::point).toArray();
      OrderCell cell =
          new OrderCell(
              members,
              bounded ? sum : RegionSize.UNBOUNDED,
              slivers.countFaces(body, areas),
              placed ? inBox : middle,
              Arrays.stream(members).anyMatch(meshed::get)
                  ? mesh(body, rounded, origin.plus(inBox.minus(anchor)))
                  : null);
      return Optional.of(new Cut(cell, pieces));
    }

    /**
     * The cube is not much larger than the body, since its size decides how corners are rounded.
     */
    private ConvexBody bodyOf(List<HalfSpace> sides) {
      double most = Math.min(1.01 * ball(0), finite ? Double.MAX_VALUE : FAR * length);
      double extent = Math.min(most, NEAR * length);
      ConvexBody body = inCube(extent, sides);
      while (extent < most && (body.isEmpty() ? extent < FAR * length : body.isCutOff())) {
        extent = Math.min(most, extent * FAR / 2);
        body = inCube(extent, sides);
        if (!body.isEmpty() && !body.isCutOff()) {
          return inCube(Math.min(extent, 2 * Math.max(length, body.reach())), sides);
        }
      }
      return body;
    }

    private ConvexBody inCube(double extent, List<HalfSpace> sides) {
      return new ConvexBody(cloud.dimension(), scope.walls(), origin, extent, sides);
    }

    /** Adds it to the cell. Gives it as a zone, or null if it is nothing. */
    private BrillouinZone addPiece(ConvexBody cell, int member, List<HalfSpace> sides) {
      ConvexBody piece = sides.isEmpty() ? cell : cell.cutBy(sides);
      if (!piece.isEmpty() && cell.isCutOff() && !finite && !piece.isCutOff()) {
        piece = bodyOf(Stream.concat(planes.outer().stream(), sides.stream()).toList());
      }
      if (piece.isEmpty() || ball(member) == 0) {
        return null;
      }
      Portion part = piece.inBall(planes.offset(member), ball(member));
      double free = part.freeSurface();
      double surface = free + part.wallSurface();
      for (int side = 0; side < areas.length; side++) {
        areas[side] += part.sides()[side];
        surface += part.sides()[side];
      }
      sum = sum.plus(new RegionSize(part.volume(), surface, free, part.wallSurface()));
      moment = moment.plus(part.centroid().times(part.volume()));
      List<Integer> balls = free > 0 ? List.of(member) : List.of();
      rounded.addAll(balls);
      if (slivers.isThin(piece, part.volume(), part.surface())) {
        return null;
      }
      Vector3 particle = Vector3.of(cloud.centers(), star.point(member)).inBox(cloud.lattice());
      return new BrillouinZone(
          finite || !piece.isCutOff()
              ? new RegionSize(part.volume(), part.surface(), free, part.wallSurface())
              : RegionSize.UNBOUNDED,
          1,
          meshed.get(star.point(member))
              ? List.of(mesh(piece, balls, particle.minus(planes.offset(member))))
              : List.of());
    }

    /** It is cut by the balls of some members, and has the first member at a place. */
    private Mesh mesh(ConvexBody whole, List<Integer> balls, Vector3 place) {
      ConvexBody body = whole;
      for (int member : balls) {
        body = body.roughlyInBall(planes.offset(member), ball(member));
      }
      if (view.exist()) {
        body = body.cutBy(HalfSpace.of(view, origin));
      }
      return !finite && body.isCutOff() ? new Mesh(new double[0], new int[0]) : body.mesh(place);
    }
  }
}
