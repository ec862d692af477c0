import { Drawer } from 'vaul';

export function Sheet({ log, text }) {
  return (
    <Drawer.Root onOpenChange={log}>
      <Drawer.Trigger onClick={log}>Open</Drawer.Trigger>
      <Drawer.Portal>
        <Drawer.Content>
          <Drawer.Title>{text}</Drawer.Title>
          <Drawer.Description>About</Drawer.Description>
          <Drawer.Close id="close" />
        </Drawer.Content>
      </Drawer.Portal>
    </Drawer.Root>
  );
}
Sheet.steps = ['click button', 'click #close'];
