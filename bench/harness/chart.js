import { formats } from './format.js';

const WIDTH = 720;
const LABELS = 200;
const FIGURES = 80;
const LINE = 24;

/** Draws a panel of bars for each chart, on a linear scale from zero, the fastest first. */
export function drawCharts(charts) {
  const shapes = [];
  let y = 8;

  for (const { title, table, column } of charts) {
    const cells = table.cells.filter(cell => cell.column === column).sort((a, b) => a.value - b.value);

    shapes.push(`<text x="12" y="${(y += LINE)}" font-weight="600">${title}</text>`);

    for (const { contender, row, value } of cells) {
      const length = Math.max(1, Math.round((value / cells.at(-1).value) * (WIDTH - LABELS - FIGURES)));
      const fill = contender.file.startsWith('fieldtree') ? '#1a7f4b' : contender.isPeer ? '#7d8590' : '#c4c9d0';

      shapes.push(
        `<text x="${LABELS - 8}" y="${(y += LINE)}" text-anchor="end">${row}</text>`,
        `<rect x="${LABELS}" y="${y - 13}" width="${length}" height="16" fill="${fill}"/>`,
        `<text x="${LABELS + length + 6}" y="${y}">${formats[table.unit](value)}</text>`
      );
    }
    y += LINE / 2;
  }
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y + 8}" font-family="sans-serif" font-size="13">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...shapes,
    '</svg>\n',
  ].join('\n');
}
