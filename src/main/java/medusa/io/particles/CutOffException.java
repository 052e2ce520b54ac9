package medusa.io.particles;

/** The file ends within a frame. The message says where in the frame. */
final class CutOffException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  CutOffException(String where) {
    super(where, null, false, false);
  }

  static CutOffException inHeader() {
    return new CutOffException("it ends within the lines above a frame's particles");
  }
}
