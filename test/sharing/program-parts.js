// What every generated program has to choose from. The comments name the kind of fault that each part could bring out.

const COMPONENTS = `
import { cloneElement, createContext, forwardRef, memo, startTransition, Suspense, useContext, useEffect, useLayoutEffect,
  useMemo, useRef, useState } from 'react';
import { flushSync } from 'react-dom';

const join = (...names) => names.filter(Boolean).join(' ');
const TONES = { 0: 'calm', 1: 'warm', 2: 'hot' };
const Box = ({ className, v, item, ...rest }) => <div className={join('box', className)} data-v={v} {...rest} />;
const Tone = ({ v, children, onClick }) => <span className={TONES[v]} onClick={onClick}>{children}</span>;
const Styled = ({ style, children }) => <s style={{ top: 0, ...style }}>{children}</s>;
const Press = forwardRef(({ onClick, children, v }, ref) => <b ref={ref} title={v} onClick={(event) => onClick?.(event)}>{children}</b>);
const Reader = ({ item, children, onClick }) => <i onClick={onClick}>{item?.n}{children}</i>;
const MemoReader = memo(Reader);
const DeepMemo = (props) => <u><MemoReader {...props} /></u>;
function Toggle({ children }) { const [on, setOn] = useState(false); return <div onClick={() => setOn(!on)}>{on ? 'on' : 'off'}{children}</div>; }
const Clones = ({ children, v }) => cloneElement(children, { title: v });

let outside = 0;
const Draft = createContext();
const never = new Promise(() => {});
function Renders({ v, children }) { logRender('render', v); return <div>{children}</div>; }
const MemoRenders = memo(Renders);
function Measures({ v, children }) { useLayoutEffect(() => void log('measure', v)); return <div>{children}</div>; }
function Follows({ children }) { useLayoutEffect(() => void log('children'), [children]); return <div>{children}</div>; }
const ReadsRef = ({ children }) => <div>{useContext(Draft).current}{children}</div>;
const InlineRef = ({ children }) => <div ref={(node) => void log('ref', !!node)}>{children}</div>;
function Stateful({ children, v }) {
  const [count, setCount] = useState(0);
  return <Box onClick={() => setCount(count + 1)}><Tone v={v}>{count}</Tone><Box>{children}</Box></Box>;
}
function Waits({ turn }) { if (turn === 2) throw never; return null; }
const Loading = ({ v, children }) => <Suspense fallback="wait">{children}<Waits turn={v} /></Suspense>;

// Handlers that are kept, compared, called in render or given properties.
export const toasts = [];
const Keeps = ({ onClick, children }) => <a onClick={() => toasts.push({ undo: onClick })}>{children}</a>;
const CallsLater = ({ onClick, children }) => <a onClick={() => toasts.push({ undo: () => onClick?.() })}>{children}</a>;
function Compares({ onClick, children }) { useLayoutEffect(() => void log('handler'), [onClick]); return <div>{children}</div>; }
const ComparesTwo = ({ onClick, onKeyDown, children }) => <div title={String(onClick === onKeyDown)}>{children}</div>;
const CallsInRender = ({ onLabel, children }) => <div>{onLabel && [1].map(onLabel)}{children}</div>;
const Cancels = ({ onClick, children }) => <a onClick={() => onClick?.cancel?.()}>{children}</a>;

// Flushes inside events.
const CallsBoth = ({ onClick, onDone, children }) => <a onClick={() => { onClick?.(); onDone?.(); }}>{children}</a>;
const Focuses = ({ onClick, children }) => <u onClick={onClick}><a onClick={() => { const field = document.getElementById('field'); field.focus(); field.blur(); }}>{children}</a></u>;

// Module state, written from this file or another.
export const SETTINGS = { unit: 0 };
export const FROZEN = Object.freeze({ flags: { level: 0 } });
const TASKS = [{ id: 1, done: 0 }];
const findTask = (id) => TASKS.find((task) => task.id === id);
function format(text) { return text + format.suffix; }
format.suffix = 0;
const ReadsVariable = ({ children }) => <div>{outside}{children}</div>;
const ReadsExport = ({ children }) => <div>{SETTINGS.unit}{children}</div>;
const ReadsFrozen = ({ children }) => <div>{FROZEN.flags.level}{children}</div>;
const ReadsTable = ({ children }) => <div>{findTask(1).done}{children}</div>;
const ReadsStatic = ({ children }) => <div>{format('n')}{children}</div>;
export function writeOwnState() { outside++; findTask(1).done++; format.suffix++; }

// Components that are called as functions.
function Card({ v, item, children }) { if (v === 9) return <p />; return <section>{item?.n}<Tone v={v} /><Tone v={1} /><Tone v={2} />{children}</section>; }
function Sheet({ v, item, children }) { if (v === 9) return <p />; return <section>{item?.n}<Tone v={v} /><Tone v={1} /><Tone v={2} />{children}</section>; }
const Widened = ((draw) => (...args) => cloneElement(draw(...args), { className: 'wide' }))(Sheet);
const CallsByName = (props) => <div title={Card(props, undefined).type}>{props.children}</div>;
function CallsByType(props) { const element = <Card {...props} />; return cloneElement(element.type(element.props, {}), { lang: 'de' }); }

// Copied statics.
const Plain = ({ children }) => <div>{children}</div>;
const withGuard = (Inner) => Object.assign((props) => (logRender('guard'), <Inner {...props} />), Inner);
function Guarded({ children }) { const [Guard] = useState(() => withGuard(Plain)); return <div><Guard /><Tone v={1} /><Tone v={2} />{children}</div>; }
export const item = { n: 0 };
export const words = ['w'];
const stableRef = (node) => void log('stable ref', !!node);`;

const names = (text) => text.split(/\s+/);

module.exports = {
  COMPONENTS,
  STEADY: names('div span Box Box Tone Styled Press Reader MemoReader DeepMemo Toggle Plain Card CallsBoth Focuses'),
  OTHERS:
    names(`Renders MemoRenders Measures Follows ReadsRef InlineRef Stateful Loading Keeps CallsLater Compares ComparesTwo
    CallsInRender Cancels ReadsVariable ReadsExport ReadsFrozen ReadsTable ReadsStatic Widened CallsByName CallsByType Guarded`),
};
