import { createField } from 'fieldtree';
import { conditionsPlugin, formPlugin, hintsPlugin } from 'fieldtree/plugins';
import { zodPlugin } from 'fieldtree/zod';
import { z } from 'zod';

export const rooms = ['Single', 'Double', 'Suite'];
export const extras = ['Breakfast', 'Parking', 'Sauna'];
export const payments = ['Card', 'Cash', 'Invoice'];

export const schema = z.object({
  name: z.string().min(1, 'Enter a name'),
  guests: z.number('Enter a number').min(1, 'Enter a number from 1'),
  room: z.enum(rooms, 'Choose a room'),
  extras: z.array(z.string()).min(1, 'Choose an extra'),
  terms: z.literal(true, 'Accept to go on'),
  payment: z.enum(payments, 'Choose how to pay'),
  arrival: z.iso.date('Choose a day'),
});

export interface Booking {
  name: string;
  guests: number | null;
  room: string | null;
  extras: string[];
  terms: boolean;
  payment: string | null;
  /** A day, such as `2030-05-17`. Each kit's own type for it stays in that kit's component. */
  arrival: string | null;
}

export const blank: Booking = {
  name: '',
  guests: null,
  room: null,
  extras: [],
  terms: false,
  payment: null,
  arrival: null,
};

export const saved: Booking = {
  name: 'Grace',
  guests: 3,
  room: 'Suite',
  extras: ['Parking'],
  terms: true,
  payment: 'Invoice',
  arrival: '2030-05-17',
};

export function createBooking() {
  return createField(blank, [formPlugin(), zodPlugin(schema), conditionsPlugin(), hintsPlugin()]);
}
