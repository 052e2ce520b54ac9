/**
 * Shows a result in ImageJ: the control window, the plots, the tables, and the overlay and ROIs on
 * the image. Start with {@link medusa.imagej.windows.ResultWindows}.
 *
 * <p>All windows of one result follow one {@link medusa.imagej.viewer.Focus}, which holds the time
 * and the cells that are lit, that is, highlighted. A frame belongs to the tracks, and a time point
 * to the image.
 */
package medusa.imagej.windows;
