package medusa.io;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import medusa.io.reading.Imported;
import medusa.work.BadInputException;
import org.junit.jupiter.api.Test;

class SimulatorMutationTest extends Simulators {
  @Test
  void mutationsEndInAResultOrAClearError() throws IOException {
    Random random = new Random(Long.getLong("seed", 18));
    int rounds = Integer.getInteger("rounds", 60);
    for (Map<String, byte[]> files :
        List.of(
            physiCell("dead"),
            latticeData(),
            files("a0.piff", PIFF, "a5.piff", PIFF),
            chaste(),
            vertexModel(),
            pottsModel(),
            steps())) {
      Path top = unpacked(files);
      List<String> names = List.copyOf(files.keySet());
      int refused = 0;
      for (int round = 0; round < rounds; round++) {
        String name = names.get(random.nextInt(names.size()));
        replace(top.resolve(name), FormatDispatcherTest.mutated(files.get(name), random));
        try {
          Imported read = open(top);
          assertTrue(read.tracks().spotCount() > 0);
          read.labels().ifPresent(labels -> labels.movie().frame(0, read.tracks().frames()[0]));
        } catch (BadInputException e) {
          assertTrue(e.getMessage().contains(top.toString()), e.getMessage());
          refused++;
        }
        replace(top.resolve(name), files.get(name));
      }
      assertTrue(refused > 0 && refused < rounds, names + ": " + refused);
    }
  }

  private static void replace(Path file, byte[] content) throws IOException {
    Files.delete(file);
    Files.write(file, content);
  }
}
