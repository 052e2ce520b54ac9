package medusa.io.table;

import java.util.List;
import medusa.io.text.RowFields;

/** The rows of another source, of which a subclass changes, holds back or leaves out some. */
abstract class RewrittenRows implements RowSource {
  final RowSource given;
  private final RowFields rewritten = new RowFields();

  RewrittenRows(RowSource given) {
    this.given = given;
  }

  /** Makes these the current row's fields. */
  final void show(List<String> texts) {
    rewritten.clear();
    texts.forEach(rewritten::add);
  }

  @Override
  public List<String> header() {
    return given.header();
  }

  @Override
  public RowFields fields() {
    return rewritten;
  }

  @Override
  public int line() {
    return given.line();
  }

  @Override
  public boolean isEnded() {
    return given.isEnded();
  }
}
