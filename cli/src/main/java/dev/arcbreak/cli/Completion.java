package dev.arcbreak.cli;

import picocli.AutoComplete;

/** Prints the script for bash and zsh that the archive holds. */
final class Completion {
  private Completion() {}

  public static void main(String[] args) {
    System.out.print(AutoComplete.bash("arcbreak", Main.withAllCommands()));
  }
}
