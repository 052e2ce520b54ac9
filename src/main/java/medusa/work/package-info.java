/**
 * What every computation shares: {@link medusa.work.Progress} and cancellation, the {@link
 * medusa.work.BadInputException} that refuses input, threads ({@link medusa.work.Workers}), numbers
 * in messages ({@link medusa.work.Words}), and the one {@link medusa.work.UnionFind} and {@link
 * medusa.work.Quantile}.
 */
package medusa.work;
