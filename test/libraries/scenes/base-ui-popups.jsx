import { AlertDialog } from '@base-ui/react/alert-dialog';
import { Button } from '@base-ui/react/button';
import { ContextMenu } from '@base-ui/react/context-menu';
import { Dialog } from '@base-ui/react/dialog';
import { Menu } from '@base-ui/react/menu';
import { Menubar } from '@base-ui/react/menubar';
import { Popover } from '@base-ui/react/popover';
import { PreviewCard } from '@base-ui/react/preview-card';
import { Select } from '@base-ui/react/select';
import { Tooltip } from '@base-ui/react/tooltip';
import { Stars } from './support/controls.jsx';

export { Setting } from './support/base-ui.jsx';

export function Dropdown({ log, text }) {
  return (
    <Menu.Root onOpenChange={log}>
      <Menu.Trigger render={<Button onClick={log} />}>Open</Menu.Trigger>
      <Menu.Portal>
        <Menu.Backdrop />
        <Menu.Positioner>
          <Menu.Popup>
            <Stars />
            <Menu.Group>
              <Menu.GroupLabel>Label</Menu.GroupLabel>
              <Menu.Item onClick={log}>{text}</Menu.Item>
            </Menu.Group>
            <Menu.Separator />
            <Menu.CheckboxItem onCheckedChange={log} id="check">
              <Menu.CheckboxItemIndicator>✓</Menu.CheckboxItemIndicator>
            </Menu.CheckboxItem>
            <Menu.RadioGroup onValueChange={log}>
              <Menu.RadioItem value="b" id="radio">
                <Menu.RadioItemIndicator />
              </Menu.RadioItem>
            </Menu.RadioGroup>
            <Menu.SubmenuRoot>
              <Menu.SubmenuTrigger id="more">More</Menu.SubmenuTrigger>
              <Menu.Portal>
                <Menu.Positioner>
                  <Menu.Popup>
                    <Menu.Item onClick={log} id="inner">
                      Inner
                    </Menu.Item>
                  </Menu.Popup>
                </Menu.Positioner>
              </Menu.Portal>
            </Menu.SubmenuRoot>
          </Menu.Popup>
        </Menu.Positioner>
      </Menu.Portal>
    </Menu.Root>
  );
}
Dropdown.steps = [
  'click button',
  'press t',
  'press ArrowDown',
  'click #check',
  'click #radio',
  'focus #more',
  'press ArrowRight',
  'click #inner',
  'click button',
  'press Escape',
];

export function Context({ log, text }) {
  return (
    <ContextMenu.Root onOpenChange={log}>
      <ContextMenu.Trigger id="area">Area</ContextMenu.Trigger>
      <ContextMenu.Portal>
        <ContextMenu.Backdrop />
        <ContextMenu.Positioner>
          <ContextMenu.Popup>
            <Stars />
            <ContextMenu.Item onClick={log} id="item">
              {text}
            </ContextMenu.Item>
          </ContextMenu.Popup>
        </ContextMenu.Positioner>
      </ContextMenu.Portal>
    </ContextMenu.Root>
  );
}
Context.steps = ['menu #area', 'click #item', 'menu #area', 'press Escape'];

export function Bar({ log, text }) {
  return (
    <Menubar>
      <Menu.Root onOpenChange={log}>
        <Menu.Trigger>File</Menu.Trigger>
        <Menu.Portal>
          <Menu.Positioner>
            <Menu.Popup>
              <Stars />
              <Menu.Item id="item" onClick={log}>
                {text}
              </Menu.Item>
            </Menu.Popup>
          </Menu.Positioner>
        </Menu.Portal>
      </Menu.Root>
    </Menubar>
  );
}
Bar.steps = ['click button', 'click #item'];

export function Modal({ log, text }) {
  return (
    <Dialog.Root onOpenChange={log} onOpenChangeComplete={log}>
      <Dialog.Trigger>Open</Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Backdrop />
        <Dialog.Viewport>
          <Dialog.Popup>
            <Dialog.Title>
              <Stars /> {text}
            </Dialog.Title>
            <Dialog.Description>About</Dialog.Description>
            <Dialog.Close id="close" />
          </Dialog.Popup>
        </Dialog.Viewport>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
Modal.steps = ['click button', 'click #close', 'click button', 'press Escape'];

export function Alert({ log, text }) {
  return (
    <AlertDialog.Root onOpenChange={log} onOpenChangeComplete={log}>
      <AlertDialog.Trigger>Open</AlertDialog.Trigger>
      <AlertDialog.Portal>
        <AlertDialog.Backdrop />
        <AlertDialog.Viewport>
          <AlertDialog.Popup>
            <AlertDialog.Title>
              <Stars /> {text}
            </AlertDialog.Title>
            <AlertDialog.Description>About</AlertDialog.Description>
            <AlertDialog.Close id="close" />
          </AlertDialog.Popup>
        </AlertDialog.Viewport>
      </AlertDialog.Portal>
    </AlertDialog.Root>
  );
}
Alert.steps = ['click button', 'click #close'];

export function Popup({ log, text }) {
  return (
    <Popover.Root onOpenChange={log}>
      <Popover.Trigger>Open</Popover.Trigger>
      <Popover.Portal>
        <Popover.Backdrop />
        <Popover.Positioner>
          <Popover.Popup>
            <Popover.Arrow />
            <Popover.Title>
              <Stars /> {text}
            </Popover.Title>
            <Popover.Description>About</Popover.Description>
            <Popover.Close id="close" />
          </Popover.Popup>
        </Popover.Positioner>
      </Popover.Portal>
    </Popover.Root>
  );
}
Popup.steps = ['click button', 'click #close'];

export function Preview({ log, text }) {
  return (
    <PreviewCard.Root defaultOpen onOpenChange={log}>
      <PreviewCard.Trigger>Card</PreviewCard.Trigger>
      <PreviewCard.Portal>
        <PreviewCard.Positioner>
          <PreviewCard.Popup>
            <PreviewCard.Arrow />
            <Stars /> {text}
          </PreviewCard.Popup>
        </PreviewCard.Positioner>
      </PreviewCard.Portal>
    </PreviewCard.Root>
  );
}
Preview.steps = ['hover a', 'press Escape'];

export function Tip({ log, text }) {
  return (
    <Tooltip.Provider delay={50}>
      <Tooltip.Root onOpenChange={log}>
        <Tooltip.Trigger>Tip</Tooltip.Trigger>
        <Tooltip.Portal>
          <Tooltip.Positioner>
            <Tooltip.Popup>
              <Tooltip.Arrow />
              <Stars /> {text}
            </Tooltip.Popup>
          </Tooltip.Positioner>
        </Tooltip.Portal>
      </Tooltip.Root>
    </Tooltip.Provider>
  );
}
Tip.steps = ['hover button', 'press Escape'];

export function Selecting({ log, text }) {
  return (
    <Select.Root defaultValue="a" onValueChange={log}>
      <Select.Trigger>
        <Select.Value />
        <Stars />
      </Select.Trigger>
      <Select.Portal>
        <Select.Positioner>
          <Select.Popup>
            <Select.List>
              <Select.Group>
                <Select.GroupLabel>Label</Select.GroupLabel>
                <Select.Item value="a">
                  <Select.ItemText>{text}</Select.ItemText>
                  <Select.ItemIndicator />
                </Select.Item>
                <Select.Separator />
                <Select.Item value="b">
                  <Select.ItemText>B</Select.ItemText>
                </Select.Item>
              </Select.Group>
            </Select.List>
          </Select.Popup>
        </Select.Positioner>
      </Select.Portal>
    </Select.Root>
  );
}
Selecting.steps = ['click button', 'press ArrowDown', 'press Enter'];
