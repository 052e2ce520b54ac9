package medusa.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import medusa.cli.Solids;
import medusa.cli.Stacks;
import medusa.commands.macro.MacroOptions;
import medusa.commands.options.CommandDefinition;
import medusa.imagej.Frontend;
import medusa.pipeline.Failure;
import medusa.pipeline.QuietLog;
import medusa.pipeline.RelayLog;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cancels each command at points from its first look at the Escape key to its last. */
class CancelTest {
  private static final int POINTS = 12;

  @TempDir static Path inputs;

  @BeforeAll
  static void makeInputs() {
    run("simulate", "cells=12 frames=3 flat output=[IN/t.csv] stack=[IN/m.tif]", inputs, -1);
    run("sorting", "input=[IN/m.tif] diameter=5 shuffles=0 output=[IN/saved]", inputs, -1);
    Stacks.save(Solids.ball(12, 4), inputs.resolve("ball.tif"));
  }

  @ParameterizedTest
  @CsvSource({
    "simulate, cells=12 frames=3 output=[OUT/t.csv] stack=[OUT/m.tif]",
    "detect, input=[IN/m.tif] diameter=5 threads=1 output=[OUT/c.csv]",
    "link, input=[IN/t.csv] threads=1 output=[OUT/t.xml]",
    "import, input=[IN/t.csv] output=[OUT/t.csv]",
    "delaunay, input=[IN/t.csv] threads=1 output=[OUT/new/d]",
    "voronoi, input=[IN/t.csv] meshes labelstack threads=1 output=[OUT/new/v]",
    "sorting, input=[IN/m.tif] diameter=5 shuffles=20 meshes threads=1 output=[OUT/new/s]",
    "mesh, input=[IN/ball.tif] size=4 volume threads=1 output=[OUT/new/m]",
    "export, input=[IN/saved] threads=1 output=[OUT/new/e]",
    "show, input=[IN/saved] rois=all roiset=[OUT/r.zip]"
  })
  void leavesNothingBehind(String command, String options, @TempDir Path home) throws IOException {
    int looks = run(command, options, Files.createDirectory(home.resolve("whole")), -1);
    assertTrue(looks > 0);
    Path folder = Files.createDirectory(home.resolve("canceled"));
    for (int point = 0; point < Math.min(POINTS, looks); point++) {
      int at = looks <= POINTS ? point : point * (looks - 1) / (POINTS - 1);
      Exception end = assertThrows(RuntimeException.class, () -> run(command, options, folder, at));
      assertTrue(Failure.isCancellation(end), end::toString);
      try (Stream<Path> left = Files.list(folder)) {
        assertEquals(List.of(), left.toList(), "at look " + at + " of " + looks);
      }
    }
  }

  private static final class Canceling extends RelayLog implements Frontend {
    Canceling(BooleanSupplier canceled) {
      super(new QuietLog(canceled));
    }

    @Override
    public int defaultThreads() {
      return 2;
    }
  }

  /** Cancels from this look on, or never if it is negative. Gives the number of looks. */
  private static int run(String name, String options, Path folder, int cancelAt) {
    AtomicInteger looks = new AtomicInteger();
    String text = options.replace("[IN", "[" + inputs).replace("[OUT", "[" + folder);
    CommandDefinition<MedusaCommand> definition = CommandCatalog.named(name);
    definition
        .create(MacroOptions.parse(text), definition.options())
        .runIn(new Canceling(() -> looks.getAndIncrement() >= cancelAt && cancelAt >= 0));
    return looks.get();
  }
}
