import * as AccessibleIcon from '@radix-ui/react-accessible-icon';
import * as Accordion from '@radix-ui/react-accordion';
import * as AspectRatio from '@radix-ui/react-aspect-ratio';
import * as Avatar from '@radix-ui/react-avatar';
import * as Checkbox from '@radix-ui/react-checkbox';
import * as Collapsible from '@radix-ui/react-collapsible';
import * as Label from '@radix-ui/react-label';
import * as Portal from '@radix-ui/react-portal';
import * as Progress from '@radix-ui/react-progress';
import * as RadioGroup from '@radix-ui/react-radio-group';
import * as ScrollArea from '@radix-ui/react-scroll-area';
import * as Separator from '@radix-ui/react-separator';
import * as Slot from '@radix-ui/react-slot';
import * as Switch from '@radix-ui/react-switch';
import * as Tabs from '@radix-ui/react-tabs';
import * as Toggle from '@radix-ui/react-toggle';
import * as ToggleGroup from '@radix-ui/react-toggle-group';
import * as Toolbar from '@radix-ui/react-toolbar';
import * as VisuallyHidden from '@radix-ui/react-visually-hidden';
import { useReducer } from 'react';
import { PICTURE } from './support/picture.js';

// A click on a `b` renders before the field's own handler runs.
export function Fields({ log, text }) {
  return (
    <fieldset onChange={log}>
      <Label.Root htmlFor="box" onMouseDown={log}>
        {text}
      </Label.Root>
      <Checkbox.Root id="box" name="box" onCheckedChange={log}>
        <Checkbox.Indicator>✓</Checkbox.Indicator>
      </Checkbox.Root>
      <Checkbox.Root id="held" checked onCheckedChange={log}>
        <b onClick={log} />
      </Checkbox.Root>
      <Switch.Root id="switch" name="switch" onCheckedChange={log}>
        <Switch.Thumb />
      </Switch.Root>
      <Switch.Root id="set" checked={text === 'two'} onCheckedChange={log}>
        <b onClick={log} />
      </Switch.Root>
      <RadioGroup.Root name="radio" defaultValue="a" onValueChange={log}>
        <RadioGroup.Item value="a" />
        <RadioGroup.Item value="b" id="radio">
          <RadioGroup.Indicator />
        </RadioGroup.Item>
      </RadioGroup.Root>
    </fieldset>
  );
}
Fields.steps = ['click #box', 'click #held b', 'click #switch', 'click #set b', 'click #radio', 'click label'];

// Its state refuses the click. Older versions then click their hidden input in the next render.
export function StoppedClick({ text }) {
  const [clicks, count] = useReducer((number) => number + 1, 0);
  return (
    <p onClickCapture={({ target }) => target.localName === 'input' && count()} title={clicks}>
      <Switch.Root checked={text === 'two'} onClick={(event) => event.stopPropagation()} />
      <Separator.Root />
    </p>
  );
}
StoppedClick.steps = ['focus button', 'click button'];

export function Toggles({ log, text }) {
  return (
    <div>
      <Toggle.Root id="toggle" pressed onClick={log} onPressedChange={log}>
        {text}
      </Toggle.Root>
      <ToggleGroup.Root type="single" value="b" onValueChange={log}>
        <ToggleGroup.Item value="a" id="item" onClick={log} />
        <ToggleGroup.Item value="b" />
      </ToggleGroup.Root>
      <Toolbar.Root>
        <Toolbar.Button id="tool" onClick={log} />
        <Toolbar.Separator />
        <Toolbar.Link>Link</Toolbar.Link>
        <Toolbar.ToggleGroup type="multiple">
          <Toolbar.ToggleItem value="a" id="tool-item" onClick={log} />
        </Toolbar.ToggleGroup>
      </Toolbar.Root>
    </div>
  );
}
Toggles.steps = ['click #toggle', 'click #item', 'press ArrowRight', 'click #tool', 'click #tool-item'];

export function Panels({ log, text }) {
  return (
    <div>
      <Tabs.Root defaultValue="a" onValueChange={log}>
        <Tabs.List>
          <Tabs.Trigger value="a" />
          <Tabs.Trigger value="b" id="tab" />
        </Tabs.List>
        <Tabs.Content value="a">
          <p>First</p>
        </Tabs.Content>
        <Tabs.Content value="b">
          <p>{text}</p>
        </Tabs.Content>
      </Tabs.Root>
      <Collapsible.Root defaultOpen onOpenChange={log}>
        <Collapsible.Trigger id="fold" />
        <Collapsible.Content>
          <p>{text}</p>
        </Collapsible.Content>
      </Collapsible.Root>
      <Accordion.Root type="single" defaultValue="a" collapsible onValueChange={log}>
        <Accordion.Item value="a">
          <Accordion.Header>
            <Accordion.Trigger id="section" />
          </Accordion.Header>
          <Accordion.Content>
            <p>{text}</p>
          </Accordion.Content>
        </Accordion.Item>
      </Accordion.Root>
    </div>
  );
}
Panels.steps = ['click #tab', 'click #fold', 'click #fold', 'click #section', 'click #section'];

// Without the parts that are not steady, so that those around them are skipped.
export function BarePanels({ log }) {
  return (
    <div>
      <Tabs.Root value="a" onValueChange={log}>
        <Tabs.List>
          <Tabs.Trigger value="b" id="tab" onMouseDown={log} />
        </Tabs.List>
      </Tabs.Root>
      <Collapsible.Root open onOpenChange={log}>
        <Collapsible.Trigger id="section" onClick={log} />
      </Collapsible.Root>
    </div>
  );
}
BarePanels.steps = ['click #tab', 'click #section'];

export function Display({ log, text }) {
  return (
    <div>
      <AccessibleIcon.Root label={text}>
        <svg />
      </AccessibleIcon.Root>
      <AspectRatio.Root ratio={2} />
      <Avatar.Root>
        <Avatar.Image src={PICTURE} />
      </Avatar.Root>
      <Avatar.Root>
        <Avatar.Image src={PICTURE} onLoadingStatusChange={log} />
      </Avatar.Root>
      <Avatar.Root>
        <Avatar.Fallback delayMs={50}>{text}</Avatar.Fallback>
      </Avatar.Root>
      <Portal.Root>{text}</Portal.Root>
      <Progress.Root value={text.length}>
        <Progress.Indicator />
      </Progress.Root>
      <Separator.Root />
      <VisuallyHidden.Root>{text}</VisuallyHidden.Root>
      <Slot.Slot className="outer" onClick={log}>
        <a className={text} onClick={log} />
      </Slot.Slot>
      <Slot.Slot className="outer" onClick={log}>
        <i />
        <Slot.Slottable>
          <button className={text} onClick={log} />
        </Slot.Slottable>
      </Slot.Slot>
      <Slot.Slot value="held" onChange={log}>
        <input />
      </Slot.Slot>
    </div>
  );
}
Display.steps = ['click button', 'click a'];

export function Scrolling({ log, text }) {
  return (
    <ScrollArea.Root type="always">
      <ScrollArea.Viewport id="view" style={{ height: 50, width: 50 }} onScroll={log}>
        <p style={{ height: 300, width: 300 }}>{text}</p>
        <Separator.Root />
      </ScrollArea.Viewport>
      <ScrollArea.Scrollbar style={{ width: 8 }}>
        <ScrollArea.Thumb />
      </ScrollArea.Scrollbar>
      <ScrollArea.Scrollbar orientation="horizontal" style={{ height: 8 }} />
      <ScrollArea.Corner />
    </ScrollArea.Root>
  );
}
Scrolling.steps = ['scroll #view'];
