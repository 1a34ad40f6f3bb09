package dev.arcbreak.cli.common;

/** A command that stands in for another tool, and so fails with that tool's exit codes. */
public interface OwnExitCodes {
  int onBadUsage();

  int onBadInput();
}
