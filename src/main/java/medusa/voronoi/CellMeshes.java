package medusa.voronoi;

import java.util.Arrays;
import java.util.stream.IntStream;
import medusa.space.Vector3;
import medusa.space.Walls;
import medusa.work.Internal;

/**
 * The meshes of a frame's cells. Contacts lie in their true planes, and the free surface has its
 * corners on or in the ball, so that a mesh never leaves its cell. In a periodic space, each is
 * whole, around its center's copy in the box. For one thread.
 */
@Internal
public final class CellMeshes {
  private static final UnitBallMesh FINE_SPHERE = UnitBallMesh.sphere(3);
  static final UnitBallMesh COARSE_SPHERE = UnitBallMesh.sphere(2);
  static final int CIRCLE_CORNERS = 64;

  /** A round wall is drawn as a prism with so many sides, the same for all cells. */
  static final int WALL_SIDES = 256;

  /** The slack of a cut, as shares of the distance to the neighbor and of the radius. */
  private static final double TIE = 1e-9;

  private static final double ROUNDING = 1e-14;

  private final VoronoiFrame frame;
  private final double[] centers;
  private final CellNeighborhood neighborhood;
  private final UnitBallMesh round;
  private final UnitBallMesh square;

  /** A fine sphere has 1,280 triangles, and a coarse one 320. */
  public CellMeshes(VoronoiFrame frame, boolean fine) {
    this.frame = frame;
    Balls balls = frame.balls();
    NeighborPairs contacts = frame.shapes().edges().select(frame.shapes().contacts());
    neighborhood = new CellNeighborhood(balls.geometry(), NeighborGraph.of(balls.size(), contacts));
    centers = balls.lattice().wrapIntoBox(balls.centers());
    if (balls.dimension() == 2) {
      round = UnitBallMesh.polygon(balls.flatAxis(), CIRCLE_CORNERS, 1);
      square = UnitBallMesh.polygon(balls.flatAxis(), 4, Math.sqrt(2));
    } else {
      round = fine ? FINE_SPHERE : COARSE_SPHERE;
      square = UnitBallMesh.CUBE;
    }
  }

  /** Empty for an empty cell, and for a cap of the ball that is flatter than the triangles. */
  public Mesh of(int cell) {
    if (frame.shapes().volume()[cell] == 0) {
      return new Mesh(new double[0], new int[0]);
    }
    return cut(cell, Math.cos(Math.PI / WALL_SIDES))
        .at(Arrays.copyOfRange(centers, 3 * cell, 3 * cell + 3));
  }

  /** How far a cell extends from its center. */
  double reach(int cell) {
    if (frame.shapes().volume()[cell] == 0) {
      return 0;
    }
    if (frame.shapes().freeSurface()[cell] > 0) {
      neighborhood.load(cell);
      return neighborhood.ball();
    }
    double[] corners = cut(cell, 1).at(new double[3]).vertices();
    double most = 0;
    for (int at = 0; at < corners.length; at += 3) {
      most = Math.max(most, Arrays.stream(corners, at, at + 3).map(x -> x * x).sum());
    }
    return Math.sqrt(most);
  }

  /** The sides of a round wall lie at this share of its radius. */
  private Polyhedron cut(int cell, double apothem) {
    neighborhood.load(cell);
    double radius = neighborhood.ball();
    Polyhedron body = (frame.shapes().freeSurface()[cell] > 0 ? round : square).scaled(radius);
    double[] normal = new double[3];
    for (int k = 0; k < neighborhood.size(); k++) {
      double distance = neighborhood.distance(k);
      for (int axis = 0; axis < 3; axis++) {
        normal[axis] = neighborhood.to(k, axis) / distance;
      }
      body.cut(normal, neighborhood.height(k), TIE * distance + ROUNDING * radius);
    }
    if (frame.wallAreas() != null) {
      cutAtWalls(body, Vector3.of(centers, cell), apothem, ROUNDING * radius);
    }
    return body;
  }

  private void cutAtWalls(Polyhedron body, Vector3 center, double apothem, double slack) {
    Walls walls = frame.balls().walls();
    for (int wall = 0; wall < Walls.CYLINDER; wall++) {
      body.cut(Walls.normal(wall).toArray(), walls.distance(center, wall), slack);
    }
    if (!walls.has(Walls.CYLINDER)) {
      return;
    }
    double[] corners = body.at(new double[3]).vertices();
    for (int side = 0; side < WALL_SIDES; side++) {
      double angle = 2 * Math.PI * (side + 0.5) / WALL_SIDES;
      Vector3 normal =
          Vector3.ZERO
              .with((walls.axis() + 1) % 3, Math.cos(angle))
              .with((walls.axis() + 2) % 3, Math.sin(angle));
      double offset = apothem * walls.radius() - walls.fromAxis(center).dot(normal);
      if (offset < neighborhood.ball()
          && IntStream.range(0, corners.length / 3)
              .anyMatch(i -> Vector3.of(corners, i).dot(normal) > offset)) {
        body.cut(normal.toArray(), offset, slack);
      }
    }
  }
}
