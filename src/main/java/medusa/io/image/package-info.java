/**
 * Opens image files and folders as ImageJ stacks that load a plane when it is needed. Start with
 * {@link medusa.io.image.ImageFiles}. {@link medusa.io.image.ImageMovie} presents an image to the
 * detector, and {@link medusa.io.image.LabelTracks} reads a label image as tracks.
 *
 * <p>A plane is one channel of one slice of one frame. A page is what a file stores in one piece,
 * and holds one plane for each of its samples, such as red, green and blue.
 */
package medusa.io.image;
