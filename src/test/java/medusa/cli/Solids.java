package medusa.cli;

import ij.ImagePlus;
import ij.ImageStack;

/** Stacks of known solids. */
public final class Solids {
  /** The value of a voxel. */
  public interface Shape {
    double at(int x, int y, int z);
  }

  private Solids() {}

  /** A cube of floats. */
  public static ImagePlus of(int side, Shape shape) {
    ImageStack stack = new ImageStack(side, side);
    for (int z = 0; z < side; z++) {
      float[] plane = new float[side * side];
      for (int i = 0; i < plane.length; i++) {
        plane[i] = (float) shape.at(i % side, i / side, z);
      }
      stack.addSlice(null, plane);
    }
    return new ImagePlus("solid", stack);
  }

  /** A mask of a ball in the middle. */
  public static ImagePlus ball(int side, double radius) {
    double middle = (side - 1) / 2.0;
    return of(side, (x, y, z) -> distance(x - middle, y - middle, z - middle) < radius ? 255 : 0);
  }

  public static double distance(double x, double y, double z) {
    return Math.sqrt(x * x + y * y + z * z);
  }
}
