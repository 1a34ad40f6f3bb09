/**
 * Supplies {@code Solver.exact} and {@code Solver.allOptima} as a service, and has no API of its
 * own. It has no module descriptor, which could require OR-Tools only by its file's name.
 */
@NullMarked
package dev.arcbreak.exact;

import org.jspecify.annotations.NullMarked;
