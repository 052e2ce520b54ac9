package medusa.io.particles;

import java.util.List;
import medusa.tracks.StatedBox;

/** A format in which each frame is a header and then one row for each particle. */
interface FrameFormat {
  /**
   * What the lines above a frame's rows say.
   *
   * @param columns their names, as LAMMPS would call them
   * @param named whether the file names the columns, so that every row must have just those
   * @param box null if none is stated
   * @param timestep null if none is stated
   */
  record Header(int count, List<String> columns, boolean named, StatedBox box, Long timestep) {
    Header with(int otherCount, Long otherTimestep) {
      return new Header(otherCount, columns, named, box, otherTimestep);
    }
  }

  /**
   * Reads from the current line to the last one above the rows.
   *
   * @throws CutOffException if the file ends before
   */
  Header header();

  /** Whether the current line is no row, but begins a frame. */
  boolean isAtHeader();

  /**
   * The format's name, as in "a LAMMPS dump". It is known after the first header, as is the unit.
   */
  String title();

  /** The unit of length, or the empty string. */
  String unit();
}
