/** The goals {@code check}, {@code baseline} and {@code report} of the Maven plugin. */
@NullMarked
package dev.arcbreak.maven;

import org.jspecify.annotations.NullMarked;
