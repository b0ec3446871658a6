import { formats } from './format.js';

/** The figures of a scenario. A row is a contender, unless an entry names its own. */
export class Table {
  constructor(unit, measured) {
    this.unit = unit;
    this.cells = measured.map(([{ contender, row = contender.name, column }, value]) => ({
      contender,
      row,
      column,
      value,
    }));
  }

  /** The figure of a contender or a named row. It is NaN if it was not measured, and Infinity if it timed out. */
  get(row, column) {
    return this.cells.find(cell => cell.row === (row.name ?? row) && cell.column === column)?.value ?? NaN;
  }

  /** The lowest figure of these contenders, among those that were measured. */
  best(contenders, column) {
    const values = contenders.map(contender => this.get(contender, column)).filter(Number.isFinite);
    return values.length ? Math.min(...values) : NaN;
  }

  /** Lines of text cells, the header first. */
  toGrid(caption) {
    const distinct = key => [...new Set(this.cells.map(cell => cell[key]))];
    const columns = distinct('column');
    const format = value => (Number.isNaN(value) ? '–' : value === Infinity ? 'timed out' : formats[this.unit](value));

    return [
      [caption, ...columns],
      ...distinct('row').map(row => [row, ...columns.map(column => format(this.get(row, column)))]),
    ];
  }
}
