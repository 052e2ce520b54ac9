package medusa.analysis.features;

import java.util.Arrays;

/**
 * For each face, the simplices that have it, ascending.
 *
 * @param starts for each face and one more, where its simplices begin
 */
record Cofaces(int[] starts, int[] simplices) {
  /** Inverts the faces of all simplices, one simplex after another. */
  static Cofaces of(int[] faces, int facesEach, int faceCount) {
    int[] starts = new int[faceCount + 1];
    for (int face : faces) {
      starts[face]++;
    }
    for (int face = 0; face < faceCount; face++) {
      starts[face + 1] += starts[face];
    }
    int[] simplices = new int[faces.length];
    for (int simplex = faces.length / facesEach - 1; simplex >= 0; simplex--) {
      for (int at = facesEach * simplex; at < facesEach * (simplex + 1); at++) {
        simplices[--starts[faces[at]]] = simplex;
      }
    }
    return new Cofaces(starts, simplices);
  }

  int[] of(int face) {
    return Arrays.copyOfRange(simplices, starts[face], starts[face + 1]);
  }
}
