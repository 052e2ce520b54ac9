package medusa.report;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import medusa.analysis.Finding;
import medusa.analysis.FindingKind.Topic;

/** A part of a page under one heading. Each method appends to it. */
final class PageSection {
  private final Page page;
  private final Element element;
  // Holds the latest figures, so that narrow ones stand side by side.
  private Element figures;

  PageSection(Page page, Element element) {
    this.page = page;
    this.element = element;
  }

  /** Appends a new element, and returns that one. */
  Element child(String name) {
    figures = null;
    return element.child(name);
  }

  /** Its class may be set to {@code answer}, which stands out, or to {@code aside}. */
  Element paragraph(String text) {
    return child("p").text(text);
  }

  /** A remark in small type. Nothing, if it is empty. */
  void aside(String text) {
    if (!text.isEmpty()) {
      paragraph(text).set("class", "aside");
    }
  }

  void heading(String text) {
    child("h3").text(text);
  }

  void list(List<String> items) {
    if (!items.isEmpty()) {
      addItems(child("ul"), items);
    }
  }

  /** The answer, which stands out, and a list of the other results and of what was analyzed. */
  void findings(List<Finding> findings) {
    findings(findings, (finding, told) -> {});
  }

  /** The last argument gets each finding with the element that tells it. */
  void findings(List<Finding> findings, BiConsumer<Finding, Element> finish) {
    findings.stream()
        .filter(Finding::isAnswer)
        .forEach(
            answer ->
                finish.accept(
                    answer, message(child("p"), answer.sentence()).set("class", "answer")));
    if (!findings.stream().allMatch(Finding::isAnswer)) {
      heading("In detail");
    }
    list(findings, finish, Topic.RESULT, Topic.INPUT);
  }

  /** Lists the findings of these topics, topic by topic, but not the answer. */
  void list(List<Finding> findings, BiConsumer<Finding, Element> finish, Topic... topics) {
    List<Finding> listed =
        Stream.of(topics)
            .flatMap(topic -> findings.stream().filter(each -> each.kind().topic() == topic))
            .filter(each -> !each.isAnswer())
            .toList();
    if (!listed.isEmpty()) {
      Element list = child("ul");
      listed.forEach(each -> finish.accept(each, message(list.child("li"), each.sentence())));
    }
  }

  /** A list that a click on its heading opens. Nothing, if it is empty. */
  void foldedList(String heading, List<String> items) {
    if (!items.isEmpty()) {
      Element details = child("details");
      details.child("summary").text(heading);
      addItems(details.child("ul"), items);
    }
  }

  private Element message(Element parent, String text) {
    return parent.text(page.folders().strip(text));
  }

  /** A box of warnings. Nothing, if there are none. */
  void warnings(List<String> items) {
    box("warnings", "Warnings", items);
  }

  /** A box of things that were left out to save time or room. Nothing, if there are none. */
  void scaledDown(List<String> items) {
    box("reductions", "Scaled down", items);
  }

  private void box(String kind, String heading, List<String> items) {
    if (!items.isEmpty()) {
      Element box = child("div").set("class", "box " + kind);
      box.child("h3").text(heading);
      addItems(box.child("ul"), items);
    }
  }

  private void addItems(Element list, List<String> items) {
    items.forEach(item -> message(list.child("li"), item));
  }

  /** Returns the rows' elements. */
  List<Element> table(List<String> header, List<List<String>> rows) {
    Element table = child("div").set("class", "scrolls").child("table");
    Element head = table.child("thead").child("tr");
    header.forEach(name -> head.child("th").set("scope", "col").text(name));
    Element body = table.child("tbody");
    return rows.stream().map(row -> addRow(body, row)).toList();
  }

  void parameters(Map<String, String> parameters) {
    table(List.of("Parameter", "Value"), parameterRows(parameters));
  }

  /** Those that have a value and bear on the result, which the number of threads does not. */
  static List<List<String>> parameterRows(Map<String, String> parameters) {
    return parameters.entrySet().stream()
        .filter(entry -> !entry.getValue().isEmpty() && !entry.getKey().equals("threads"))
        .map(
            entry ->
                List.of(entry.getKey(), PrivateFolders.strip(entry.getKey(), entry.getValue())))
        .toList();
  }

  private static Element addRow(Element body, List<String> fields) {
    Element row = body.child("tr");
    fields.forEach(field -> row.child("td").text(field));
    return row;
  }

  /** Shows a finished figure under the next number, and saves it as a file too. */
  void figure(Figure figure) {
    if (figures == null) {
      figures = element.child("div").set("class", "figures");
    }
    Element shown =
        figures
            .child("figure")
            .set("id", "figure-" + figure.name())
            .set("class", figure.width() > Figure.NARROW ? "wide" : "narrow");
    shown.child("div").set("class", "scrolls").child("div").set("class", "sheet").add(figure.svg());
    Element caption = shown.child("figcaption");
    caption.child("b").text("Figure " + page.save(figure) + ". " + figure.title() + ".");
    caption.text(" " + figure.caption() + " ");
    caption.child("span").set("class", "file").text(Page.pathOf(figure));
  }
}
