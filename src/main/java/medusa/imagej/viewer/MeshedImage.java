package medusa.imagej.viewer;

import ij.ImagePlus;
import java.util.Collections;
import java.util.List;
import medusa.delaunay.ParticleFrame;
import medusa.delaunay.PointCloud;
import medusa.meshing.MeshSpace;
import medusa.meshing.SolidMesh;
import medusa.pipeline.input.WallsOption;
import medusa.space.BoundingBox;
import medusa.space.Vector3;
import medusa.work.Internal;
import medusa.work.Progress;

/**
 * A mesh, and the image that it was made from.
 *
 * @param voxel the size of the image's voxels, in the unit of the mesh
 * @param frame the image's time point, from 0
 */
@Internal
public record MeshedImage(
    SolidMesh mesh, MeshSpace space, ImagePlus image, double[] voxel, int frame) {
  /** Opens the 3D Viewer, which must be available. Not for the event thread. */
  public void showIn3D(Progress progress) {
    // The nodes stand in for particles, by whose share the viewer cuts.
    List<String> unnamed = Collections.nCopies(mesh.nodeCount(), "");
    ParticleFrame nodes =
        new ParticleFrame(frame, new PointCloud(3, mesh.nodes(), null), unnamed, unnamed);
    ParticleSeries series = new ParticleSeries(List.of(nodes), image, voxel);
    SceneProvider scenes = new ParticleSceneProvider(series, new MeshDrawing(this));
    new ViewerOpener("Mesh of " + image.getTitle(), scenes, new Focus(frame))
        .open(series::volumeOrNull, progress);
  }

  /** The outer faces of the image's voxels. */
  BoundingBox edge() {
    return WallsOption.edgeOf(
        new int[] {image.getWidth(), image.getHeight(), image.getNSlices()}, voxel);
  }

  Vector3 node(int node) {
    return Vector3.of(mesh.nodes(), node);
  }
}
