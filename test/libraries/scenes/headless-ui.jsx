import {
  Button,
  Checkbox,
  CloseButton,
  Description,
  Dialog,
  DialogBackdrop,
  Disclosure,
  Field,
  Fieldset,
  Input,
  Label,
  Legend,
  Listbox,
  Menu,
  MenuButton,
  MenuHeading,
  MenuItem,
  MenuItems,
  MenuSection,
  MenuSeparator,
  Popover,
  Radio,
  RadioGroup,
  Select,
  Switch,
  Textarea,
} from '@headlessui/react';

export function Dropdown({ log, text }) {
  return (
    <Menu>
      <Menu.Button onClick={log}>Open</Menu.Button>
      <Menu.Items>
        <Menu.Item>
          <a onClick={log}>First</a>
        </Menu.Item>
        <Menu.Item as="p" onClick={log}>
          {text}
        </Menu.Item>
      </Menu.Items>
    </Menu>
  );
}
Dropdown.steps = ['click button', 'press ArrowDown', 'press t', 'press Enter'];

export function AnchoredDropdown({ log, text }) {
  return (
    <Menu as="div">
      <MenuButton>Open</MenuButton>
      <MenuItems anchor="bottom">
        <MenuSection>
          <MenuHeading>{text}</MenuHeading>
          <MenuItem as="p" onClick={log} />
        </MenuSection>
        <MenuSeparator />
      </MenuItems>
    </Menu>
  );
}
AnchoredDropdown.steps = ['click button', 'click p'];

export function Modal({ log, text }) {
  return (
    <Dialog open onClose={log}>
      <Dialog.Panel>
        <Dialog.Title>{text}</Dialog.Title>
        <button onClick={log} />
      </Dialog.Panel>
    </Dialog>
  );
}
Modal.steps = ['click [role=dialog] button', 'press Escape'];

export function ClosingModal({ log, text }) {
  return (
    <Dialog open onClose={log}>
      <DialogBackdrop />
      <Description>{text}</Description>
      <CloseButton id="close" />
    </Dialog>
  );
}
ClosingModal.steps = ['click #close'];

export function Folding({ log, text }) {
  return (
    <Disclosure>
      <Disclosure.Button onClick={log}>Open</Disclosure.Button>
      <Disclosure.Panel>{text}</Disclosure.Panel>
    </Disclosure>
  );
}
Folding.steps = ['click button', 'click button'];

export function Popup({ log, text }) {
  return (
    <Popover>
      <Popover.Button onClick={log}>Open</Popover.Button>
      <Popover.Panel>{text}</Popover.Panel>
    </Popover>
  );
}
Popup.steps = ['click button', 'press Escape'];

export function Selecting({ log, text }) {
  return (
    <Listbox defaultValue="a" onChange={log}>
      <Listbox.Button>Open</Listbox.Button>
      <Listbox.Options>
        <Listbox.Option value="a">First</Listbox.Option>
        <Listbox.Option value="b">{text}</Listbox.Option>
      </Listbox.Options>
    </Listbox>
  );
}
Selecting.steps = ['click button', 'press t', 'press Enter'];

export function Switching({ log, text }) {
  return (
    <Switch defaultChecked onChange={log}>
      {text}
    </Switch>
  );
}
Switching.steps = ['click button'];

export function Fields({ log, text }) {
  return (
    <Fieldset>
      <Legend>{text}</Legend>
      <Field>
        <Label>Box</Label>
        <Checkbox id="box" defaultChecked onChange={log} />
      </Field>
      <RadioGroup defaultValue="a" onChange={log}>
        <Radio value="a" />
        <Radio value="b" id="radio" />
      </RadioGroup>
      <Input id="free" onChange={log} />
      <Textarea />
      <Select>
        <option>A</option>
      </Select>
      <Button id="button" onClick={log} />
    </Fieldset>
  );
}
Fields.steps = ['click #box', 'click #radio', 'type #free', 'click #button'];

// Each of these is put right by a render, so none may be skipped.
export function NamedFields({ log, text }) {
  return (
    <form>
      <Checkbox id="box" name="box" defaultChecked={false} />
      <Switch id="switch" name="switch" checked={text === 'two'} onChange={log} />
      <Input id="held" value="held" onChange={log} />
    </form>
  );
}
NamedFields.steps = ['click #box', 'reset form', 'scribble #held'];
