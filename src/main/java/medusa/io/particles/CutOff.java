package medusa.io.particles;

/** The file ends within a frame. The message says where in the frame. */
final class CutOff extends RuntimeException {
  private static final long serialVersionUID = 1L;

  CutOff(String where) {
    super(where, null, false, false);
  }

  static CutOff inHead() {
    return new CutOff("it ends within the lines above a frame's particles");
  }
}
