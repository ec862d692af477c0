// Popups whose content is set apart. `Restless` can never be skipped, and logs each of its renders.
import { AlertDialog as BaseAlert } from '@base-ui/react/alert-dialog';
import { ContextMenu as BaseContextMenu } from '@base-ui/react/context-menu';
import { Dialog as BaseDialog } from '@base-ui/react/dialog';
import { Menu as BaseMenu } from '@base-ui/react/menu';
import { Popover as BasePopover } from '@base-ui/react/popover';
import * as AlertDialog from '@radix-ui/react-alert-dialog';
import * as ContextMenu from '@radix-ui/react-context-menu';
import * as Dialog from '@radix-ui/react-dialog';
import * as DropdownMenu from '@radix-ui/react-dropdown-menu';
import * as Menubar from '@radix-ui/react-menubar';
import * as Popover from '@radix-ui/react-popover';
import { useEffect, useState } from 'react';
import { Drawer } from 'vaul';

function Restless({ text, log }) {
  useEffect(() => void log(text));
  return <i>{text}</i>;
}

const stepsFor = (open) => [`${open} #open`, 'click #inside', 'press Escape', `${open} #open`, 'press Escape'];

export function WithAlertDialog({ log, text }) {
  return (
    <AlertDialog.Root>
      <AlertDialog.Trigger id="open">Open</AlertDialog.Trigger>
      <AlertDialog.Portal>
        <AlertDialog.Content>
          <AlertDialog.Title />
          <AlertDialog.Description />
          <Restless text={text} log={log} />
          <button id="inside" onClick={log}>
            {text}
          </button>
        </AlertDialog.Content>
      </AlertDialog.Portal>
    </AlertDialog.Root>
  );
}
WithAlertDialog.steps = stepsFor('click');

export function WithDialog({ log, text }) {
  return (
    <Dialog.Root>
      <Dialog.Trigger id="open">Open</Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Content>
          <Dialog.Title />
          <Dialog.Description />
          <Restless text={text} log={log} />
          <button id="inside" onClick={log}>
            {text}
          </button>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
WithDialog.steps = stepsFor('click');

export function WithPopover({ log, text }) {
  return (
    <Popover.Root>
      <Popover.Trigger id="open">Open</Popover.Trigger>
      <Popover.Portal>
        <Popover.Content>
          <Restless text={text} log={log} />
          <button id="inside" onClick={log}>
            {text}
          </button>
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
WithPopover.steps = stepsFor('click');

export function WithDropdownMenu({ log, text }) {
  return (
    <DropdownMenu.Root>
      <DropdownMenu.Trigger id="open">Open</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content>
          <Restless text={text} log={log} />
          <button id="inside" onClick={log}>
            {text}
          </button>
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
WithDropdownMenu.steps = stepsFor('click');

export function WithContextMenu({ log, text }) {
  return (
    <ContextMenu.Root>
      <ContextMenu.Trigger id="open">Open</ContextMenu.Trigger>
      <ContextMenu.Portal>
        <ContextMenu.Content>
          <Restless text={text} log={log} />
          <button id="inside" onClick={log}>
            {text}
          </button>
        </ContextMenu.Content>
      </ContextMenu.Portal>
    </ContextMenu.Root>
  );
}
WithContextMenu.steps = stepsFor('menu');

export function WithDrawer({ log, text }) {
  return (
    <Drawer.Root>
      <Drawer.Trigger id="open">Open</Drawer.Trigger>
      <Drawer.Portal>
        <Drawer.Content>
          <Drawer.Title />
          <Drawer.Description />
          <Restless text={text} log={log} />
          <button id="inside" onClick={log}>
            {text}
          </button>
        </Drawer.Content>
      </Drawer.Portal>
    </Drawer.Root>
  );
}
WithDrawer.steps = stepsFor('click');

export function WithMenubar({ log, text }) {
  return (
    <Menubar.Root>
      <Menubar.Menu>
        <Menubar.Trigger id="open">Open</Menubar.Trigger>
        <Menubar.Portal>
          <Menubar.Content>
            <Restless text={text} log={log} />
            <button id="inside" onClick={log}>
              {text}
            </button>
          </Menubar.Content>
        </Menubar.Portal>
      </Menubar.Menu>
    </Menubar.Root>
  );
}
WithMenubar.steps = stepsFor('click');

export function WithBaseAlert({ log, text }) {
  return (
    <BaseAlert.Root>
      <BaseAlert.Trigger id="open">Open</BaseAlert.Trigger>
      <BaseAlert.Portal>
        <BaseAlert.Popup>
          <Restless text={text} log={log} />
          <button id="inside" onClick={log}>
            {text}
          </button>
        </BaseAlert.Popup>
      </BaseAlert.Portal>
    </BaseAlert.Root>
  );
}
WithBaseAlert.steps = stepsFor('click');

export function WithBaseDialog({ log, text }) {
  return (
    <BaseDialog.Root>
      <BaseDialog.Trigger id="open">Open</BaseDialog.Trigger>
      <BaseDialog.Portal>
        <BaseDialog.Popup>
          <Restless text={text} log={log} />
          <button id="inside" onClick={log}>
            {text}
          </button>
        </BaseDialog.Popup>
      </BaseDialog.Portal>
    </BaseDialog.Root>
  );
}
WithBaseDialog.steps = stepsFor('click');

export function WithBasePopover({ log, text }) {
  return (
    <BasePopover.Root>
      <BasePopover.Trigger id="open">Open</BasePopover.Trigger>
      <BasePopover.Portal>
        <BasePopover.Positioner>
          <BasePopover.Popup>
            <Restless text={text} log={log} />
            <button id="inside" onClick={log}>
              {text}
            </button>
          </BasePopover.Popup>
        </BasePopover.Positioner>
      </BasePopover.Portal>
    </BasePopover.Root>
  );
}
WithBasePopover.steps = stepsFor('click');

export function WithBaseMenu({ log, text }) {
  return (
    <BaseMenu.Root>
      <BaseMenu.Trigger id="open">Open</BaseMenu.Trigger>
      <BaseMenu.Portal>
        <BaseMenu.Positioner>
          <BaseMenu.Popup>
            <Restless text={text} log={log} />
            <button id="inside" onClick={log}>
              {text}
            </button>
          </BaseMenu.Popup>
        </BaseMenu.Positioner>
      </BaseMenu.Portal>
    </BaseMenu.Root>
  );
}
WithBaseMenu.steps = stepsFor('click');

export function WithBaseContextMenu({ log, text }) {
  return (
    <BaseContextMenu.Root>
      <BaseContextMenu.Trigger id="open">Open</BaseContextMenu.Trigger>
      <BaseContextMenu.Portal>
        <BaseContextMenu.Positioner>
          <BaseContextMenu.Popup>
            <Restless text={text} log={log} />
            <button id="inside" onClick={log}>
              {text}
            </button>
          </BaseContextMenu.Popup>
        </BaseContextMenu.Positioner>
      </BaseContextMenu.Portal>
    </BaseContextMenu.Root>
  );
}
WithBaseContextMenu.steps = stepsFor('menu');

const PopoverContent = ({ children, ...props }) => (
  <Popover.Portal>
    <Popover.Content {...props}>
      <b>Title</b>
      {children}
    </Popover.Content>
  </Popover.Portal>
);

// The render that opens it also changes what it holds.
export function Controlled({ log, text }) {
  const [count, setCount] = useState(0);
  return (
    <Popover.Root open={count % 2 === 1} onOpenChange={() => setCount(count + 1)}>
      <Popover.Trigger id="open">Open</Popover.Trigger>
      <PopoverContent>
        <Restless text={text + count} log={log} />
        <input id="inside" />
      </PopoverContent>
    </Popover.Root>
  );
}
Controlled.steps = ['click #open', 'type #inside', ...stepsFor('click').slice(1)];
