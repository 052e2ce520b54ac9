package medusa.io.table;

import medusa.io.table.TextLines.Line;

/** The lines of a text file, or the rows of a sheet as lines of text. */
interface Lines {
  /** The next line, or null at the end. */
  Line next();
}
