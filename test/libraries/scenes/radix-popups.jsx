import * as AlertDialog from '@radix-ui/react-alert-dialog';
import * as Checkbox from '@radix-ui/react-checkbox';
import * as Collapsible from '@radix-ui/react-collapsible';
import * as Dialog from '@radix-ui/react-dialog';
import * as HoverCard from '@radix-ui/react-hover-card';
import * as Popover from '@radix-ui/react-popover';
import * as NavigationMenu from '@radix-ui/react-navigation-menu';
import * as Tooltip from '@radix-ui/react-tooltip';

export function Modal({ log, text }) {
  return (
    <Dialog.Root onOpenChange={log}>
      <Dialog.Trigger>Open</Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay />
        <Dialog.Content onKeyDown={log}>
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
        <AlertDialog.Content onKeyDown={log}>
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
        <Popover.Content onClick={log}>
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
        <Tooltip.Trigger onPointerMove={log}>Tip</Tooltip.Trigger>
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
        <HoverCard.Portal>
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
        </HoverCard.Portal>
      </HoverCard.Root>
    </div>
  );
}
Hovering.steps = ['hover #card', 'click #more'];

// The last of these handlers is called once the content has gone, and is the one that it had last.
export function LateHandlers({ log, text }) {
  return (
    <Dialog.Root>
      <Dialog.Trigger>{text}</Dialog.Trigger>
      <Dialog.Content onOpenAutoFocus={log} onEscapeKeyDown={log} onCloseAutoFocus={log} aria-describedby={undefined}>
        <Dialog.Title>Title</Dialog.Title>
      </Dialog.Content>
    </Dialog.Root>
  );
}
LateHandlers.steps = ['click button', 'press Escape'];

// The menu renders its content somewhere else, from a copy that it takes in an effect.
export function UnsteadyNavigation({ log, text }) {
  return (
    <NavigationMenu.Root value="a">
      <NavigationMenu.List>
        <NavigationMenu.Item value="a">
          <NavigationMenu.Content>
            <Modal log={log} text={text} />
          </NavigationMenu.Content>
        </NavigationMenu.Item>
      </NavigationMenu.List>
      <NavigationMenu.Viewport />
    </NavigationMenu.Root>
  );
}
UnsteadyNavigation.steps = ['click button', 'click #close'];
