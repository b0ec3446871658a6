export function printResult(name, { title, tables, targets }, ms) {
  console.log(`${title} (${name}, ${Math.round(ms / 1000)} s)\n`);

  for (const [caption, table] of Object.entries(tables)) {
    printGrid(table.toGrid(caption));
  }
  for (const { label, figure, goal, verdict } of targets) {
    console.log(`  ${(verdict === 'missed' ? 'MISSED' : verdict).padEnd(6)}  ${label}: ${figure} (${goal})`);
  }
  console.log('\n');
}

function printGrid(grid) {
  const widths = grid[0].map((_, column) => Math.max(...grid.map(line => line[column].length)));

  for (const [label, ...cells] of grid) {
    console.log(`  ${label.padEnd(widths[0])}${cells.map((cell, i) => cell.padStart(widths[i + 1] + 3)).join('')}`);
  }
  console.log();
}
