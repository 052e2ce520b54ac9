package medusa.persistence;

/**
 * The life of one feature.
 *
 * @param dimension 0 for a cluster, 1 for a tunnel and 2 for a cavity. In a periodic space, these
 *     may also wind around the box, and a bar of the dimension of space fills it.
 * @param birth in the input's frame numbers, as is death
 */
public record Bar(int dimension, double birth, double death, Ends ends) {
  public double length() {
    return death - birth;
  }
}
