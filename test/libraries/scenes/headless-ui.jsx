import { Button, Checkbox, Description, Dialog, Field, Fieldset, Label, Legend, Menu, Switch } from '@headlessui/react';

// Version 1 has no field.
export const Setting = ({ children }) =>
  Field ? (
    <Field>
      <Label>Around</Label>
      {children}
    </Field>
  ) : (
    children
  );

export function Modal({ log, text }) {
  return (
    <Dialog open onClose={log}>
      <Dialog.Panel>
        <Dialog.Title>{text}</Dialog.Title>
        <Switch defaultChecked onChange={log} />
      </Dialog.Panel>
    </Dialog>
  );
}
Modal.steps = ['click [role=switch]', 'press Escape'];

export function Switching({ log, text }) {
  return (
    <p>
      <Switch id="free" defaultChecked onClick={log} onChange={log}>
        {text}
      </Switch>
      <Switch id="named" name="named" checked={text === 'two'} onChange={log} />
      <Switch as="input" value="held" />
    </p>
  );
}
Switching.steps = ['click #free', 'click #named'];

export function Fields({ log, text }) {
  return (
    <Fieldset>
      <Legend>{text}</Legend>
      <Field>
        <Label onClick={log}>Box</Label>
        <Description>About</Description>
        <Checkbox id="box" defaultChecked onChange={log} />
      </Field>
      <Checkbox id="named" name="named" defaultChecked={false} />
      <Button id="button" onClick={log} />
    </Fieldset>
  );
}
Fields.steps = ['click #box', 'click fieldset label', 'click #named', 'click #button'];

// Some versions write the button's width into the menu in every render.
export function UnsteadyMenu({ log, text }) {
  return (
    <Menu>
      <Menu.Button>{text === 'two' ? 'Much wider' : 'Open'}</Menu.Button>
      <Menu.Items>
        <Menu.Item>
          <a onClick={log}>First</a>
        </Menu.Item>
      </Menu.Items>
    </Menu>
  );
}
UnsteadyMenu.steps = ['click button', 'click a'];
