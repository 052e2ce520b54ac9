package medusa.imagej.viewer;

import gnu.trove.list.array.TIntArrayList;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import medusa.work.Progress;
import medusa.work.Workers;

/**
 * Draws a scene at any size, tile by tile, without a display or a graphics card. The viewer's own
 * off-screen pictures are black or crash the JVM with some drivers, and a grab of the screen has
 * the window's size and whatever covers it.
 */
final class SceneRenderer {
  /** The width of lines, as a share of the picture's shorter side. */
  private static final double LINE_WIDTH = 1 / 550.0;

  private final int width;
  private final int height;
  private final Color background;
  private final int threads;

  SceneRenderer(int width, int height, Color background, int threads) {
    this.width = width;
    this.height = height;
    this.background = background;
    this.threads = threads;
  }

  /** The image, if there is one, must have been painted. */
  BufferedImage render(
      ScenePicture scene, ImageVolume imageOrNull, Projection projection, Progress progress) {
    int columns = (width - 1) / RasterTile.SIDE + 1;
    int rows = (height - 1) / RasterTile.SIDE + 1;
    double lineWidth = Math.max(1, LINE_WIDTH * Math.min(width, height));
    // What is translucent needs the depths of all that is opaque.
    List<ProjectedMesh> meshes =
        Stream.of(ScenePart.values())
            .filter(part -> scene.part(part).vertices() > 0)
            .sorted(Comparator.comparing(ScenePart::transparency))
            .map(part -> new ProjectedMesh(part, scene.part(part), projection, lineWidth))
            .toList();
    List<TIntArrayList[]> bins = meshes.stream().map(mesh -> mesh.byTile(columns, rows)).toList();
    BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    int[] pixels = ((DataBufferInt) picture.getRaster().getDataBuffer()).getData();
    Workers.map(
        columns * rows,
        threads,
        progress,
        (index, own) -> {
          int left = index % columns * RasterTile.SIDE;
          int top = index / columns * RasterTile.SIDE;
          RasterTile tile = new RasterTile(left, top, background);
          for (int i = 0; i < meshes.size(); i++) {
            for (int triangle : bins.get(i)[index].toArray()) {
              tile.draw(meshes.get(i), triangle);
            }
          }
          VolumeRays rays =
              imageOrNull == null ? null : new VolumeRays(imageOrNull, projection, left, top);
          for (int y = top; y < Math.min(height, top + RasterTile.SIDE); y++) {
            for (int x = left; x < Math.min(width, left + RasterTile.SIDE); x++) {
              pixels[y * width + x] = tile.pixel(x, y, rays);
            }
          }
          return index;
        });
    return picture;
  }
}
