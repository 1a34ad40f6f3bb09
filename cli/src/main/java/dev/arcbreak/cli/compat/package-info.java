/** Stand-ins for Graphviz's acyclic and POSIX's tsort. */
@NullMarked
package dev.arcbreak.cli.compat;

import org.jspecify.annotations.NullMarked;
