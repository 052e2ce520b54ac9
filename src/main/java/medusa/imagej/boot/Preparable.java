package medusa.imagej.boot;

import medusa.work.Internal;

/** A command of Medusa, as far as {@link CallPreprocessor} may know it. */
@Internal
public interface Preparable {
  /** Notes who calls: a script that has set options, or else a macro or a user. */
  void prepare(boolean scripted);
}
