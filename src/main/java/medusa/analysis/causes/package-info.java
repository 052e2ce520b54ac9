/**
 * Why the segregation index changes, and how often cells divide, die and change their type. Start
 * with {@link medusa.analysis.causes.CauseAccounts}.
 */
package medusa.analysis.causes;
