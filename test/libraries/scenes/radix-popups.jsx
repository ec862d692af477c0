import * as AlertDialog from '@radix-ui/react-alert-dialog';
import * as Checkbox from '@radix-ui/react-checkbox';
import * as Collapsible from '@radix-ui/react-collapsible';
import * as Dialog from '@radix-ui/react-dialog';
import * as HoverCard from '@radix-ui/react-hover-card';
import * as Popover from '@radix-ui/react-popover';
import * as Toast from '@radix-ui/react-toast';
import * as Tooltip from '@radix-ui/react-tooltip';

export function Modal({ log, text }) {
  return (
    <Dialog.Root onOpenChange={log}>
      <Dialog.Trigger>Open</Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay />
        <Dialog.Content onOpenAutoFocus={log} onCloseAutoFocus={log}>
          <Dialog.Title>{text}</Dialog.Title>
          <Dialog.Description>About</Dialog.Description>
          <Dialog.Close id="close" onClick={log} />
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
Modal.steps = ['click button', 'click #close', 'click button', 'press Escape'];

export function Alert({ log, text }) {
  return (
    <AlertDialog.Root onOpenChange={log}>
      <AlertDialog.Trigger>Open</AlertDialog.Trigger>
      <AlertDialog.Portal>
        <AlertDialog.Overlay />
        <AlertDialog.Content onOpenAutoFocus={log} onCloseAutoFocus={log}>
          <AlertDialog.Title>{text}</AlertDialog.Title>
          <AlertDialog.Description>About</AlertDialog.Description>
          <AlertDialog.Cancel />
          <AlertDialog.Action id="close" onClick={log} />
        </AlertDialog.Content>
      </AlertDialog.Portal>
    </AlertDialog.Root>
  );
}
Alert.steps = ['click button', 'click #close'];

export function Popup({ log, text }) {
  return (
    <Popover.Root onOpenChange={log}>
      <Popover.Anchor>{text}</Popover.Anchor>
      <Popover.Trigger>Open</Popover.Trigger>
      <Popover.Portal>
        <Popover.Content onInteractOutside={log}>
          <Popover.Close id="close" />
          <Popover.Arrow />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
Popup.steps = ['click button', 'click #close', 'click button', 'click body'];

export function TitledPopup({ text }) {
  return (
    <Popover.Root>
      <Popover.Trigger>Open</Popover.Trigger>
      <Popover.Content>
        <Popover.Title>{text}</Popover.Title>
        <Popover.Description>About</Popover.Description>
      </Popover.Content>
    </Popover.Root>
  );
}
TitledPopup.steps = ['click button'];

export function Tip({ log, text }) {
  return (
    <Tooltip.Provider delayDuration={50}>
      <Tooltip.Root onOpenChange={log}>
        <Tooltip.Trigger>Tip</Tooltip.Trigger>
        <Tooltip.Portal>
          <Tooltip.Content>
            {text}
            <Tooltip.Arrow />
          </Tooltip.Content>
        </Tooltip.Portal>
      </Tooltip.Root>
    </Tooltip.Provider>
  );
}
Tip.steps = ['hover button', 'press Escape'];

export function Hovering({ log, text }) {
  return (
    <div>
      <HoverCard.Root openDelay={50} onOpenChange={log}>
        <HoverCard.Trigger id="card">Card</HoverCard.Trigger>
        <HoverCard.Content>
          <Collapsible.Root>
            <Collapsible.Trigger>{text}</Collapsible.Trigger>
          </Collapsible.Root>
          <Checkbox.Root id="more">
            <Checkbox.Indicator>
              <a href="#more">Out of the tab order only after the next render</a>
            </Checkbox.Indicator>
          </Checkbox.Root>
          <HoverCard.Arrow />
        </HoverCard.Content>
      </HoverCard.Root>
      <HoverCard.Root openDelay={50} onOpenChange={log}>
        <HoverCard.Trigger id="bare">Bare</HoverCard.Trigger>
        <HoverCard.Portal>
          <p>Text</p>
        </HoverCard.Portal>
      </HoverCard.Root>
    </div>
  );
}
Hovering.steps = ['hover #card', 'click #more', 'hover #bare'];

export function Toasting({ log, text }) {
  return (
    <Toast.Provider>
      <Toast.Root onOpenChange={log} onPause={log} duration={60000}>
        <Toast.Title>{text}</Toast.Title>
        <Toast.Description>About</Toast.Description>
        <Toast.Action altText="Undo">Undo</Toast.Action>
        <Toast.Close id="close" />
      </Toast.Root>
      <Toast.Viewport />
    </Toast.Provider>
  );
}
Toasting.steps = ['hover li', 'click #close'];
