package medusa.io.image;

/**
 * What a TIFF's description says of its pages.
 *
 * @param sampleAxis the axis along which the samples within a page lie
 */
record TiffLayout(ImageAxes axes, char sampleAxis) {
  TiffLayout(ImageAxes axes) {
    this(axes, ImageAxes.CHANNEL);
  }
}
