/** A ranking as one HTML page. Start at {@link dev.arcbreak.rank.report.RankingReport#of}. */
package dev.arcbreak.rank.report;
