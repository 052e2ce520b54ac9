package medusa.labels;

import java.util.List;

/**
 * The pieces of one frame, and the walls between them in a fixed order.
 *
 * @param covered the voxels that a label lost to one of an earlier channel
 */
record Pieces(List<Piece> list, List<Wall> walls, long covered) {
  /**
   * The voxel faces across one axis between two pieces, of which the first is on the lower side.
   *
   * @param wrapped whether the faces are those of the box, so that the second piece is a copy
   */
  record Wall(int lower, int upper, int axis, boolean wrapped, long faces) {}
}
