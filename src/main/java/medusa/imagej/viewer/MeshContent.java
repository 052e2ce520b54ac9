package medusa.imagej.viewer;

import static medusa.imagej.viewer.ViewerClasses.call;

import java.awt.Color;
import java.util.AbstractList;
import java.util.List;
import medusa.space.BoundingBox;
import medusa.space.Vector3;

/**
 * One part in the viewer. Its vertices go to Java 3D as plain arrays, since the viewer's own way
 * makes several objects for each, and searches for the normals that are known here.
 */
final class MeshContent {
  private static final float LINE_WIDTH = 1.4f;

  private final ViewerClasses library;
  private final ScenePart part;
  private final Object mesh;
  private final ColoredMesh placeholder = new ColoredMesh();
  private volatile ColoredMesh shown = new ColoredMesh();

  MeshContent(ViewerClasses library, ScenePart part, BoundingBox bounds) {
    this.library = library;
    this.part = part;
    // The viewer takes a mesh's bounds, once, from the vertices that it is made with.
    Object white = library.color(Color.WHITE);
    Vector3 middle = bounds.center();
    if (part.isLines()) {
      int pairwise = 0;
      shown.line(bounds.min(), bounds.max(), Color.BLACK);
      placeholder.line(middle, middle, Color.BLACK);
      mesh = library.create("customnode.CustomLineMesh", points(), pairwise, white, 0f);
    } else {
      shown.triangle(bounds.min(), bounds.max(), bounds.min(), Color.BLACK);
      placeholder.triangle(middle, middle, middle, Color.BLACK);
      mesh = library.create("customnode.CustomTriangleMesh", points(), white, part.transparency());
    }
    // The viewer would search all triangles at each move of the mouse, on the event thread.
    call(mesh, "setPickable", false);
  }

  /** What the viewer's exports read. */
  private List<Object> points() {
    return new AbstractList<>() {
      @Override
      public Object get(int vertex) {
        return library.vector("Point3f", shown.place(vertex));
      }

      @Override
      public int size() {
        return shown.vertices();
      }
    };
  }

  /** Makes the content, which is empty so far. */
  Object contentIn(Object universe) {
    Object content = call(universe, "createContent", mesh, part.title());
    call(mesh, "setAppearance", appearance());
    show(new ColoredMesh());
    return content;
  }

  private Object appearance() {
    Object appearance = call(call(mesh, "getAppearance"), "cloneNodeComponent", true);
    if (part.isLines()) {
      Object lines = call(appearance, "getLineAttributes");
      call(lines, "setLineWidth", LINE_WIDTH);
      call(appearance, "setMaterial", (Object) null);
    } else {
      Object material = call(appearance, "getMaterial");
      call(material, "setColorTarget", library.constant("Material", "AMBIENT_AND_DIFFUSE"));
      call(material, "setSpecularColor", 0.25f, 0.25f, 0.25f);
      call(material, "setShininess", 40f);
      int culled =
          library.constant("PolygonAttributes", part.showsBacks() ? "CULL_NONE" : "CULL_BACK");
      Object polygons = call(appearance, "getPolygonAttributes");
      call(polygons, "setCullFace", culled);
      if (part == ScenePart.SHAPE) {
        // Without an offset, the edges that lie in its triangles would come out dashed.
        call(polygons, "setPolygonOffsetFactor", 1f);
        call(polygons, "setPolygonOffset", 1f);
      }
    }
    if (part.transparency() > 0) {
      // In the depth buffer, it would hide whatever is drawn after it.
      Object rendering = library.node("RenderingAttributes");
      call(rendering, "setDepthBufferWriteEnable", false);
      call(appearance, "setRenderingAttributes", rendering);
    } else {
      int opaque = library.constant("TransparencyAttributes", "NONE");
      call(call(appearance, "getTransparencyAttributes"), "setTransparencyMode", opaque);
    }
    return appearance;
  }

  void show(ColoredMesh shapes) {
    if (shapes != shown && shapes.vertices() + shown.vertices() > 0) {
      call(mesh, "setGeometry", shapes.vertices() == 0 ? null : geometry(shapes));
      shown = shapes;
    }
  }

  /**
   * Shows an invisible shape of no size, so that this part takes its place in the order of drawing.
   */
  void showPlaceholder() {
    show(placeholder);
  }

  private Object geometry(ColoredMesh shapes) {
    int format =
        library.constant("GeometryArray", "COORDINATES")
            | library.constant("GeometryArray", "COLOR_3")
            | library.constant("GeometryArray", "NORMALS");
    Object array =
        library.node(part.isLines() ? "LineArray" : "TriangleArray", shapes.vertices(), format);
    call(array, "setCapability", library.constant("GeometryArray", "ALLOW_COLOR_WRITE"));
    call(array, "setCoordinates", 0, shapes.places());
    call(array, "setNormals", 0, shapes.normals());
    call(array, "setColors", 0, shapes.colors());
    return array;
  }
}
