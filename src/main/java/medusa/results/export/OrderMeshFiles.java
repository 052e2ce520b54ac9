package medusa.results.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import medusa.results.ResultFile;
import medusa.results.export.VtkFile.Array;
import medusa.voronoi.Mesh;
import medusa.voronoi.TrackLabels;
import medusa.work.Internal;
import medusa.zones.BrillouinZone;
import medusa.zones.OrderCell;
import medusa.zones.OrderFrame;
import medusa.zones.OrderTessellation;

/** The meshes of order-k cells and of Brillouin zones, as PLY and VTK, by frame and order. */
@Internal
public final class OrderMeshFiles {
  /** A mesh, with the label and the volume that its table has. */
  private record Solid(Mesh mesh, int label, double volume) {}

  private OrderMeshFiles() {}

  public static List<ResultFile> of(List<OrderFrame> all, TrackLabels labels) {
    int digits = Math.max(4, String.valueOf(all.get(all.size() - 1).frame().frame()).length());
    String pattern = "meshes/%s-%d-frame-%0" + digits + "d";
    List<ResultFile> files = new ArrayList<>();
    for (OrderFrame one : all) {
      int number = one.frame().frame();
      for (OrderTessellation order : one.orders()) {
        String cells = String.format(Locale.ROOT, pattern, "order", order.order(), number);
        String zones = String.format(Locale.ROOT, pattern, "zone", order.order(), number);
        files.addAll(both(cells, "Order-k Voronoi cells", () -> cells(one, order)));
        files.addAll(both(zones, "Brillouin zones", () -> zones(one, order, labels)));
      }
    }
    return files;
  }

  private static List<Solid> cells(OrderFrame one, OrderTessellation order) {
    List<Solid> solids = new ArrayList<>();
    for (OrderCell cell : order.cells()) {
      solids.add(new Solid(one.toInput(cell.mesh()), solids.size() + 1, cell.size().volume()));
    }
    return solids;
  }

  private static List<Solid> zones(OrderFrame one, OrderTessellation order, TrackLabels labels) {
    List<Solid> solids = new ArrayList<>();
    for (int particle = 0; particle < one.frame().size(); particle++) {
      BrillouinZone zone = order.zones().get(particle);
      int label = labels.of(one.frame().particles().get(particle));
      for (Mesh piece : zone.meshes()) {
        solids.add(new Solid(one.toInput(piece), label, zone.size().volume()));
      }
    }
    return solids;
  }

  private static List<ResultFile> both(String path, String comment, Supplier<List<Solid>> solids) {
    return List.of(
        PlyFile.of(
            path + ".ply",
            comment,
            progress ->
                solids.get().stream()
                    .map(
                        s ->
                            new PlyFile.Part(
                                s.mesh, OrderPictures.color(s.label).getRGB(), s.label))
                    .toList()),
        VtkFile.of(path + ".vtp", progress -> vtk(solids.get())));
  }

  private static VtkFile vtk(List<Solid> solids) {
    List<Mesh> meshes = solids.stream().map(Solid::mesh).toList();
    int[] owners = VtkShapes.owners(meshes);
    int[] labels = Arrays.stream(owners).map(i -> solids.get(i).label).toArray();
    double[] volumes = Arrays.stream(owners).mapToDouble(i -> solids.get(i).volume).toArray();
    return VtkShapes.joined(meshes)
        .withPointData(List.of(Array.of("label", labels), Array.of("volume", 1, volumes)));
  }
}
