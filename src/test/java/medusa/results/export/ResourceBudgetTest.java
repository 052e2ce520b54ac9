package medusa.results.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import medusa.Movies;
import medusa.kinetic.Radius;
import medusa.results.ResultFile;
import medusa.spacetime.ComplexReplay;
import medusa.spacetime.Medusa;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Progress;
import medusa.work.files.StagedFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResourceBudgetTest {
  @TempDir Path folder;

  @Test
  void claimsAddUpAndALaterOneReplacesAGuess() {
    ResourceBudget room = new ResourceBudget(folder, 3e9, 1e9, "Allow more.");
    room.claimDisk("lifetimes", 2e9);
    room.claimDisk("lifetimes", 2.5e9);
    String message =
        assertThrows(BadInputException.class, () -> room.claimDisk("vtk", 6e8)).getMessage();
    assertTrue(message.contains("3.1 GB or more (--lifetimes 2.5 GB, --vtk 600 MB)"), message);
    assertEquals(
        List.of(8, 2, 1), List.of(room.threads(8, 1), room.threads(8, 2e8), room.threads(8, 9e8)));
  }

  @Test
  void noDiskHoldsAnExabyte() {
    ResourceBudget room = ResourceBudget.in(folder.resolve("not/yet"), "");
    room.claimDisk("meshes", 1000);
    assertThrows(BadInputException.class, () -> room.claimDisk("vtk", 1e18));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void guessesAreNearTheSizes(int dimension) throws IOException {
    Tracks tracks = Movies.wandering(new Random(1), 80, dimension, 0);
    ComplexReplay replay = new ComplexReplay(tracks, Radius.fixed(7));
    MovieShapes shapes = new MovieShapes(replay, new MeshLegend(tracks), 2);
    MovieShapes.Size size = shapes.size(Progress.NONE);
    Medusa medusa = Medusa.of(tracks, Radius.fixed(7));
    assertEquals(1, size.plyBytes() / bytes(shapes.ply()), 0.25);
    assertEquals(1, size.vtkBytes() / bytes(shapes.vtk(folder::resolve)), 0.25);
    assertEquals(
        1, MedusaTable.bytes(medusa.size(), tracks) / bytes(List.of(MedusaTable.of(medusa))), 0.35);
  }

  private long bytes(List<ResultFile> files) throws IOException {
    long bytes = 0;
    for (ResultFile file : files) {
      try (StagedFiles staged = new StagedFiles()) {
        file.saver().save(staged, folder.resolve("file"), Progress.NONE);
        staged.commit();
      }
      bytes += Files.size(folder.resolve("file"));
    }
    return bytes;
  }
}
