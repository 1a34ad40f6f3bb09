package dev.arcbreak.engine;

import java.math.BigDecimal;
import java.util.function.IntFunction;

/**
 * What rounding took from the weights of a {@link Problem}. An arc's true weight is its weight
 * there times the unit, plus its remainder.
 */
public record Remainders(BigDecimal unit, IntFunction<BigDecimal> ofArc) {}
