package medusa.results.tables;

import java.util.List;
import medusa.analysis.events.Branch;
import medusa.analysis.events.ClusterGraph;
import medusa.analysis.events.Contact;
import medusa.analysis.events.Events;
import medusa.results.Table;
import medusa.results.Table.Rows;
import medusa.tracks.MovieTime;
import medusa.work.Internal;

/** The tables of contacts and clusters, whose columns are described in {@code docs/events.md}. */
@Internal
public final class EventTables {
  public static final String CONTACT_TIMES = "contact_times";
  private static final String CLUSTER_GRAPH = "cluster_graph";
  private static final String CLUSTER_CELLS = "cluster_cells";

  public static final List<String> NAMES = List.of(CONTACT_TIMES, CLUSTER_GRAPH, CLUSTER_CELLS);

  private EventTables() {}

  public static List<Table> of(Events events) {
    MovieTime time = events.time();
    List<ClusterGraph> graphs = events.clusterGraphs();
    return List.of(
        new Table(
            CONTACT_TIMES,
            columns(
                "track other type other_type start end duration start_cause end_cause"
                    + (time.isKnown() ? " real_duration" : "")),
            rows -> events.contactTimes().forEach(contact -> add(contact, time, rows))),
        new Table(
            CLUSTER_GRAPH,
            columns(
                "type branch cluster cells start end start_event end_event from into"
                    + " start_contact end_contact tracks"),
            rows -> graphs.forEach(graph -> addBranches(graph, rows))),
        new Table(
            CLUSTER_CELLS,
            columns("type cluster track start end"),
            rows -> graphs.forEach(graph -> addCells(graph, rows))));
  }

  private static List<String> columns(String names) {
    return List.of(names.split(" "));
  }

  private static void add(Contact contact, MovieTime time, Rows rows) {
    rows.text(contact.track()).text(contact.other());
    rows.text(contact.type()).text(contact.otherType());
    rows.time(contact.start()).time(contact.end()).time(contact.end() - contact.start());
    rows.text(contact.startCause().label()).text(contact.endCause().label());
    if (time.isKnown()) {
      rows.measured(time.duration(contact.end() - contact.start()));
    }
    rows.endRow();
  }

  private static void addBranches(ClusterGraph graph, Rows rows) {
    int number = 0;
    for (Branch branch : graph.branches()) {
      Branch.End start = branch.start();
      Branch.End end = branch.end();
      rows.text(graph.type()).count(number++).count(branch.cluster()).count(branch.cells());
      rows.time(start.time()).time(end.time()).text(start.kind().label()).text(end.kind().label());
      rows.text(spaced(start.branches())).text(spaced(end.branches()));
      rows.text(spaced(start.contact())).text(spaced(end.contact()));
      rows.text(spaced(branch.tracks())).endRow();
    }
  }

  private static String spaced(List<?> items) {
    StringBuilder text = new StringBuilder();
    for (Object item : items) {
      text.append(text.isEmpty() ? "" : " ").append(item);
    }
    return text.toString();
  }

  private static void addCells(ClusterGraph graph, Rows rows) {
    graph.forEachMembership(
        stay -> {
          rows.text(graph.type()).count(stay.cluster()).text(stay.track());
          rows.time(stay.start()).time(stay.end()).endRow();
        });
  }
}
