import * as Avatar from '@radix-ui/react-avatar';
import * as ContextMenu from '@radix-ui/react-context-menu';
import * as DropdownMenu from '@radix-ui/react-dropdown-menu';
import * as Menubar from '@radix-ui/react-menubar';
import { useCallback, useState } from 'react';

export function Dropdown({ log, text }) {
  return (
    <DropdownMenu.Root onOpenChange={log}>
      <DropdownMenu.Trigger asChild>
        <button onPointerDown={log}>Open</button>
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content onKeyDown={log}>
          <DropdownMenu.Label>Label</DropdownMenu.Label>
          <DropdownMenu.Group>
            <DropdownMenu.Item onSelect={log} id="item">
              {text}
            </DropdownMenu.Item>
            <DropdownMenu.Item disabled>Off</DropdownMenu.Item>
          </DropdownMenu.Group>
          <DropdownMenu.Separator />
          <DropdownMenu.CheckboxItem checked onClick={log} onCheckedChange={log} id="check">
            <DropdownMenu.ItemIndicator>✓</DropdownMenu.ItemIndicator>
          </DropdownMenu.CheckboxItem>
          <DropdownMenu.RadioGroup value="a" onValueChange={log}>
            <DropdownMenu.RadioItem value="b" onClick={log} id="radio">
              B
            </DropdownMenu.RadioItem>
          </DropdownMenu.RadioGroup>
          <DropdownMenu.Sub>
            <DropdownMenu.SubTrigger id="more">More</DropdownMenu.SubTrigger>
            <DropdownMenu.Portal>
              <DropdownMenu.SubContent>
                <DropdownMenu.Item onClick={log} onSelect={log} id="inner">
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
        <ContextMenu.Content onKeyDown={log}>
          <ContextMenu.Label>Label</ContextMenu.Label>
          <ContextMenu.Group>
            <ContextMenu.Item onSelect={log} id="item">
              {text}
            </ContextMenu.Item>
            <ContextMenu.Item disabled>Off</ContextMenu.Item>
          </ContextMenu.Group>
          <ContextMenu.Separator />
          <ContextMenu.CheckboxItem checked onClick={log} onCheckedChange={log} id="check">
            <ContextMenu.ItemIndicator>✓</ContextMenu.ItemIndicator>
          </ContextMenu.CheckboxItem>
          <ContextMenu.RadioGroup value="a" onValueChange={log}>
            <ContextMenu.RadioItem value="b" onClick={log} id="radio">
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
          <Menubar.Content onKeyDown={log}>
            <Menubar.Label>Label</Menubar.Label>
            <Menubar.Group>
              <Menubar.Item onSelect={log} id="item">
                {text}
              </Menubar.Item>
              <Menubar.Item disabled>Off</Menubar.Item>
            </Menubar.Group>
            <Menubar.Separator />
            <Menubar.CheckboxItem checked onClick={log} onCheckedChange={log} id="check">
              <Menubar.ItemIndicator>✓</Menubar.ItemIndicator>
            </Menubar.CheckboxItem>
            <Menubar.RadioGroup value="a" onValueChange={log}>
              <Menubar.RadioItem value="b" onClick={log} id="radio">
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

// Only a controlled menu calls its handler in the middle of the event.
export function ControlledDropdown({ log, text }) {
  const [open, setOpen] = useState(false);
  return (
    <DropdownMenu.Root open={open} onOpenChange={(next) => (log(next), setOpen(next))}>
      <DropdownMenu.Trigger>{text}</DropdownMenu.Trigger>
      <DropdownMenu.Content>
        <DropdownMenu.Item onSelect={log} id="item" />
      </DropdownMenu.Content>
    </DropdownMenu.Root>
  );
}
ControlledDropdown.steps = ['click button', 'click #item'];

// The letters come late, and typing finds an item by them only after a render.
function People({ log, container }) {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger>People</DropdownMenu.Trigger>
      <DropdownMenu.Portal container={container}>
        <DropdownMenu.Content>
          <Person log={log} name="Ada" letter="X" />
          <Person log={log} name="Bob" letter="Y" />
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

function Person({ log, name, letter }) {
  return (
    <DropdownMenu.Item onFocus={() => log(name)}>
      <Avatar.Root>
        <Avatar.Fallback delayMs={50}>{letter}</Avatar.Fallback>
        {name}
      </Avatar.Root>
    </DropdownMenu.Item>
  );
}

const TYPING = ['click button', 'press y', 'press Escape'];

export const Typeahead = ({ log }) => <People log={log} />;
Typeahead.steps = TYPING;

export function TypeaheadInShadowRoot({ log }) {
  const [container, setContainer] = useState();
  const attach = useCallback((host) => setContainer(host?.shadowRoot ?? host?.attachShadow({ mode: 'open' })), []);
  return (
    <div>
      <People log={log} container={container} />
      <div ref={attach} />
      <Avatar.Root />
    </div>
  );
}
TypeaheadInShadowRoot.steps = TYPING;

export function TypeaheadInFrame({ log }) {
  const [container, setContainer] = useState();
  const attach = useCallback((frame) => setContainer(frame?.contentDocument.body), []);
  return (
    <div>
      <People log={log} container={container} />
      <iframe ref={attach} />
      <Avatar.Root />
    </div>
  );
}
TypeaheadInFrame.steps = TYPING;
