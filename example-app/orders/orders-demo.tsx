'use client';
import { type ComponentType, useEffect, useMemo, useState } from 'react';
import { flushSync } from 'react-dom';
import { median } from '@/lib/median';
import { useRunning } from '@/lib/use-running';
import { type Order, ordersAt } from './orders';
import { OrdersTable as CompiledTable } from './table';
import { OrdersTable as PlainTable } from './table.react';

const REFETCH_MS = 700;
const TIMES_KEPT = 15;

interface SideProps {
  name: 'react' | 'blocks';
  label: string;
  Table: ComponentType<{ orders: Order[] }>;
  request: number;
}

/** Gives its table the answer to each request, and shows how long that takes. */
function Side({ name, label, Table, request }: SideProps) {
  const [orders, setOrders] = useState(() => ordersAt(0));
  const [times, setTimes] = useState<number[]>([]);

  useEffect(() => {
    if (request === 0) return;
    // In a task of its own, as React cannot flush from inside an effect.
    const timer = setTimeout(() => {
      const next = ordersAt(request);
      const before = performance.now();
      flushSync(() => setOrders(next));
      const time = performance.now() - before;
      setTimes((earlier) => [...earlier, time].slice(-TIMES_KEPT));
    });
    return () => clearTimeout(timer);
  }, [request]);

  // Showing a time must not render the table again.
  const table = useMemo(() => <Table orders={orders} />, [Table, orders]);
  return (
    <section className="card" aria-label={label}>
      <div className="stat">
        <span className={`key ${name}`}>{label}</span>
        <strong>
          {times.length > 0 ? median(times).toFixed(1) : '–'} <small>ms</small>
        </strong>
      </div>
      <div className="orders-scroller">{table}</div>
    </section>
  );
}

export function OrdersDemo() {
  const [request, setRequest] = useState(0);
  const [running, setRunning] = useRunning();

  useEffect(() => {
    if (!running) return;
    const timer = setInterval(() => setRequest((last) => last + 1), REFETCH_MS);
    return () => clearInterval(timer);
  }, [running]);

  return (
    <>
      <div className="toolbar">
        <button className="button" onClick={() => setRunning(!running)}>
          {running ? 'Pause' : 'Run'}
        </button>
        <p className="note">
          Each refetch changes 10 of the invented orders. Times are medians, until the DOM is written.
        </p>
      </div>
      <div className="columns">
        <Side name="react" label="Plain React" Table={PlainTable} request={request} />
        <Side name="blocks" label="Auto mode" Table={CompiledTable} request={request} />
      </div>
    </>
  );
}
