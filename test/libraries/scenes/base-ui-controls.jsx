import { Accordion } from '@base-ui/react/accordion';
import { Avatar } from '@base-ui/react/avatar';
import { Button } from '@base-ui/react/button';
import { Checkbox } from '@base-ui/react/checkbox';
import { Collapsible } from '@base-ui/react/collapsible';
import { Field } from '@base-ui/react/field';
import { Form } from '@base-ui/react/form';
import { Input } from '@base-ui/react/input';
import { mergeProps } from '@base-ui/react/merge-props';
import { Meter } from '@base-ui/react/meter';
import { Progress } from '@base-ui/react/progress';
import { Radio } from '@base-ui/react/radio';
import { RadioGroup } from '@base-ui/react/radio-group';
import { ScrollArea } from '@base-ui/react/scroll-area';
import { Separator } from '@base-ui/react/separator';
import { Switch } from '@base-ui/react/switch';
import { Tabs } from '@base-ui/react/tabs';
import { Toggle } from '@base-ui/react/toggle';
import { ToggleGroup } from '@base-ui/react/toggle-group';
import { Toolbar } from '@base-ui/react/toolbar';
import { useRender } from '@base-ui/react/use-render';
import { Stars } from './support/controls.jsx';
import { PICTURE } from './support/picture.js';

export { Setting } from './support/base-ui.jsx';

// None has a name of its own, yet a render puts each hidden input right.
export function Fields({ log, text }) {
  return (
    <div>
      <Checkbox.Root className="box" onCheckedChange={log}>
        <Checkbox.Indicator>{text}</Checkbox.Indicator>
      </Checkbox.Root>
      <Switch.Root className="switch" onCheckedChange={log}>
        <b>On</b>
      </Switch.Root>
      <Input className="free" onValueChange={log} />
      <Button id="button" onClick={log} />
    </div>
  );
}
Fields.steps = ['click .box', 'click .switch', 'type .free', 'click #button'];

export function OwnForm({ log, text }) {
  return (
    <Form onSubmit={(event) => (event.preventDefault(), log(event))}>
      <Field.Root name="agreed">
        <Field.Label>
          <b>{text}</b>
        </Field.Label>
        <Checkbox.Root className="box" />
      </Field.Root>
      <Button type="submit" render={<button id="save" onClick={log} />} />
    </Form>
  );
}
OwnForm.standsAlone = true;
OwnForm.steps = ['click .box', 'click #save'];

export function Radios({ log, text }) {
  return (
    <RadioGroup name="size" defaultValue="a" onValueChange={log}>
      <Radio.Root value="a">
        <b>{text}</b>
      </Radio.Root>
      <Separator />
      <Radio.Root value="b" className="second">
        <b>B</b>
      </Radio.Root>
    </RadioGroup>
  );
}
Radios.steps = ['click .second', 'press ArrowUp'];

export function Toggles({ log, text }) {
  return (
    <div>
      <Toggle id="toggle" onPressedChange={log}>
        <Stars /> {text}
      </Toggle>
      <ToggleGroup onValueChange={log}>
        <Toggle value="a" id="item" />
        <Toggle value="b" />
      </ToggleGroup>
      <Toolbar.Root>
        <Toolbar.Group>
          <Toolbar.Button id="tool" onClick={log} />
        </Toolbar.Group>
        <Toolbar.Separator />
        <Toolbar.Link>Link</Toolbar.Link>
      </Toolbar.Root>
    </div>
  );
}
Toggles.steps = ['click #toggle', 'click #item', 'press ArrowRight', 'click #tool'];

export function Panels({ log, text }) {
  return (
    <div>
      <Tabs.Root defaultValue="a" onValueChange={log}>
        <Tabs.List>
          <Tabs.Tab value="a" />
          <Tabs.Tab value="b" id="tab" />
        </Tabs.List>
        <Tabs.Panel value="a">First</Tabs.Panel>
        <Tabs.Panel value="b">
          <Stars /> {text}
        </Tabs.Panel>
      </Tabs.Root>
      <Collapsible.Root defaultOpen onOpenChange={log}>
        <Collapsible.Trigger className="fold" />
        <Collapsible.Panel>
          <p>{text}</p>
        </Collapsible.Panel>
      </Collapsible.Root>
      <Accordion.Root onValueChange={log}>
        <Accordion.Item value="a">
          <Accordion.Header>
            <Accordion.Trigger id="section" />
          </Accordion.Header>
          <Accordion.Panel>
            <p>{text}</p>
          </Accordion.Panel>
        </Accordion.Item>
      </Accordion.Root>
    </div>
  );
}
Panels.steps = ['click #tab', 'click .fold', 'click .fold', 'click #section'];

export function Display({ log, text }) {
  return (
    <div>
      <Avatar.Root>
        <Avatar.Image src={PICTURE} />
      </Avatar.Root>
      <Avatar.Root>
        <Avatar.Image src={PICTURE} onLoadingStatusChange={log} />
      </Avatar.Root>
      <Avatar.Root>
        <Avatar.Fallback>{text}</Avatar.Fallback>
      </Avatar.Root>
      <Separator />
      <Meter.Root value={text === 'one' ? 10 : 20}>
        <Meter.Label>Used</Meter.Label>
        <Meter.Value />
        <Meter.Track>
          <Meter.Indicator />
        </Meter.Track>
      </Meter.Root>
      <Progress.Root value={text === 'one' ? 10 : 20}>
        <Progress.Label>Done</Progress.Label>
        <Progress.Value />
        <Progress.Track>
          <Progress.Indicator />
        </Progress.Track>
      </Progress.Root>
    </div>
  );
}

export function Scrolling({ text }) {
  return (
    <ScrollArea.Root>
      <ScrollArea.Viewport id="view" style={{ height: 50 }}>
        <ScrollArea.Content>
          <p style={{ height: 300 }}>{text}</p>
          <Separator />
        </ScrollArea.Content>
      </ScrollArea.Viewport>
    </ScrollArea.Root>
  );
}
Scrolling.steps = ['scroll #view'];

function Badge({ tone, render, ...props }) {
  return useRender({ defaultTagName: 'span', props: mergeProps({ className: tone }, props), render, state: { tone } });
}
const Held = (props) => useRender({ defaultTagName: 'input', props });

export function Rendered({ log, text }) {
  return (
    <p>
      <Badge id="plain" tone={text} onClick={log} />
      <Badge id="link" tone="calm" onClick={log} render={<a onClick={log} />} />
      <Badge id="given" render={<input />} value="held" onChange={log} />
      <Held id="made" value="held" onChange={log} />
    </p>
  );
}
Rendered.steps = ['click #plain', 'click #link'];
