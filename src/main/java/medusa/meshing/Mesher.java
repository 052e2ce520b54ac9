package medusa.meshing;

import medusa.work.Internal;
import medusa.work.Progress;

/** Meshes a domain. */
@Internal
public final class Mesher {
  private Mesher() {}

  /** Refuses a mesh that would need more bytes than the memory. */
  public static SolidMesh mesh(
      MeshDomain domain, MeshSpace space, MeshCriteria criteria, long memory, Progress progress) {
    throw new UnsupportedOperationException("Refinement is not available.");
  }
}
