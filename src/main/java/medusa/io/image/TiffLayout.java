package medusa.io.image;

import medusa.io.image.StoredImage.Channels;

/**
 * What a TIFF's description says of its pages.
 *
 * @param order the file's page for each step through the axes, or null if they are in that order
 * @param sampleAxis the axis along which the samples within a page lie
 */
record TiffLayout(ImageAxes axes, int[] order, char sampleAxis, Channels channels) {
  TiffLayout(ImageAxes axes) {
    this(axes, null, ImageAxes.CHANNEL, Channels.PLAIN);
  }

  int page(int number) {
    return order == null ? number : order[number];
  }
}
