/**
 * Decodes the pages of TIFF and BigTIFF files. {@link medusa.io.tiff.TiffInput} opens a file,
 * {@link medusa.io.tiff.TiffDirectory} reads one page's tags, and {@link medusa.io.tiff.TiffPage},
 * the class to start with, reads its pixels. What the pages mean is left to {@code
 * medusa.io.image}.
 */
package medusa.io.tiff;
