// A component that is added to a registry object later must render as React renders it, though the first entries are steady.
const Star = () => <svg width="9" height="9" />;

const Note = ({ title }) => (
  <p>
    <Star />
    {title}
  </p>
);
let unread = 0;
const WIDGETS = { note: Note };
export function registerWidget(kind, Widget) {
  WIDGETS[kind] = Widget;
}

function Unread({ title }) {
  return (
    <p>
      {title} {unread}
    </p>
  );
}
registerWidget('unread', Unread);

export default function Dashboard({ widgets }) {
  return (
    <div>
      {widgets.map(({ kind, title }) => {
        const Widget = WIDGETS[kind];
        return <Widget key={kind} title={title} />;
      })}
    </div>
  );
}
const widgets = [
  { kind: 'note', title: 'Hi' },
  { kind: 'unread', title: 'Unread' },
];
export const steps = [
  { props: { widgets } },
  {
    run: () => {
      unread = 3;
    },
  },
  { props: { widgets } },
];
export const leftToReact = true;
