export interface Employee {
  id?: number | undefined;
  who: string;
  pay: number;
}

export const ANN: Employee = { id: 1, who: 'Ann', pay: 100 };
export const BOB: Employee = { id: 2, who: 'Bob', pay: 200 };
export const CY: Employee = { id: 3, who: 'Cy', pay: 300 };
export const DEE: Employee = { id: 4, who: 'Dee', pay: 400 };

export const byId = (row: Employee) => row.id;

export const paid = (row: Employee, pay: number): Employee => ({ ...row, pay });

/** Copies, as a server would send them. */
export const fetched = (...rows: Employee[]): Employee[] => rows.map(row => ({ ...row }));

export const withoutIds = (...rows: Employee[]): Employee[] => rows.map(({ who, pay }) => ({ who, pay }));

/** The three ways in which a form tells rows apart. */
export const IDENTITIES = [
  { by: 'rowKey', rowKey: byId, rows: fetched },
  { by: 'id', rowKey: undefined, rows: fetched },
  { by: 'content', rowKey: undefined, rows: withoutIds },
];

export const pathsOf = (fields: readonly { path: readonly unknown[] }[]) => fields.map(field => field.path);
