import { createField } from 'fieldtree';
import { conditionsPlugin, formPlugin, hintsPlugin } from 'fieldtree/plugins';
import { zodPlugin } from 'fieldtree/zod';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { blank, extras, rooms, saved, schema } from '../shared/booking.ts';
import { connectPage } from '../shared/page.ts';
import { MultipleControl, SelectControl } from './controls.tsx';

const form = createField({ room: blank.room, extras: blank.extras }, [
  formPlugin(),
  zodPlugin(schema.pick({ room: true, extras: true })),
  conditionsPlugin(),
  hintsPlugin(),
]);

createRoot(connectPage(form, { room: saved.room, extras: saved.extras })).render(
  <StrictMode>
    <SelectControl field={form.at('room')} title="Room" options={rooms} />
    <MultipleControl field={form.at('extras')} title="Extras" options={extras} />
  </StrictMode>
);
