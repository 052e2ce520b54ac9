package medusa.imagej.viewer;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** One mesh in the viewer. A movie's parts hold all cell types, each in its color. */
enum ScenePart {
  COMPLEX_SURFACE("Complex surface", 0.9f),
  CLEAR_CELLS("Translucent cells", 0.8f),
  CLEAR_MEDUSA("Translucent medusa", 0.85f),
  TRACKS("Tracks", 0),
  EDGES("Complex edges", 0),
  CENTERS("Centers", 0),
  CELLS("Cells", 0),
  MEDUSA("Medusa", 0),
  WORLD_LINES("Tracks through time", 0),
  PRESENT("Present time", 0),
  LIT("Lit cells", 0),
  FLAT_SHAPE("Triangles", 0.55f),
  SHAPE("Triangles", 0),
  SHAPE_EDGES("Edges", 0),
  LONE_EDGES("Lone edges", 0),
  LONE_VERTICES("Lone vertices", 0),
  PARTICLES("Particles", 0),
  FCC("FCC", 0),
  HCP("HCP", 0),
  BCC("BCC", 0),
  HEXAGONAL("Hexagonal", 0),
  OTHER("Other", 0),
  SURFACE("Surface", 0),

  /** Holds no mesh. It is a switch for the colors of the structures' parts. */
  BY_GRAIN("Color by grain", 0),
  SHELL("Cells", 0),
  BORDERS("Borders", 0),

  /** Holds no mesh. It is a switch for the colors of a shell's cells. */
  BY_TYPE("Color by type", 0),
  ZONE("Zone", 0),
  BOX("Box", 0);

  static final Set<ScenePart> OF_MOVIE =
      Collections.unmodifiableSet(EnumSet.range(COMPLEX_SURFACE, LIT));

  private final String title;
  private final float transparency;

  ScenePart(String title, float transparency) {
    this.title = title;
    this.transparency = transparency;
  }

  String title() {
    return title;
  }

  /** From 0, which is opaque, to 1. */
  float transparency() {
    return transparency;
  }

  boolean isLines() {
    return this == TRACKS
        || this == EDGES
        || this == SHAPE_EDGES
        || this == LONE_EDGES
        || this == BORDERS
        || this == BOX;
  }

  /** A complex may have triangles that bound nothing, and so are seen from either side. */
  boolean showsBacks() {
    return this == COMPLEX_SURFACE
        || this == SHAPE
        || this == FLAT_SHAPE
        || this == SHELL
        || this == LONE_VERTICES
        || this == PARTICLES;
  }
}
