package medusa.hyperbolic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import medusa.work.Internal;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.util.FastMath;

/**
 * Measures and places in the Poincaré disk of curvature −1. They are rounded, and decide no sign.
 */
@Internal
public final class PoincareDisk {
  private PoincareDisk() {}

  /** The corner of the octagon that follows a side counterclockwise. Side 0 faces along x. */
  public static Complex corner(int side) {
    return ComplexUtils.polar2Complex(Math.pow(2, -0.25), (2 * side + 1) * Math.PI / 8);
  }

  /** The generator that takes the opposite side to this one. */
  public static char letter(int side) {
    return OctagonTranslation.LETTERS.charAt(side);
  }

  /** Where a point lands if another is moved to the center along their diameter. */
  private static Complex seenFrom(Complex center, Complex point) {
    return point.subtract(center).divide(Complex.ONE.subtract(center.conjugate().multiply(point)));
  }

  static double distance(Complex a, Complex b) {
    return 2 * FastMath.atanh(seenFrom(a, b).abs());
  }

  static double area(Complex a, Complex b, Complex c) {
    Complex product = seenFrom(a, b).multiply(seenFrom(a, c).conjugate());
    return 2 * Math.abs(Complex.ONE.subtract(product).getArgument());
  }

  /** The point that divides a geodesic in a given fraction. */
  public static Complex between(Complex a, Complex b, double fraction) {
    Complex end = seenFrom(a, b);
    double length = end.abs();
    return length == 0
        ? a
        : seenFrom(a.negate(), end.multiply(Math.tanh(fraction * FastMath.atanh(length)) / length));
  }

  /** The translations that move the center by less than a distance, the shortest first. */
  public static List<UnaryOperator<Complex>> translations(double reach) {
    DiskPoint center = DiskPoint.of(0, 0);
    List<OctagonTranslation> found = new ArrayList<>(List.of(OctagonTranslation.IDENTITY));
    Set<OctagonTranslation> known = new HashSet<>(found);
    for (int at = 0; at < found.size(); at++) {
      for (OctagonTranslation generator : OctagonTranslation.GENERATORS) {
        Complex place = center.moved(generator).moved(found.get(at)).place();
        if (distance(Complex.ZERO, place) < reach) {
          OctagonTranslation further = found.get(at).times(generator);
          if (known.add(further)) {
            found.add(further);
          }
        }
      }
    }
    found.sort(Comparator.comparingDouble(by -> center.moved(by).place().abs()));
    return found.stream().map(PoincareDisk::rounded).toList();
  }

  /** The inverse of a word's translation. */
  public static UnaryOperator<Complex> back(String word) {
    return rounded(OctagonTranslation.of(word).inverse());
  }

  /** It moves one point to the center, and then turns the disk. */
  private static UnaryOperator<Complex> rounded(OctagonTranslation by) {
    if (by == OctagonTranslation.IDENTITY) {
      return UnaryOperator.identity();
    }
    Complex source = DiskPoint.of(0, 0).moved(by.inverse()).place();
    Complex turn = DiskPoint.of(0, 0).moved(by).place().divide(source.negate());
    return point -> seenFrom(source, point).multiply(turn);
  }
}
