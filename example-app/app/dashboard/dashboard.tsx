'use client';
import { block, For } from 'next-blocks';
import { useEffect, useState } from 'react';
import { useRunning } from '@/lib/use-running';
import { reportAt, type Host, type LoggedRequest, type Metric } from './fleet';

const TICK_MS = 50;

const MetricCard = block(function MetricCard({ metric }: { metric: Metric }) {
  return (
    <li className="card stat">
      <span>{metric.name}</span>
      <strong>
        {metric.value} <small>{metric.unit}</small>
      </strong>
      <svg className="sparkline" viewBox="0 0 100 30" preserveAspectRatio="none" aria-hidden="true">
        <polygon points={`0,30 ${metric.history} 100,30`} />
        <polyline points={metric.history} />
      </svg>
    </li>
  );
});

const HostTile = block(function HostTile({ host }: { host: Host }) {
  return (
    <li title={host.name} className={host.load > 85 ? 'busy' : undefined}>
      <span style={{ height: `${host.load}%` }} />
      <b>{host.load}</b>
    </li>
  );
});

const RequestRow = block(function RequestRow({ request }: { request: LoggedRequest }) {
  return (
    <tr>
      <td>{request.id}</td>
      <td>{request.path}</td>
      <td className={request.status === 200 ? 'rising' : 'falling'}>{request.status}</td>
      <td className="number">{request.milliseconds} ms</td>
    </tr>
  );
});

export const Dashboard = block(function Dashboard() {
  const [tick, setTick] = useState(0);
  const [running, setRunning] = useRunning();
  useEffect(() => {
    if (!running) return;
    const timer = setInterval(() => setTick((last) => last + 1), TICK_MS);
    return () => clearInterval(timer);
  }, [running]);
  const { metrics, hosts, requests } = reportAt(tick);

  return (
    <div className="stack">
      <div className="toolbar">
        <button className="button" onClick={() => setRunning(!running)}>
          {running ? 'Pause' : 'Run'}
        </button>
        <p className="note">{tick} reports so far</p>
      </div>
      <ul className="metrics">
        <For each={metrics}>{(metric) => <MetricCard key={metric.name} metric={metric} />}</For>
      </ul>
      <div className="columns">
        <section className="card">
          <h2>Load on each host, %</h2>
          <ul className="hosts">
            <For each={hosts}>{(host) => <HostTile key={host.name} host={host} />}</For>
          </ul>
        </section>
        <section className="card">
          <h2>Latest requests</h2>
          <table className="table fixed">
            <thead>
              <tr>
                <th scope="col">Number</th>
                <th scope="col">Path</th>
                <th scope="col">Status</th>
                <th scope="col" className="number">
                  Time
                </th>
              </tr>
            </thead>
            <tbody>
              <For each={requests}>{(request) => <RequestRow key={request.id} request={request} />}</For>
            </tbody>
          </table>
        </section>
      </div>
    </div>
  );
});
