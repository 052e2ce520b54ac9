package medusa.pipeline.mesh;

import ij.ImagePlus;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import medusa.meshing.MeshCriteria;
import medusa.meshing.MeshDomain;
import medusa.meshing.MeshSpace;
import medusa.meshing.Mesher;
import medusa.meshing.SolidMesh;
import medusa.meshing.voxels.StackPieces;
import medusa.meshing.voxels.VoxelCensus;
import medusa.pipeline.OptionValues;
import medusa.pipeline.RunLog;
import medusa.pipeline.Transcript;
import medusa.pipeline.input.BoxOption;
import medusa.results.ResultFile;
import medusa.results.RunFolder;
import medusa.results.RunOutput;
import medusa.results.Summary;
import medusa.results.Table;
import medusa.results.export.SolidMeshFiles;
import medusa.results.tables.MeshTables;
import medusa.work.Internal;
import medusa.work.Version;
import medusa.work.Words;

/** The job of {@code mesh}: from a stack to the triangles and tetrahedra of its solid. */
@Internal
public final class MeshRun {
  private static final String NAME = "mesh";

  /** In voxels. A finer mesh would mostly follow the interpolation. */
  private static final double USUAL_SIZE = 2;

  /** About how many elements a size that is chosen may give. */
  private static final double MOST_TRIANGLES = 200_000;

  private static final double MOST_TETRAHEDRA = 1_000_000;

  /** How many elements there are in the square, or in the cube, of the size. */
  private static final double DENSITY = 1.5;

  /**
   * What a run gives back.
   *
   * @param tables the summary and the regions
   * @param voxel the size of the image's voxels, in the unit of the mesh
   * @param frame the image's, from 0
   */
  public record Result(
      SolidMesh mesh,
      MeshSpace space,
      List<Table> tables,
      ImagePlus image,
      double[] voxel,
      int frame) {}

  private final MeshOptions options;
  private final Transcript log;
  private final StackFrame stack;
  private final StackSpace space;
  private final BitSet within;
  private final StackSolid solid;
  private final double size;

  private MeshRun(MeshOptions options, RunLog user) {
    this.options = options;
    log = new Transcript(user, List.of());
    log.report("Reading the stack", 0);
    stack = new StackFrame(options, log);
    boolean stated =
        options.reading().voxel() != null
            || Arrays.stream(stack.voxel()).anyMatch(side -> side != 1);
    space = new StackSpace(options.boundary(), stack.size(), stack.voxel(), stated);
    within = space.within();
    stack.tell(!space.isRescaled());
    space.tell(log);
    solid = new StackSolid(options.solid(), stack, space.grid(), within, log);
    size = Double.isNaN(options.size()) ? chooseSize() : options.size();
  }

  public static Result run(MeshOptions options, RunLog log) {
    try (RunOutput output = new RunOutput()) {
      options.input().noteIn(output);
      if (options.folder() == null) {
        return new MeshRun(options, log).mesh();
      }
      RunFolder folder = output.claimFolder(options.folder(), MeshTables.NAMES);
      folder.requireEarlier(summary -> summary.text(Summary.COMMAND).equals(NAME));
      Result result = new MeshRun(options, log).mesh();
      List<ResultFile> files = new ArrayList<>(SolidMeshFiles.of(result.mesh, result.space));
      result.tables.stream().skip(1).map(ResultFile::of).forEach(files::add);
      if (result.mesh.periodicPairs().length > 0) {
        files.add(ResultFile.of(MeshTables.pairs(result.mesh, result.space)));
      }
      folder.stage(result.tables.get(0), files, options.threads(), log);
      folder.warnings().forEach(log::warn);
      output.commit(log);
      log.say("The results are in " + options.folder() + ".");
      return result;
    }
  }

  private double chooseSize() {
    VoxelCensus census = VoxelCensus.of(solid.field(), within);
    double voxel = space.grid().voxelVolume();
    double forSurface = Math.sqrt(DENSITY * space.copies() * census.area() / MOST_TRIANGLES);
    double forVolume =
        Math.cbrt(DENSITY * space.copies() * census.filled() * voxel / MOST_TETRAHEDRA);
    double fine = Math.min(USUAL_SIZE * Math.cbrt(voxel), space.narrowest() / 4);
    double wanted = Math.max(fine, Math.max(forSurface, options.volume() ? forVolume : 0));
    double chosen = new BigDecimal(wanted, new MathContext(2)).doubleValue();
    log.say(
        "The size is %s, %s. To set it, give --size."
            .formatted(
                (Words.exact(chosen) + " " + stack.unit()).strip(),
                wanted > fine
                    ? "which keeps the mesh from getting very large"
                    : "which suits the voxels"));
    return chosen;
  }

  private Result mesh() {
    log.report("Finding the pieces", 0);

    StackPieces pieces = new StackPieces(solid.field(), within, log);
    pieces.dropBelow(Math.PI / 6 * size * size * size);
    checkLeft(pieces);
    MeshAccount account = new MeshAccount(log, stack.unit(), space);
    account.tellDropped(pieces);
    MeshCriteria criteria = MeshCriteria.of(size, options.volume());
    SolidMesh mesh =
        Mesher.mesh(
            space.domain(solid.field(), pieces),
            space.meshed(),
            criteria,
            Runtime.getRuntime().maxMemory() - solid.bytes(),
            log);
    MeshTables tables = new MeshTables(mesh, space.volume());
    account.tell(tables, criteria, solid.isLabels());
    account.compare(tables, solid.rawFraction(), solid.regions());
    String warnings = String.join(" ", log.warnings());
    Table summary =
        Summary.table(
            parameters(),
            rows -> {
              tables.addSummary(rows);
              rows.text("voxel_fraction").measured(solid.rawFraction()).endRow();
              rows.text("dropped_specks").count(pieces.specks()).endRow();
              rows.text("filled_pores").count(pieces.pores()).endRow();
              rows.text(Summary.WARNINGS).text(warnings).endRow();
            });
    return new Result(
        mesh,
        space.meshed(),
        List.of(summary, tables.regions()),
        stack.image(),
        space.grid().voxel(),
        stack.frame());
  }

  private void checkLeft(StackPieces pieces) {
    int first = solid.field().regionOf(within.nextSetBit(0));
    if (within.stream().anyMatch(voxel -> solid.field().regionOf(voxel) != first)) {
      return;
    }
    String what = first == MeshDomain.VOID ? "solid" : "void";
    throw pieces.changedVoxels() == 0
        ? stack.refusal(
            "after smoothing, no %s is left, so there is nothing to mesh. Give a smaller --smooth,"
                + " or another --threshold.",
            what)
        : stack.refusal(
            "each piece of the %s is smaller than a ball of diameter %s, so there is nothing to"
                + " mesh. Give a smaller --size.",
            what, Words.exact(size));
  }

  private Map<String, String> parameters() {
    BoundaryOptions boundary = options.boundary();
    Map<String, String> rows = new LinkedHashMap<>();
    rows.put("version", Version.current());
    rows.put("input", options.input().name());
    rows.put(Summary.COMMAND, NAME);
    rows.put("voxel", OptionValues.text(space.grid().voxel()));
    rows.put("unit", stack.unit());
    rows.put("axes", OptionValues.orAuto(options.reading().axes()));
    rows.put("series", OptionValues.orAuto(options.reading().series()));
    rows.put("channel", String.valueOf(stack.channel() + 1));
    rows.put("frame", String.valueOf(stack.frame()));
    rows.put("threshold", solid.isLabels() ? "" : Words.exact(solid.threshold()));
    rows.put("dark", String.valueOf(options.solid().dark()));
    rows.put("labels", String.valueOf(solid.isLabels()));
    rows.put("smooth", Words.exact(solid.sigma()));
    rows.put("size", Words.exact(size));
    rows.put("volume", String.valueOf(options.volume()));
    rows.put("box", boundary.box().isEmpty() ? BoxOption.NONE : boundary.box());
    rows.put("periodic", space.periodicAxes());
    rows.put("mirror", String.valueOf(boundary.mirror()));
    boolean atEdge = !boundary.walls().isGiven() && space.periodicAxes().length() < 3;
    rows.put("walls", atEdge ? BoundaryOptions.IMAGE : boundary.walls().text());
    rows.put("threads", String.valueOf(options.threads()));
    return rows;
  }
}
