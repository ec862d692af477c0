import * as Select from '@radix-ui/react-select';
import { memo } from 'react';

export function Selecting({ log, text }) {
  return (
    <Select.Root name="choice" defaultValue="a" onOpenChange={log} onValueChange={log}>
      <Select.Trigger>
        <Select.Value />
        <Select.Icon />
      </Select.Trigger>
      <Select.Portal>
        <Select.Content>
          <Select.Viewport>
            <Select.Group>
              <Select.Label>Label</Select.Label>
              <Select.Item value="a">
                <Select.ItemText>{text}</Select.ItemText>
                <Select.ItemIndicator>✓</Select.ItemIndicator>
              </Select.Item>
              <Select.Separator />
              <Select.Item value="b">
                <Select.ItemText>
                  <b>B</b>
                </Select.ItemText>
              </Select.Item>
            </Select.Group>
          </Select.Viewport>
        </Select.Content>
      </Select.Portal>
    </Select.Root>
  );
}
Selecting.steps = ['click button', 'press ArrowDown', 'press Enter'];

// In a form, the hidden native option gets its new text one render late.
export const ClosedSelect = (props) => <Selecting {...props} />;

const Choice = (props) => (
  <Select.Root defaultValue="a" {...props}>
    <Select.Trigger>
      <Select.Value />
    </Select.Trigger>
    <Select.Portal>
      <Select.Content>
        <Select.Viewport>
          <Select.Item value="a">
            <Select.ItemText>A</Select.ItemText>
          </Select.Item>
        </Select.Viewport>
      </Select.Content>
    </Select.Portal>
  </Select.Root>
);
const MemoChoice = memo(Choice);

// Only a render brings an open list back to a trigger that has moved.
export function MovedSelects({ log }) {
  return (
    <div>
      <p id="plain">
        <Choice onOpenChange={log} />
      </p>
      <p id="memo">
        <MemoChoice onOpenChange={log} />
      </p>
    </div>
  );
}
MovedSelects.standsAlone = true;
MovedSelects.steps = ['#plain', '#memo'].flatMap((id) => [`click ${id} button`, `nudge ${id}`, 'press Escape']);

export function LongSelect({ log }) {
  return (
    <Select.Root onValueChange={log}>
      <Select.Trigger onPointerDown={log} />
      <Select.Content position="popper" style={{ height: 60 }}>
        <Select.ScrollUpButton>Up</Select.ScrollUpButton>
        <Select.Viewport>
          <Select.Item value="a" style={{ height: 90 }} />
          <Select.Item value="b" style={{ height: 90 }} />
        </Select.Viewport>
        <Select.ScrollDownButton>Down</Select.ScrollDownButton>
        <Select.Arrow />
      </Select.Content>
    </Select.Root>
  );
}
LongSelect.steps = ['click button', 'press End', 'press Enter'];

// Outside a form, a closed one is skipped as a whole.
export function ControlledSelect({ log, text }) {
  return (
    <div title={text}>
      <Choice value="b" onOpenChange={log} onValueChange={log} />
    </div>
  );
}
ControlledSelect.standsAlone = true;
ControlledSelect.steps = ['focus button', 'click button', 'press Enter'];
