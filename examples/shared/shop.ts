// The shop behind the order forms. The saved cart is a static file, and the rest of its server is a mock in the page.

import type { ServerError } from 'fieldtree/plugins';

export const PRODUCTS = ['Green tea', 'Teapot', 'Kettle'] as const;

export type Product = (typeof PRODUCTS)[number];

export interface Line<Quantity = number> {
  id: string;
  product: Product;
  quantity: Quantity;
}

export interface Order<Quantity = number> {
  email: string;
  password: string;
  address: { street: string; city: string; postcode: string };
  lines: Line<Quantity>[];
  isGift: boolean;
  gift?: { recipient: string; message: string } | undefined;
}

export const catalog: Record<Product, { cents: number; stock: number }> = {
  'Green tea': { cents: 850, stock: 200 },
  Teapot: { cents: 2400, stock: 40 },
  Kettle: { cents: 5900, stock: 3 },
};

export async function loadCart(): Promise<Line[]> {
  return (await fetch('/cart.json')).json();
}

export async function deliversTo(postcode: string, abortSignal: AbortSignal): Promise<boolean> {
  await roundTrip();
  abortSignal.throwIfAborted();
  return postcode !== '99999';
}

/** Returns what is wrong with the order. If nothing is, the order is placed. */
export async function postOrder({ lines }: Order): Promise<ServerError[]> {
  const ordered = new Map<Product, number>();

  await roundTrip();

  return lines.flatMap(({ product, quantity }, index) => {
    const { stock } = catalog[product];
    const count = (ordered.get(product) ?? 0) + quantity;

    ordered.set(product, count);
    return count > stock ? { path: ['lines', index, 'quantity'], message: `Only ${stock} left` } : [];
  });
}

function roundTrip(): Promise<void> {
  return new Promise(resolve => setTimeout(resolve, 300));
}
