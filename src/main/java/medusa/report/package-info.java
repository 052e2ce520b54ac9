/**
 * Makes HTML pages and SVG figures as text, and writes no file. Each page has a class that ends in
 * {@code Report}; start with {@link medusa.report.SortingReport}. A {@code Page} has sections, a
 * {@code PageSection} holds text and figures, and a {@code Figure} holds plots. The scripts and
 * styles are among this package's resources.
 */
package medusa.report;
