package medusa.pipeline.mesh;

import java.nio.file.Path;
import medusa.io.reading.ReadOptions;
import medusa.pipeline.input.Input;
import medusa.work.Internal;

/**
 * What to mesh, and how.
 *
 * @param frame counted from 0, or -1 if none was chosen
 * @param size NaN to have it chosen
 * @param volume whether to make tetrahedra
 * @param folder null if nothing is saved
 */
@Internal
public record MeshOptions(
    Input input,
    ReadOptions reading,
    int frame,
    SolidOptions solid,
    BoundaryOptions boundary,
    double size,
    boolean volume,
    int threads,
    Path folder) {}
