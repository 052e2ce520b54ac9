package medusa.labels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.labels.LabelFrame.Cell;
import medusa.labels.LabelFrame.Face;
import medusa.labels.Pieces.Wall;
import medusa.tracking.detection.Center;

/** Puts the pieces of a frame together as cells, also across the faces of a periodic box. */
final class FrameAssembly {
  /** In voxels: two centroids that are nearer than this differ only by rounding. */
  private static final double SAME_PLACE = 1e-6;

  private final List<Piece> pieces;
  private final List<Wall> walls;
  private final long covered;
  private final List<Center> centers;
  private final double[] voxel;
  private final int[] size;
  private final boolean[] wraps;

  /** For each piece its cell, or -1 for the background. */
  private final int[] owners;

  /**
   * For each piece and axis, 1 if its copy in the next box is the one that makes its cell whole.
   */
  private final int[][] shifts;

  /** Two cells, and how many boxes from the first the copy of the second lies along each axis. */
  private record Meeting(int cell, int other, int x, int y, int z) {}

  FrameAssembly(Pieces found, List<Center> centers, double[] voxel, int[] size, boolean[] wraps) {
    pieces = found.list();
    walls = found.walls();
    covered = found.covered();
    this.centers = centers;
    this.voxel = voxel.clone();
    this.voxel[2] = size[2] > 1 ? voxel[2] : 1;
    this.size = size;
    this.wraps = wraps;
    owners = new int[pieces.size()];
    shifts = new int[pieces.size()][3];
  }

  LabelFrame frame() {
    giveToCenters();

    Map<Integer, List<Integer>> byCenter =
        IntStream.range(0, owners.length)
            .filter(piece -> owners[piece] >= 0)
            .boxed()
            .collect(
                Collectors.groupingBy(piece -> owners[piece], TreeMap::new, Collectors.toList()));
    List<List<Integer>> byCell = List.copyOf(byCenter.values());
    List<Integer> centerOf = List.copyOf(byCenter.keySet());
    for (int cell = 0; cell < byCell.size(); cell++) {
      for (int piece : byCell.get(cell)) {
        owners[piece] = cell;
      }
      unwrap(byCell.get(cell));
    }
    double[] free = new double[byCell.size()];
    Map<Meeting, Double> areas = new LinkedHashMap<>();
    walls.forEach(wall -> addWall(wall, free, areas));
    List<Cell> cells = new ArrayList<>();
    List<double[]> middles = new ArrayList<>();
    for (int cell = 0; cell < byCell.size(); cell++) {
      Piece whole = whole(byCell.get(cell));
      double[] middle = IntStream.range(0, 3).mapToDouble(whole::centroid).toArray();
      middles.add(middle);
      cells.add(
          new Cell(
              centers.get(centerOf.get(cell)).spot(),
              whole.voxels * voxelVolume(),
              free[cell],
              IntStream.range(0, 3).mapToDouble(axis -> whole.onEdge[axis] * faceArea(axis)).sum(),
              whole.atJunction));
    }
    List<Face> faces = new ArrayList<>();
    areas.forEach((meeting, area) -> faces.add(face(meeting, area, middles)));
    return new LabelFrame(
        cells, faces, new PieceGraph(pieces, walls, owners), covered * voxelVolume());
  }

  /**
   * A label may have several centers: those of sisters, or of cells in other channels. All its
   * pieces go to the center that is their centroid, or else each goes to the nearest.
   */
  private void giveToCenters() {
    Map<Integer, List<Integer>> centersByLabel =
        IntStream.range(0, centers.size())
            .boxed()
            .collect(Collectors.groupingBy(i -> centers.get(i).segment()));
    Arrays.fill(owners, -1);
    IntStream.range(0, owners.length)
        .filter(piece -> pieces.get(piece).key != 0)
        .boxed()
        .collect(Collectors.groupingBy(piece -> pieces.get(piece).key))
        .forEach(
            (key, own) -> {
              List<Integer> candidates = centersByLabel.get(LabelImage.labelOf(key));
              unwrap(own);
              Piece whole = whole(own);
              int nearest = nearest(whole, candidates);
              boolean single = distance(whole, nearest) < SAME_PLACE;
              own.forEach(
                  piece ->
                      owners[piece] = single ? nearest : nearest(pieces.get(piece), candidates));
            });
  }

  private int nearest(Piece piece, List<Integer> candidates) {
    return Collections.min(
        candidates, Comparator.comparingDouble(center -> distance(piece, center)));
  }

  /** In voxels. */
  private double distance(Piece piece, int center) {
    double[] place = centers.get(center).spot().place();
    double square = 0;
    for (int axis = 0; axis < 3; axis++) {
      double step = place[axis] / voxel[axis] - piece.centroid(axis);
      step -= wraps[axis] ? size[axis] * Math.rint(step / size[axis]) : 0;
      square += step * step;
    }
    return Math.sqrt(square);
  }

  /** Along each axis that repeats, the cell starts behind the widest gap between its pieces. */
  private void unwrap(List<Integer> own) {
    for (int axis = 0; axis < 3; axis++) {
      if (wraps[axis]) {
        int start = startAlong(axis, own.stream().map(pieces::get).toList());
        for (int piece : own) {
          shifts[piece][axis] = pieces.get(piece).low[axis] < start ? 1 : 0;
        }
      }
    }
  }

  private int startAlong(int axis, List<Piece> own) {
    List<Piece> sorted =
        own.stream().sorted(Comparator.comparingInt(piece -> piece.low[axis])).toList();
    int reached = own.stream().mapToInt(piece -> piece.high[axis]).max().orElseThrow() - size[axis];
    int widest = 0;
    int start = 0;
    for (Piece piece : sorted) {
      if (piece.low[axis] - reached > widest) {
        widest = piece.low[axis] - reached;
        start = piece.low[axis];
      }
      reached = Math.max(reached, piece.high[axis]);
    }
    return start;
  }

  private Piece whole(List<Integer> own) {
    Piece whole = new Piece(0);
    for (int piece : own) {
      whole.add(pieces.get(piece));
      for (int axis = 0; axis < 3; axis++) {
        whole.sums[axis] += pieces.get(piece).voxels * size[axis] * shifts[piece][axis];
      }
    }
    return whole;
  }

  private void addWall(Wall wall, double[] free, Map<Meeting, Double> areas) {
    int lower = owners[wall.lower()];
    int upper = owners[wall.upper()];
    double area = wall.faces() * faceArea(wall.axis());
    if (lower == upper) {
      return;
    }
    if (lower < 0 || upper < 0) {
      free[Math.max(lower, upper)] += area;
      return;
    }
    int[] boxes = new int[3];
    Arrays.setAll(boxes, axis -> shifts[wall.lower()][axis] - shifts[wall.upper()][axis]);
    boxes[wall.axis()] += wall.wrapped() ? 1 : 0;
    areas.merge(
        lower < upper
            ? new Meeting(lower, upper, boxes[0], boxes[1], boxes[2])
            : new Meeting(upper, lower, -boxes[0], -boxes[1], -boxes[2]),
        area,
        Double::sum);
  }

  private Face face(Meeting meeting, double area, List<double[]> middles) {
    double[] way = {meeting.x, meeting.y, meeting.z};
    double[] from = middles.get(meeting.cell);
    double[] to = middles.get(meeting.other);
    Arrays.setAll(way, axis -> (to[axis] - from[axis] + way[axis] * size[axis]) * voxel[axis]);
    return new Face(meeting.cell, meeting.other, area, way[0], way[1], way[2]);
  }

  private double voxelVolume() {
    return voxel[0] * voxel[1] * voxel[2];
  }

  private double faceArea(int axis) {
    return voxel[(axis + 1) % 3] * voxel[(axis + 2) % 3];
  }
}
