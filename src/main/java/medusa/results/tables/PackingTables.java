package medusa.results.tables;

import java.util.Arrays;
import java.util.List;
import medusa.analysis.packing.Grain;
import medusa.analysis.packing.MotifFrequencies;
import medusa.analysis.packing.Packing;
import medusa.analysis.packing.PackingFindings;
import medusa.analysis.packing.PackingSeries;
import medusa.analysis.packing.PlacedPair;
import medusa.analysis.packing.Structure;
import medusa.analysis.packing.StructureScores;
import medusa.delaunay.ParticleFrame;
import medusa.results.Table;
import medusa.results.Table.Rows;
import medusa.voronoi.WalledPacking;
import medusa.work.Internal;

/** The tables of {@code packing}, whose columns are in {@code docs/packing.md}. */
@Internal
public final class PackingTables {
  public static final List<String> NAMES = List.of("packing");

  private PackingTables() {}

  public static void addSummary(PackingSeries series, Rows rows) {
    rows.text("sphere_diameter").number(series.settings().diameter()).endRow();
    rows.text("frames").count(series.frames().size()).endRow();
    rows.text("spheres").count(series.frames().stream().mapToLong(ParticleFrame::size).sum());
    rows.endRow();
    rows.text("judged").count(series.judged()).endRow();
    rows.text("fcc").measured(series.mean(one -> one.frequencies().fcc())).endRow();
    rows.text("hcp").measured(series.mean(one -> one.frequencies().hcp())).endRow();
    rows.text("packing_fraction").measured(series.mean(Packing::fraction)).endRow();
    Packing last = series.packings().get(series.frames().size() - 1);
    rows.text("first_crystalline").measured(series.packings().get(0).crystalline()).endRow();
    rows.text("last_crystalline").measured(last.crystalline()).endRow();
    rows.text("last_grains").count(last.order().grains().size()).endRow();
    rows.text("shares_apply")
        .text(String.valueOf(new PackingFindings(series).sharesApply()))
        .endRow();
  }

  private static List<String> columns(String header) {
    return List.of(header.split(","));
  }

  /** Here and below, there is a walled packing for each frame, or none without walls. */
  public static Table frames(PackingSeries series, List<WalledPacking> walled) {
    return new Table(
        "packing",
        columns(
            "frame,spheres,fcc,hcp,judged,packing_fraction,face_tetra,edge_tetra,octa_tetra,"
                + "fcc_particles,hcp_particles,bcc_particles,hexagonal_particles,crystalline,grains,"
                + "largest_grain,psi6,overlap"
                + (walled.isEmpty() ? "" : ",container_fraction")),
        rows -> {
          for (int index = 0; index < series.frames().size(); index++) {
            addFrame(series.frame(index), series.packings().get(index), rows);
            if (!walled.isEmpty()) {
              rows.measured(walled.get(index).fraction());
            }
            rows.endRow();
          }
        });
  }

  private static void addFrame(ParticleFrame frame, Packing packing, Rows rows) {
    MotifFrequencies counts = packing.frequencies();
    rows.count(frame.frame()).count(frame.size()).measured(counts.fcc()).measured(counts.hcp());
    rows.count(packing.judged()).measured(packing.fraction());
    rows.measured(counts.faceTetra()).measured(counts.edgeTetra()).measured(counts.octaTetra());
    rows.count(packing.scores().count(Structure.FCC)).count(packing.scores().count(Structure.HCP));
    rows.count(packing.scores().count(Structure.BCC));
    rows.count(packing.scores().count(Structure.HEXAGONAL)).measured(packing.crystalline());
    List<Grain> grains = packing.order().grains();
    rows.count(grains.size()).count(grains.isEmpty() ? 0 : grains.get(0).size());
    rows.measured(packing.bondOrder()).measured(packing.order().overlap());
  }

  public static Table particles(PackingSeries series, List<WalledPacking> walled) {
    return new Table(
        "particles",
        columns(
            "frame,particle,x,y,z,fcc,hcp,structure,packing_fraction,match,misfit,grain,psi6"
                + (walled.isEmpty() ? "" : ",cell_volume,local_fraction,wall_distance")),
        rows -> {
          for (int index = 0; index < series.frames().size(); index++) {
            addParticles(series, index, walled.isEmpty() ? null : walled.get(index), rows);
          }
        });
  }

  private static void addParticles(
      PackingSeries series, int index, WalledPacking walled, Rows rows) {
    ParticleFrame frame = series.frame(index);
    Packing packing = series.packings().get(index);
    double diameter = series.settings().diameter();
    double[] cells = walled == null ? null : walled.cellVolumes();
    StructureScores scores = packing.scores();
    for (int i = 0; i < frame.size(); i++) {
      rows.count(frame.frame()).text(frame.particles().get(i));
      Arrays.stream(frame.center(i)).forEach(rows::number);
      rows.measured(thousandths(scores.fcc()[i])).measured(thousandths(scores.hcp()[i]));
      rows.text(scores.structure(i).word());
      rows.measured(Packing.ballVolume(frame.cloud(), i, diameter) / packing.volumes()[i]);
      rows.text(scores.matches()[i].word()).measured(thousandths(packing.order().misfits()[i]));
      rows.count(scores.grains()[i]).measured(thousandths(packing.order().bondOrder(i)));
      if (walled != null) {
        rows.measured(cells[i]).measured(walled.localFraction(i)).measured(walled.distance(i));
      }
      rows.endRow();
    }
  }

  private static double thousandths(double score) {
    return Math.rint(1000 * score) / 1000;
  }

  public static Table grains(PackingSeries series) {
    return new Table(
        "grains",
        columns(
            "frame,grain,size,structure,x,y,z,qw,qx,qy,qz,angle,fcc_particles,hcp_particles,"
                + "bcc_particles,domains,misfit,spans_box"),
        rows -> series.forEach((frame, packing) -> addGrains(frame, packing, rows)));
  }

  private static void addGrains(ParticleFrame frame, Packing packing, Rows rows) {
    boolean flat = frame.cloud().dimension() == 2;
    int number = 0;
    for (Grain grain : packing.order().grains()) {
      rows.count(frame.frame()).count(++number).count(grain.size()).text(grain.structure().word());
      Arrays.stream(frame.toInput(grain.center())).forEach(rows::measured);
      Arrays.stream(grain.orientation())
          .forEach(part -> rows.measured(flat ? Double.NaN : Math.rint(1e6 * part) / 1e6 + 0.0));
      rows.measured(flat ? thousandths(grain.angle()) + 0.0 : Double.NaN);
      Structure.crystals(3).forEach(structure -> rows.count(grain.count(structure)));
      rows.count(grain.domains()).measured(thousandths(grain.misfit()));
      rows.text(String.valueOf(grain.spansBox())).endRow();
    }
  }

  public static Table pairs(PackingSeries series) {
    return new Table(
        "pairs",
        columns("frame,motif,birth,death,x,y,z,particles"),
        rows -> series.forEach((frame, packing) -> addPairs(frame, packing, rows)));
  }

  private static void addPairs(ParticleFrame frame, Packing packing, Rows rows) {
    for (PlacedPair pair : packing.pairs()) {
      rows.count(frame.frame()).text(pair.motif().word());
      rows.measured(pair.birth()).measured(pair.death());
      Arrays.stream(frame.toInput(pair.place())).forEach(rows::measured);
      rows.text(frame.names(pair.hole())).endRow();
    }
  }
}
