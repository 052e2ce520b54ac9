package medusa.io.text;

import medusa.io.text.TextLines.Line;
import medusa.work.Internal;

/** The lines of a text file, or the rows of a sheet as lines of text. */
@Internal
public interface LineSource {
  /** The next line, or null at the end. */
  Line next();
}
