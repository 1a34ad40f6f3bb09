package dev.arcbreak;

import java.math.BigDecimal;
import java.time.Duration;

/**
 * A snapshot of a running solve. The weight never rises and the bound never falls.
 *
 * @param elapsed the time since the solve began
 * @param fraction the share of the budget that is spent, from 0 to 1
 * @param weight that of the best answer so far
 * @param lowerBound a weight that no answer can go below
 */
public record Progress(
    Duration elapsed, double fraction, BigDecimal weight, BigDecimal lowerBound) {}
