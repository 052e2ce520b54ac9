package medusa.pipeline.mesh;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.meshing.MeshDomain;
import medusa.meshing.MeshSpace;
import medusa.meshing.voxels.RegionField;
import medusa.meshing.voxels.StackGrid;
import medusa.meshing.voxels.StackPieces;
import medusa.pipeline.OptionValues;
import medusa.pipeline.RunLog;
import medusa.pipeline.input.BoxOption;
import medusa.pipeline.input.WallsOption;
import medusa.space.BoundingBox;
import medusa.space.Lattice;
import medusa.space.Walls;
import medusa.work.BadInputException;

/** The space of a stack's mesh: a periodic box, mirrors or walls, or periodic axes with walls. */
final class StackSpace {
  /** How much wider than a cylinder its box is, so that they do not touch. */
  private static final double AROUND = 1.1;

  private final BoundaryOptions options;
  private final StackGrid grid;
  private final boolean rescaled;
  private final Walls walls;

  /** Before it is mirrored. */
  private final MeshSpace own;

  /** A box gives the voxels their size unless they have one that the image or the user states. */
  StackSpace(BoundaryOptions options, int[] size, double[] voxel, boolean statedVoxel) {
    this.options = options;
    StackGrid stated = new StackGrid(size, voxel, new boolean[3]);
    double[] extent = IntStream.range(0, 3).mapToDouble(stated::length).toArray();
    boolean whole =
        options.box().equalsIgnoreCase(BoundaryOptions.IMAGE)
            || options.box().isEmpty() && !options.periodic().isEmpty();
    String numbers = whole ? OptionValues.text(extent) : options.box();
    Lattice given = new BoxOption(numbers, options.periodic()).own().orElse(Lattice.NONE);
    boolean hasBox = !numbers.isEmpty() && !numbers.equalsIgnoreCase(BoxOption.NONE);
    double[] lengths = hasBox ? lengths(numbers) : extent;
    rescaled =
        IntStream.range(0, 3).anyMatch(a -> Math.abs(lengths[a] - extent[a]) >= voxel[a] / 2);
    if (rescaled && statedVoxel) {
      throw new BadInputException(
          "--box %s is not the whole stack, which measures %s. Give --box image, or crop the stack to one period."
              .formatted(options.box(), sides(extent)));
    }
    Lattice lattice = options.mirror() ? Lattice.NONE : given;
    boolean[] wraps = {lattice.leavesPlane(0), lattice.leavesPlane(1), lattice.leavesPlane(2)};
    double[] used = new double[3];
    Arrays.setAll(used, axis -> rescaled ? lengths[axis] / size[axis] : voxel[axis]);
    grid = new StackGrid(size, used, wraps);
    BoundingBox edge = WallsOption.edgeOf(size, used);
    walls = withinImage(options.walls().settle(edge, BoundingBox.IN_SPACE, lattice), edge);
    own = enclosed(edge);
  }

  private double[] lengths(String numbers) {
    double[] edges = new BoxOption(numbers, "").own().orElse(Lattice.NONE).edges();
    if (edges.length < 9
        || IntStream.range(0, 9).anyMatch(i -> i % 4 == 0 ? edges[i] <= 0 : edges[i] != 0)) {
      throw OptionValues.refusal("box", "image, or the three lengths of the whole stack", numbers);
    }
    return new double[] {edges[0], edges[4], edges[8]};
  }

  /** The image's edge stands in for a flat wall that is missing or lies beyond it. */
  private Walls withinImage(Walls given, BoundingBox edge) {
    Walls cut = given;
    BoundingBox bounds = given.bounds();
    for (int axis = 0; axis < 3; axis++) {
      double from = Math.max(bounds.low()[axis], edge.low()[axis]);
      double to = Math.min(bounds.high()[axis], edge.high()[axis]);
      double beyond = Math.max(from - bounds.low()[axis], bounds.high()[axis] - to);
      if (to - from < grid.voxel()[axis] || given.isRound(axis) && beyond > grid.voxel()[axis]) {
        throw options
            .walls()
            .refusal(
                "along %s they %s the image, which runs from %s to %s. Give walls within it."
                    .formatted(
                        "xyz".charAt(axis),
                        to - from < grid.voxel()[axis]
                            ? "hold less than a voxel of"
                            : "reach beyond",
                        length(edge.low()[axis]),
                        length(edge.high()[axis])));
      }
      cut = given.isRound(axis) || grid.wraps()[axis] ? cut : cut.between(axis, from, to);
    }
    return cut;
  }

  private MeshSpace enclosed(BoundingBox edge) {
    double[] low = edge.low().clone();
    double[] high = edge.high().clone();
    for (int axis = 0; axis < 3; axis++) {
      if (walls.isRound(axis)) {
        low[axis] = walls.center().along(axis) - AROUND * walls.radius();
        high[axis] = walls.center().along(axis) + AROUND * walls.radius();
      } else if (!grid.wraps()[axis]) {
        low[axis] = walls.low().along(axis);
        high[axis] = walls.high().along(axis);
      }
    }
    MeshSpace.Tube tube =
        walls.has(Walls.CYLINDER)
            ? new MeshSpace.Tube(walls.axis(), walls.center().toArray(), walls.radius())
            : null;
    return new MeshSpace(low, high, grid.wraps(), tube);
  }

  StackGrid grid() {
    return grid;
  }

  /** Whether the box has given the voxels their size. */
  boolean isRescaled() {
    return rescaled;
  }

  /** The voxels whose centers are within the walls. */
  BitSet within() {
    BitSet within = new BitSet(grid.count());
    int[] size = grid.size();
    double[] voxel = grid.voxel();
    for (int row = 0; row < size[1] * size[2]; row++) {
      double[] span = walls.spanAlongX(row % size[1] * voxel[1], row / size[1] * voxel[2]);
      double first = Math.max(0, Math.ceil(span[0] / voxel[0]));
      double last = Math.min(size[0] - 1, Math.floor(span[1] / voxel[0]));
      if (first <= last) {
        within.set(row * size[0] + (int) first, row * size[0] + (int) last + 1);
      }
    }
    if (within.isEmpty()) {
      throw options.walls().refusal("no voxel's center lies within them. Give wider walls.");
    }
    return within;
  }

  /** With the mirror images, if there are any. */
  MeshSpace meshed() {
    return options.mirror() ? own.mirrored() : own;
  }

  /** The seeds are searched when the mesher asks, so that it refuses too large a mesh sooner. */
  MeshDomain domain(RegionField field, StackPieces pieces) {
    MeshDomain domain =
        new MeshDomain() {
          @Override
          public int region(double x, double y, double z) {
            return field.regionAt(x, y, z);
          }

          @Override
          public double[] seeds() {
            return pieces.seeds();
          }
        };
    return options.mirror() ? own.mirror(domain) : domain;
  }

  /** How many times the mesh holds the stack. */
  int copies() {
    return options.mirror() ? 8 : 1;
  }

  /** That of the container or the periodic box, with its mirror images. */
  double volume() {
    double volume = walls.has(Walls.CYLINDER) ? Math.PI * walls.radius() * walls.radius() : 1;
    for (int axis = 0; axis < 3; axis++) {
      volume *= walls.isRound(axis) ? 1 : own.side(axis);
    }
    return copies() * volume;
  }

  /** The shortest distance across the container or the periodic box, without mirror images. */
  double narrowest() {
    return IntStream.range(0, 3)
        .mapToDouble(axis -> walls.isRound(axis) ? 2 * walls.radius() : own.side(axis))
        .min()
        .orElseThrow();
  }

  /** The names of the axes that repeat. */
  String periodicAxes() {
    return axes(axis -> meshed().periodic()[axis]).collect(Collectors.joining());
  }

  private static Stream<String> axes(IntPredicate chosen) {
    return IntStream.range(0, 3).filter(chosen).mapToObj(axis -> "xyz".substring(axis, axis + 1));
  }

  void tell(RunLog log) {
    if (rescaled) {
      log.say(
          "The image states no voxel size and the box is the whole stack, so a voxel measures %s."
              .formatted(sides(grid.voxel())));
    }
    double[] sides = IntStream.range(0, 3).mapToDouble(meshed()::side).toArray();
    if (options.mirror()) {
      log.say(
          "The stack and its 7 mirror images fill a periodic box of %s. The mesh and its measures are of all 8."
              .formatted(sides(sides)));
    } else if (!walls.exist()) {
      log.say("The stack is one period of a box of " + sides(sides) + ".");
    } else {
      log.say(describeWalls());
    }
  }

  private String describeWalls() {
    List<String> parts = new ArrayList<>();
    if (walls.has(Walls.CYLINDER)) {
      parts.add(
          "a cylinder of radius %s along %s"
              .formatted(length(walls.radius()), "xyz".charAt(walls.axis())));
    }
    for (int axis = 0; axis < 3; axis++) {
      if (walls.has(2 * axis)) {
        parts.add(
            "%s from %s to %s"
                .formatted("xyz".charAt(axis), length(own.low()[axis]), length(own.high()[axis])));
      }
    }
    String repeating = axes(axis -> grid.wraps()[axis]).collect(Collectors.joining(" and "));
    return "Walls close the solid%s: %s.%s"
        .formatted(
            options.walls().isGiven() ? "" : " at the image's edge",
            String.join(", ", parts),
            repeating.isEmpty() ? "" : " The stack repeats along " + repeating + ".");
  }

  private static String sides(double[] lengths) {
    return Arrays.stream(lengths).mapToObj(StackSpace::length).collect(Collectors.joining(" x "));
  }

  /** To six significant digits. */
  static String length(double value) {
    return new BigDecimal(value, new MathContext(6)).stripTrailingZeros().toPlainString();
  }
}
