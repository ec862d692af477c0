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
import * as Slider from '@radix-ui/react-slider';
import * as Slot from '@radix-ui/react-slot';
import * as Switch from '@radix-ui/react-switch';
import * as Tabs from '@radix-ui/react-tabs';
import * as Toggle from '@radix-ui/react-toggle';
import * as ToggleGroup from '@radix-ui/react-toggle-group';
import * as Toolbar from '@radix-ui/react-toolbar';
import * as VisuallyHidden from '@radix-ui/react-visually-hidden';
import { PICTURE } from './support/picture.js';

export function Fields({ log, text }) {
  return (
    <form onChange={log}>
      <Label.Root htmlFor="box">{text}</Label.Root>
      <Checkbox.Root id="box" name="box" onCheckedChange={log}>
        <Checkbox.Indicator>✓</Checkbox.Indicator>
      </Checkbox.Root>
      <Checkbox.Root id="held" name="held" checked onCheckedChange={log} />
      <Switch.Root id="switch" name="switch" onCheckedChange={log}>
        <Switch.Thumb />
      </Switch.Root>
      <RadioGroup.Root name="radio" defaultValue="a" onValueChange={log}>
        <RadioGroup.Item value="a" />
        <RadioGroup.Item value="b" id="radio">
          <RadioGroup.Indicator />
        </RadioGroup.Item>
      </RadioGroup.Root>
      <Slider.Root name="slider" onValueChange={log} onValueCommit={log}>
        <Slider.Track>
          <Slider.Range />
        </Slider.Track>
        <Slider.Thumb id="thumb" />
      </Slider.Root>
    </form>
  );
}
Fields.steps = [
  'click #box',
  'click #held',
  'click #switch',
  'click #radio',
  'focus #thumb',
  'press ArrowRight',
  'reset form',
];

export function Toggles({ log, text }) {
  return (
    <div>
      <Toggle.Root id="toggle" onPressedChange={log}>
        {text}
      </Toggle.Root>
      <ToggleGroup.Root type="single" onValueChange={log}>
        <ToggleGroup.Item value="a" id="item" />
        <ToggleGroup.Item value="b" />
      </ToggleGroup.Root>
      <Toolbar.Root>
        <Toolbar.Button id="tool" onClick={log} />
        <Toolbar.Separator />
        <Toolbar.Link>Link</Toolbar.Link>
        <Toolbar.ToggleGroup type="multiple" onValueChange={log}>
          <Toolbar.ToggleItem value="a" id="tool-item" />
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
      <Tabs.Root defaultValue="a" onValueChange={log}>
        <Tabs.List>
          <Tabs.Trigger value="b" id="tab" />
        </Tabs.List>
      </Tabs.Root>
      <Accordion.Root type="multiple" onValueChange={log}>
        <Accordion.Item value="a">
          <Accordion.Trigger id="section" />
        </Accordion.Item>
      </Accordion.Root>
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
      <Slot.Root className="outer" onClick={log}>
        <i />
        <Slot.Slottable>
          <button className={text} onClick={log} />
        </Slot.Slottable>
      </Slot.Root>
    </div>
  );
}
Display.steps = ['click button'];

export function Scrolling({ log, text }) {
  return (
    <ScrollArea.Root type="always">
      <ScrollArea.Viewport id="view" style={{ height: 50, width: 50 }} onScroll={log}>
        <p style={{ height: 300, width: 300 }}>{text}</p>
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
