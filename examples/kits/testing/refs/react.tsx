import { MenuItem, Select as MuiSelect } from '@mui/material';
import type { FormField } from 'fieldtree/plugins';
import { useFieldSelector } from 'fieldtree/react';
import { StrictMode } from 'react';
import { Button, ListBox, ListBoxItem, Popover, Select as AriaSelect, SelectValue } from 'react-aria-components';
import { createRoot } from 'react-dom/client';
import ReactSelect from 'react-select';
import { type createBooking, rooms } from '../../shared/booking.ts';

function Room({ kit, field }: { kit: string; field: FormField<string | null> }) {
  const value = useFieldSelector(field, () => field.value);

  if (kit === 'MUI') {
    return (
      <MuiSelect ref={field.ref} value={value ?? ''} onChange={event => field.setValue(event.target.value)}>
        {rooms.map(room => (
          <MenuItem key={room} value={room}>
            {room}
          </MenuItem>
        ))}
      </MuiSelect>
    );
  }
  if (kit === 'React Aria') {
    return (
      <AriaSelect ref={field.ref} aria-label="Room" value={value} onChange={key => field.setValue(String(key))}>
        <Button>
          <SelectValue />
        </Button>
        <Popover>
          <ListBox>
            {rooms.map(room => (
              <ListBoxItem key={room} id={room}>
                {room}
              </ListBoxItem>
            ))}
          </ListBox>
        </Popover>
      </AriaSelect>
    );
  }
  const options = rooms.map(room => ({ value: room, label: room }));

  return (
    <ReactSelect
      ref={field.ref}
      options={options}
      value={options.find(option => option.value === value) ?? null}
      onChange={option => field.setValue(option?.value ?? null)}
    />
  );
}

export function mount(kit: string, form: ReturnType<typeof createBooking>, container: Element): void {
  createRoot(container).render(
    <StrictMode>
      <div className="field">
        Room <Room kit={kit} field={form.at('room')} />
      </div>
    </StrictMode>
  );
}
