// The props that React DOM takes for the handlers of an element's events.
import { words } from './names.ts';

const EVENTS = words(`Abort AnimationEnd AnimationIteration AnimationStart AuxClick BeforeInput BeforeToggle Blur
CanPlay CanPlayThrough Cancel Change Click Close CompositionEnd CompositionStart CompositionUpdate ContextMenu Copy Cut
DoubleClick Drag DragEnd DragEnter DragExit DragLeave DragOver DragStart Drop DurationChange Emptied Encrypted Ended Error
Focus FullscreenChange FullscreenError GotPointerCapture Input Invalid KeyDown KeyPress KeyUp Load LoadedData
LoadedMetadata LoadStart LostPointerCapture MouseDown MouseEnter MouseLeave MouseMove MouseOut MouseOver MouseUp Paste
Pause Play Playing PointerCancel PointerDown PointerEnter PointerLeave PointerMove PointerOut PointerOver PointerUp
Progress RateChange Reset Resize Scroll ScrollEnd Seeked Seeking Select Stalled Submit Suspend TimeUpdate Toggle
TouchCancel TouchEnd TouchMove TouchStart TransitionCancel TransitionEnd TransitionRun TransitionStart VolumeChange
Waiting Wheel`);

const EVENT_PROPS = new Set([...EVENTS].flatMap((event) => [`on${event}`, `on${event}Capture`]));

export const isDomEvent = (prop: string): boolean => EVENT_PROPS.has(prop);
