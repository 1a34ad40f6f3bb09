const STEPS = { ArrowLeft: [0, -1], ArrowRight: [0, 1], ArrowUp: [-1, 0], ArrowDown: [1, 0] };
document.querySelector(".pairs")?.addEventListener("keydown", event => {
  const step = STEPS[event.key];
  if (!step || event.altKey) return;
  event.preventDefault();
  const rows = event.currentTarget.rows;
  let cell = event.target;
  do {
    cell = rows[cell.parentElement.rowIndex + step[0]]?.cells[cell.cellIndex + step[1]];
  } while (cell && cell.tabIndex < 0);
  cell?.focus();
});
