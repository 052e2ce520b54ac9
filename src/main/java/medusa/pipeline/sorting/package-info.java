/**
 * The jobs on how cells sort: {@code sorting}, {@code compare}, {@code export} and {@code show}.
 * Start with {@link medusa.pipeline.sorting.SortingRun}.
 */
package medusa.pipeline.sorting;
