package dev.arcbreak.engine;

import java.math.BigDecimal;
import java.util.function.IntFunction;

/**
 * An order that is optimal by a problem's rounded weights, with what rounding took from them. An
 * arc's true weight is its weight there times the unit, plus its remainder.
 */
public record RoundedOptimum(
    Problem problem, int[] order, BigDecimal unit, IntFunction<BigDecimal> remainderOf) {}
