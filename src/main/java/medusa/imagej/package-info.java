/**
 * What the runs' results look like in ImageJ. Start with {@link medusa.imagej.Frontend}, where a
 * command meets its user, and {@link medusa.imagej.SortingView}, which opens the windows of one
 * movie.
 */
package medusa.imagej;
