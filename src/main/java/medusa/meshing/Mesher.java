package medusa.meshing;

import java.util.List;
import medusa.space.Vector3;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;

/** Meshes a domain: it samples the surface, refines, and repairs what is left. */
@Internal
public final class Mesher {
  private Mesher() {}

  /** Refuses a mesh that would need more bytes than the memory, and a domain without a surface. */
  public static SolidMesh mesh(
      MeshDomain domain, MeshSpace space, MeshCriteria criteria, long memory, Progress progress) {
    PaddedBox box = new PaddedBox(space, criteria);
    SurfaceFinder finder = new SurfaceFinder(domain, box);
    MeshBudget budget = new MeshBudget(finder, criteria, memory);
    List<Vector3> seeds = finder.seeds();
    TorusCells cells = new TorusCells(box, StartingNodes.of(finder, budget, progress), progress);
    Refinement refinement = new Refinement(cells, finder, criteria, budget, progress);
    refinement.refineSurface(seeds);
    if (criteria.volume()) {
      refinement.refineVolume();
    }
    new Repair(cells, finder, criteria).run(progress);
    SolidMesh mesh = new MeshAssembly(cells, criteria).assemble(finder, seeds);
    if (mesh.triangleCount() == 0) {
      throw new BadInputException(
          "No surface was found that triangles of this size can follow. Give a smaller --size.");
    }
    return mesh;
  }
}
