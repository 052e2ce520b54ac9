package medusa.pipeline.input;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import medusa.pipeline.OptionValues;
import medusa.space.BoundingBox;
import medusa.space.Lattice;
import medusa.space.Vector3;
import medusa.space.Walls;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Words;

/** The option {@code walls}, checked as far as it can be without the input. */
@Internal
public final class WallsOption {
  public static final WallsOption NONE = new WallsOption("");

  /** For the option's help. */
  public static final String FORMS =
      "a box X0,Y0,Z0,X1,Y1,Z1 (in the plane X0,Y0,X1,Y1), image for the image's edge,"
          + " cylinder,z,X,Y,R with an optional ,Z0,Z1 for its lids, or circle,X,Y,R";

  private static final String MISSING = "none";
  private static final double LARGEST = 1e48;

  private final String text;
  private final boolean image;
  private final int dimension;

  /** Those in the plane lie in x and y. */
  private final Walls walls;

  /** Auto, none and the empty text give no walls. */
  public WallsOption(String given) {
    String stripped = OptionValues.orEmpty(given);
    text = stripped.equalsIgnoreCase(MISSING) ? "" : stripped;
    List<String> words = List.of(text.toLowerCase(Locale.ROOT).split("\\s*[,:]\\s*|\\s+", -1));
    image = text.equalsIgnoreCase("image");
    if (text.isEmpty() || image) {
      dimension = 0;
      walls = Walls.NONE;
    } else if (words.get(0).equals("circle") && words.size() == 4) {
      dimension = 2;
      walls = cylinder(2, words.subList(1, 4));
    } else if (words.get(0).equals("cylinder")
        && (words.size() == 5 || words.size() == 7)
        && words.get(1).matches("[xyz]")) {
      dimension = 3;
      walls = cylinder("xyz".indexOf(words.get(1)), words.subList(2, words.size()));
    } else if (words.size() == 4 || words.size() == 6) {
      dimension = words.size() / 2;
      Walls box = Walls.NONE;
      for (int axis = 0; axis < dimension; axis++) {
        box = between(box, axis, words.get(axis), words.get(dimension + axis));
      }
      walls = box;
    } else {
      throw OptionValues.refusal("walls", FORMS, text);
    }
  }

  private Walls cylinder(int axis, List<String> words) {
    Vector3 center =
        Vector3.ZERO
            .with(axis == 0 ? 1 : 0, number(words.get(0)))
            .with(axis == 2 ? 1 : 2, number(words.get(1)));
    double radius = number(words.get(2));
    if (radius < 1 / LARGEST) {
      throw refusal("the radius is %s. Give a positive one.".formatted(words.get(2)));
    }
    Walls pipe = Walls.cylinder(axis, center, radius);
    return words.size() == 3 ? pipe : between(pipe, axis, words.get(3), words.get(4));
  }

  private Walls between(Walls others, int axis, String lower, String upper) {
    double from = lower.equals(MISSING) ? Double.NEGATIVE_INFINITY : number(lower);
    double to = upper.equals(MISSING) ? Double.POSITIVE_INFINITY : number(upper);
    if (to - from < 1 / LARGEST) {
      throw refusal(
          "%s runs from %s to %s, which leaves no room. Give the lower corner first, and then the upper one."
              .formatted("xyz".charAt(axis), lower, upper));
    }
    return others.between(axis, from, to);
  }

  private double number(String word) {
    double value =
        OptionValues.finite(word).orElseThrow(() -> OptionValues.refusal("walls", FORMS, text));
    if (Math.abs(value) > LARGEST) {
      throw refusal(word + " is beyond 1e48. For a face that is missing, write none.");
    }
    return value;
  }

  /** An error that starts with the option and its value. */
  public BadInputException refusal(String detail) {
    return BadInputException.of("--walls " + text + ": ", detail);
  }

  public boolean isGiven() {
    return !text.isEmpty();
  }

  /** Whether the walls are the image's edge. */
  public boolean needsImage() {
    return image;
  }

  /** 2 or 3, or 0 if the option leaves it to the input. */
  public int dimension() {
    return dimension;
  }

  /** As it was given, for a summary. */
  public String text() {
    return isGiven() ? text : MISSING;
  }

  /** The walls as their numbers give them, before the input is known. */
  public Walls asGiven() {
    return walls;
  }

  /** The outer faces of an image's voxels, if the center of the first is at 0. */
  public static BoundingBox edgeOf(int[] count, double[] voxel) {
    BoundingBox edge = new BoundingBox(new double[3], new double[3]);
    Arrays.setAll(edge.low(), axis -> -0.5 * voxel[axis]);
    Arrays.setAll(edge.high(), axis -> (count[axis] - 0.5) * voxel[axis]);
    return edge;
  }

  /**
   * The walls in the input's axes, without the faces across which space repeats.
   *
   * @param imageEdge null if there is no image
   * @param flatAxis the axis that the plane lacks, or {@link BoundingBox#IN_SPACE}
   */
  public Walls settle(BoundingBox imageEdge, int flatAxis, Lattice lattice) {
    if (!isGiven()) {
      return Walls.NONE;
    }
    Walls settled = image ? atEdge(imageEdge, flatAxis) : onAxes(flatAxis);
    int[] repeating = IntStream.range(0, 3).filter(lattice::leavesPlane).toArray();
    if (repeating.length > lattice.rank()) {
      throw refusal(
          "space repeats in a direction that is slanted to the walls. Give a --box whose periodic"
              + " edges run along them.");
    }
    for (int axis : repeating) {
      if (settled.isRound(axis)) {
        throw refusal(
            "space repeats along %s, across the round wall. Give %s--box none."
                .formatted(
                    "xyz".charAt(axis),
                    dimension == 2 ? "" : "--periodic " + "xyz".charAt(settled.axis()) + " or "));
      }
      settled = settled.openAlong(axis);
    }
    if (!settled.exist()) {
      throw refusal(
          lattice.isPeriodic()
              ? "space repeats in %s, which leaves no wall. Name only the axes without walls in --periodic, or give --box none."
                  .formatted(Words.count(lattice.rank(), "direction"))
              : "all faces are missing. Give one, or leave the option out.");
    }
    return settled;
  }

  private Walls atEdge(BoundingBox edge, int flatAxis) {
    if (edge == null) {
      throw refusal("the input is no image. Give the walls in numbers, as in 0,0,0,10,10,20.");
    }
    Walls box = Walls.box(edge.min(), edge.max());
    return flatAxis == BoundingBox.IN_SPACE ? box : box.openAlong(flatAxis);
  }

  private Walls onAxes(int flatAxis) {
    if (flatAxis == BoundingBox.IN_SPACE) {
      if (dimension == 2) {
        throw refusal(
            "these are walls in the plane, but the input is taken in space. Give X0,Y0,Z0,X1,Y1,Z1"
                + " or cylinder,z,X,Y,R.");
      }
      return walls;
    }
    if (dimension == 3) {
      throw refusal(
          "these are walls in space, but the input is taken in the plane. Give X0,Y0,X1,Y1 or"
              + " circle,X,Y,R.");
    }
    return flatAxis == 2 ? walls : flatAxis == 1 ? walls.turned(0, 2, 1) : walls.turned(2, 0, 1);
  }
}
