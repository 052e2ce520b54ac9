package medusa.commands;

/** The help for options that commands declare each on their own, as SciJava demands. */
final class Descriptions {
  static final String SOURCE =
      "A file, ImageJ's Results table, the active image, the point ROIs on it or in the ROI"
          + " Manager, or one of Medusa's table windows.";
  static final String VOXEL =
      "Multiplies the coordinates of a table that is in voxels, or overrides an image's"
          + " calibration. Without it, the input's own lengths are used.";
  static final String UNIT_LABEL = "Unit of length (optional)";
  static final String UNIT =
      "Names the unit of the coordinates, or of the voxel size if that is given, such as µm. It"
          + " converts nothing.";
  static final String INTERVAL_LABEL = "Frame interval (optional)";
  static final String INTERVAL =
      "The time from one frame to the next, with its unit: ms, s, min, h or d. Without it, the"
          + " input's own.";
  static final String COLUMNS =
      "Overrides the columns that are guessed, by name or number: x:Pos X,frame:4,track:none.";
  static final String SPLIT =
      "Splits a table of several specimens by this column, and treats each alone.";
  static final String BOX =
      "Makes space periodic: the lengths of the box, or its edges' vectors one after another,"
          + " or a file of boxes. With auto, the input's own box is used, and with none it is"
          + " ignored.";
  static final String PERIODIC =
      "The axes along which space repeats, such as xy for a slab. With auto, those that the"
          + " input states, or all of a given box.";
  static final String DISTANCE =
      "In linking, the farthest that a cell moves from one frame to the next, apart from"
          + " drift. With auto, it follows the data.";
  static final String GAP = "In linking, the most frames in a row in which a cell may be missed.";
  static final String DIVISIONS = "In linking, lets a cell have two daughters.";
  static final String DRIFT = "In linking, allows for the movement that neighbors share.";
  static final String WEIGHTED =
      "Gives each particle its own radius. With auto, if the input has radii that differ and are"
          + " not a detector's estimates.";
  static final String AXES_LABEL = "Image axes (optional)";

  static final String AXES =
      "Overrides an image's axes: T if its slices are time points, ZC for slices of several"
          + " channels, or TZ12 for frames of 12 slices.";

  static final String DIAMETER =
      "The width of a nucleus or particle in the stack, in calibrated units, or three widths for x,"
          + " y and z. A mask or label image needs none.";

  static final String CHANNEL =
      "The channels in which to look, by name or by number from 1. Without it, those that show"
          + " nuclei, but for markers of some of them.";

  static final String DARK = "The particles are darker than the background.";

  static final String LABELS =
      "Takes the stack as a finished segmentation: a label image or a mask.";

  static final String CUTOFF =
      "Where the types come from one channel, the mean gray value that parts them.";

  static final String CUTOFFS =
      "Where the types come from a column of levels, the level that parts low from high, or several"
          + " for more types. With none, each value is a type.";
  static final String METHOD =
      "Finds peaks of brightness (blobs), bodies that touch (grains) or hollow nuclei (rings).";

  static final String THRESHOLD =
      "For blobs and rings the least quality, and for grains the gray value of their surface.";

  static final String SEPARATION = "The least distance between two centers.";

  static final String RADIUS =
      "The radius of the ball around each cell's center, in calibrated units. With auto, it"
          + " follows the cells' spacing from frame to frame.";

  static final String CELL_MODEL =
      "With auto, the balls are fitted to the tissue, with the cells' own sizes. A number gives"
          + " equal balls of that radius, in calibrated units, and spacing gives equal balls that"
          + " follow the cells' spacing.";
  static final String WEIGHTED_CELLS =
      "With true and a number R as the radius, a cell of radius r gets a ball of radius sqrt(r^2 +"
          + " R^2), and R may be 0. With false, the balls are equal.";
  static final String COLOR =
      "For a folder of particles, the measure that colors them: shear, volume or d2min since the"
          + " start, stepshear, stepvolume, stepd2min, coordination, gained or lost, or else type.";
  static final String MESHES = "Saves the cells' surfaces, as a PLY file for each frame.";

  static final String CELL_IMAGE =
      "Saves the cells as a label image, cells.tif, on the voxels of their image if there is one.";

  static final String THREADS =
      "The number of threads, which never changes a result. With auto, all cores.";

  private Descriptions() {}

  static final String ANY_DIMENSION =
      "Disks (2) or balls (3). With auto, disks if the centers have no z or fill a plane. Macros"
          + " and the shell also take 4 to 20, for a table with the columns x1 to xN.";

  static final String SPACE =
      "Where the centers lie. With sphere, on a shell, to which an ellipsoid is fitted. With axes,"
          + " x, y and z are directions without a sign.";

  static final String WHERE =
      "Analyzes only the spots whose rows meet all these conditions, as in"
          + " Treatment=control,sham;Label!=Apoptosis;Size>2000.";
}
