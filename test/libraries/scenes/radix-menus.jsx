import * as ContextMenu from '@radix-ui/react-context-menu';
import * as DropdownMenu from '@radix-ui/react-dropdown-menu';
import * as Menubar from '@radix-ui/react-menubar';
import * as NavigationMenu from '@radix-ui/react-navigation-menu';
import * as Select from '@radix-ui/react-select';
import { memo } from 'react';

export function Dropdown({ log, text }) {
  return (
    <DropdownMenu.Root onOpenChange={log}>
      <DropdownMenu.Trigger asChild>
        <button onPointerDown={log}>Open</button>
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content onEscapeKeyDown={log}>
          <DropdownMenu.Label>Label</DropdownMenu.Label>
          <DropdownMenu.Group>
            <DropdownMenu.Item onSelect={log} id="item">
              {text}
            </DropdownMenu.Item>
            <DropdownMenu.Item disabled>Off</DropdownMenu.Item>
          </DropdownMenu.Group>
          <DropdownMenu.Separator />
          <DropdownMenu.CheckboxItem checked onCheckedChange={log} id="check">
            <DropdownMenu.ItemIndicator>✓</DropdownMenu.ItemIndicator>
          </DropdownMenu.CheckboxItem>
          <DropdownMenu.RadioGroup value="a" onValueChange={log}>
            <DropdownMenu.RadioItem value="b" id="radio">
              B
            </DropdownMenu.RadioItem>
          </DropdownMenu.RadioGroup>
          <DropdownMenu.Sub>
            <DropdownMenu.SubTrigger id="more">More</DropdownMenu.SubTrigger>
            <DropdownMenu.Portal>
              <DropdownMenu.SubContent>
                <DropdownMenu.Item onSelect={log} id="inner">
                  Inner
                </DropdownMenu.Item>
              </DropdownMenu.SubContent>
            </DropdownMenu.Portal>
          </DropdownMenu.Sub>
          <DropdownMenu.Arrow />
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
Dropdown.steps = [
  'click button',
  'press t',
  'press ArrowDown',
  'click #more',
  'click #inner',
  'click button',
  'click #check',
  'click button',
  'click #radio',
  'click button',
  'press Escape',
];

export function Context({ log, text }) {
  return (
    <ContextMenu.Root onOpenChange={log}>
      <ContextMenu.Trigger id="area">Area</ContextMenu.Trigger>
      <ContextMenu.Portal>
        <ContextMenu.Content onEscapeKeyDown={log}>
          <ContextMenu.Label>Label</ContextMenu.Label>
          <ContextMenu.Group>
            <ContextMenu.Item onSelect={log} id="item">
              {text}
            </ContextMenu.Item>
            <ContextMenu.Item disabled>Off</ContextMenu.Item>
          </ContextMenu.Group>
          <ContextMenu.Separator />
          <ContextMenu.CheckboxItem checked onCheckedChange={log} id="check">
            <ContextMenu.ItemIndicator>✓</ContextMenu.ItemIndicator>
          </ContextMenu.CheckboxItem>
          <ContextMenu.RadioGroup value="a" onValueChange={log}>
            <ContextMenu.RadioItem value="b" id="radio">
              B
            </ContextMenu.RadioItem>
          </ContextMenu.RadioGroup>
          <ContextMenu.Sub>
            <ContextMenu.SubTrigger id="more">More</ContextMenu.SubTrigger>
            <ContextMenu.Portal>
              <ContextMenu.SubContent>
                <ContextMenu.Item onSelect={log} id="inner">
                  Inner
                </ContextMenu.Item>
              </ContextMenu.SubContent>
            </ContextMenu.Portal>
          </ContextMenu.Sub>
          <ContextMenu.Arrow />
        </ContextMenu.Content>
      </ContextMenu.Portal>
    </ContextMenu.Root>
  );
}
Context.steps = [
  'menu #area',
  'press t',
  'press ArrowDown',
  'click #more',
  'click #inner',
  'menu #area',
  'click #check',
  'menu #area',
  'click #radio',
  'menu #area',
  'press Escape',
];

export function Bar({ log, text }) {
  return (
    <Menubar.Root onValueChange={log}>
      <Menubar.Menu value="file">
        <Menubar.Trigger>File</Menubar.Trigger>
        <Menubar.Portal>
          <Menubar.Content onEscapeKeyDown={log}>
            <Menubar.Label>Label</Menubar.Label>
            <Menubar.Group>
              <Menubar.Item onSelect={log} id="item">
                {text}
              </Menubar.Item>
              <Menubar.Item disabled>Off</Menubar.Item>
            </Menubar.Group>
            <Menubar.Separator />
            <Menubar.CheckboxItem checked onCheckedChange={log} id="check">
              <Menubar.ItemIndicator>✓</Menubar.ItemIndicator>
            </Menubar.CheckboxItem>
            <Menubar.RadioGroup value="a" onValueChange={log}>
              <Menubar.RadioItem value="b" id="radio">
                B
              </Menubar.RadioItem>
            </Menubar.RadioGroup>
            <Menubar.Sub>
              <Menubar.SubTrigger id="more">More</Menubar.SubTrigger>
              <Menubar.Portal>
                <Menubar.SubContent>
                  <Menubar.Item onSelect={log} id="inner">
                    Inner
                  </Menubar.Item>
                </Menubar.SubContent>
              </Menubar.Portal>
            </Menubar.Sub>
            <Menubar.Arrow />
          </Menubar.Content>
        </Menubar.Portal>
      </Menubar.Menu>
    </Menubar.Root>
  );
}
Bar.steps = [
  'click button',
  'press t',
  'press ArrowDown',
  'click #more',
  'click #inner',
  'click button',
  'click #check',
  'click button',
  'click #radio',
  'click button',
  'press Escape',
];

export function Navigation({ log, text }) {
  return (
    <NavigationMenu.Root onValueChange={log}>
      <NavigationMenu.List>
        <NavigationMenu.Item value="a">
          <NavigationMenu.Trigger>Open</NavigationMenu.Trigger>
          <NavigationMenu.Content>
            <NavigationMenu.Link onSelect={log}>{text}</NavigationMenu.Link>
            <NavigationMenu.Sub defaultValue="b">
              <NavigationMenu.List />
            </NavigationMenu.Sub>
          </NavigationMenu.Content>
        </NavigationMenu.Item>
        <NavigationMenu.Indicator />
      </NavigationMenu.List>
      <NavigationMenu.Viewport />
    </NavigationMenu.Root>
  );
}
Navigation.steps = ['click button', 'click a'];

export function Selecting({ log, text }) {
  return (
    <form>
      <Select.Root name="choice" defaultValue="a" onValueChange={log}>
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
    </form>
  );
}
Selecting.steps = ['click button', 'press ArrowDown', 'press Enter', 'reset form'];

// The hidden native option gets its new text one render late.
export const ClosedSelect = (props) => <Selecting {...props} />;
ClosedSelect.steps = ['reset form', 'reset form'];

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
MovedSelects.steps = ['#plain', '#memo'].flatMap((id) => [`click ${id} button`, `nudge ${id}`, 'press Escape']);

export function BareSelect({ log, text }) {
  return (
    <div>
      <Select.Root onOpenChange={log}>
        <Select.Trigger id="bare" />
        <Select.Portal>
          <p>{text}</p>
        </Select.Portal>
      </Select.Root>
      <Select.Root onValueChange={log}>
        <Select.Trigger id="long" />
        <Select.Content position="popper" style={{ height: 60 }}>
          <Select.ScrollUpButton>Up</Select.ScrollUpButton>
          <Select.Viewport>
            <Select.Group>
              <Select.Item value="a" style={{ height: 90 }} />
              <Select.Item value="b" style={{ height: 90 }} />
            </Select.Group>
          </Select.Viewport>
          <Select.ScrollDownButton>Down</Select.ScrollDownButton>
          <Select.Arrow />
        </Select.Content>
      </Select.Root>
    </div>
  );
}
BareSelect.steps = ['click #long', 'press End', 'press Enter', 'click #bare'];
