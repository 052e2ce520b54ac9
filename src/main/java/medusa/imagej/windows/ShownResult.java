package medusa.imagej.windows;

import ij.ImagePlus;
import java.nio.file.Path;
import medusa.results.saved.SavedAnalysis;
import medusa.work.Internal;

/**
 * One movie's result, and what goes with it.
 *
 * @param folder where the result is saved, or null
 * @param report the page, or null
 * @param image what the cells were found in, or null
 * @param voxel replaces the image's voxel size, or null
 */
@Internal
public record ShownResult(
    SavedAnalysis analysis, Path folder, Path report, ImagePlus image, double[] voxel) {}
