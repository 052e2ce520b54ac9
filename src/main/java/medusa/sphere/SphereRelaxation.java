package medusa.sphere;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import medusa.space.Vector3;
import medusa.voronoi.Relaxation;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.Workers;

/**
 * Lloyd's algorithm on the sphere or the projective plane. The energy is the integral of the
 * squared chord to the nearest point. Each point moves toward its cell's center of mass, which is
 * where that cell's energy is least (Du, Gunzburger and Ju 2003).
 */
@Internal
public final class SphereRelaxation {
  /** If no move is larger, none is made, or an unstable fixed point would melt by rounding. */
  private static final double AT_REST = 1e-12;

  private final Directions directions;
  private final int duplicates;
  private final double[] centroids;
  private final DoubleSummaryStatistics energy = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics moves = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics angles = new DoubleSummaryStatistics();

  private SphereRelaxation(Directions directions, Progress progress) {
    this.directions = directions;
    SphereTriangulation hull = new SphereTriangulation(directions, Workers.silent(progress));
    duplicates = hull.duplicates();
    centroids = new double[3 * directions.size()];
    CapCells cells = new CapCells(hull, Math.PI);
    for (int point = 0; point < directions.size(); point++) {
      progress.checkCanceled();
      measure(point, cells.sides(point));
    }
    if (hull.sites().length == 1) {
      energy.accept(2 * directions.area());
    }
  }

  /** The centers are unit vectors, moves are in radians, and the triangles' angles in degrees. */
  public static Relaxation of(Directions start, int count, Progress progress) {
    SphereRelaxation state = new SphereRelaxation(start, progress);
    int duplicates = state.duplicates;
    List<Relaxation.Step> steps = new ArrayList<>(List.of(state.step(0, 0)));
    while (steps.size() <= count && state.moves.getMax() > AT_REST * AT_REST) {
      progress.report("Relaxing", steps.size() / (count + 1.0));
      DoubleSummaryStatistics squares = state.moves;
      state = new SphereRelaxation(start.with(state.centroids), progress);
      steps.add(state.step(Math.sqrt(squares.getMax()), Math.sqrt(squares.getAverage())));
    }
    steps.addAll(Collections.nCopies(count + 1 - steps.size(), state.step(0, 0)));
    Directions last = state.directions;
    double[] centers = new double[3 * last.size()];
    Arrays.setAll(centers, i -> last.get(i / 3).along(i % 3));
    return new Relaxation(centers, List.copyOf(steps), duplicates, state.duplicates);
  }

  private void measure(int point, List<CellSide> sides) {
    Vector3 moment = Vector3.ZERO;
    for (int i = 0; i < sides.size(); i++) {
      // By Stokes' theorem, the moment is half the integral of the inward normal along the border.
      CellSide side = sides.get(i);
      double length = side.length(Math.PI);
      moment = moment.minus(side.bisector().across().times(length / 2));
      energy.accept(2 * side.area(Math.PI) - length * Math.sin(side.bisector().distance()));
      // A triangle whose cap is larger than a hemisphere spans a void.
      if (sides.size() > 1 && Math.abs(side.forth()) <= 1) {
        CellSide next = sides.get((i + 1) % sides.size());
        angles.accept(Math.toDegrees(side.azimuth(side.forth()) + next.azimuth(next.back())));
      }
    }
    Vector3 place = directions.get(point);
    Vector3 centroid = moment.dot(place) > 0 ? moment.unit() : place;
    System.arraycopy(centroid.toArray(), 0, centroids, 3 * point, 3);
    double move = Directions.angle(place, centroid);
    moves.accept(move * move);
  }

  private Relaxation.Step step(double largestMove, double rmsMove) {
    double area = directions.area();
    boolean none = angles.getCount() == 0;
    return new Relaxation.Step(
        energy.getSum(),
        energy.getSum() * directions.size() / (2 * area * area),
        largestMove,
        rmsMove,
        none ? Double.NaN : angles.getMin(),
        none ? Double.NaN : angles.getMax());
  }
}
