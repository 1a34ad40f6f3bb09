module example {
  requires dev.arcbreak;
}
