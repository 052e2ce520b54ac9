package medusa.sphere;

import medusa.exact.Dyadic;
import medusa.space.Vector3;

/** A vector of three exact numbers over a positive one. */
record ExactVector(Dyadic x, Dyadic y, Dyadic z, Dyadic divisor) {
  ExactVector opposite() {
    return new ExactVector(
        Dyadic.ZERO.minus(x), Dyadic.ZERO.minus(y), Dyadic.ZERO.minus(z), divisor);
  }

  ExactVector minus(ExactVector other) {
    return new ExactVector(
        x.times(other.divisor).minus(other.x.times(divisor)),
        y.times(other.divisor).minus(other.y.times(divisor)),
        z.times(other.divisor).minus(other.z.times(divisor)),
        divisor.times(other.divisor));
  }

  ExactVector cross(ExactVector other) {
    return new ExactVector(
        y.times(other.z).minus(z.times(other.y)),
        z.times(other.x).minus(x.times(other.z)),
        x.times(other.y).minus(y.times(other.x)),
        divisor.times(other.divisor));
  }

  int signOfDot(ExactVector other) {
    return products(other).sign();
  }

  /** Rounded only at the end. */
  double dot(ExactVector other) {
    return products(other).over(divisor.times(other.divisor));
  }

  private Dyadic products(ExactVector other) {
    return x.times(other.x).plus(y.times(other.y)).plus(z.times(other.z));
  }

  Vector3 rounded() {
    return new Vector3(x.over(divisor), y.over(divisor), z.over(divisor));
  }
}
