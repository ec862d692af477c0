import { connection } from 'next/server';
import { block, For } from 'next-blocks';
import { Intro } from '@/components/intro';

export const metadata = { title: 'Server component' };

const CITIES = [
  { name: 'Honolulu', timeZone: 'Pacific/Honolulu' },
  { name: 'Vancouver', timeZone: 'America/Vancouver' },
  { name: 'Mexico City', timeZone: 'America/Mexico_City' },
  { name: 'São Paulo', timeZone: 'America/Sao_Paulo' },
  { name: 'Reykjavík', timeZone: 'Atlantic/Reykjavik' },
  { name: 'Lagos', timeZone: 'Africa/Lagos' },
  { name: 'Nairobi', timeZone: 'Africa/Nairobi' },
  { name: 'Kathmandu', timeZone: 'Asia/Kathmandu' },
  { name: 'Singapore', timeZone: 'Asia/Singapore' },
  { name: 'Tokyo', timeZone: 'Asia/Tokyo' },
  { name: 'Adelaide', timeZone: 'Australia/Adelaide' },
  { name: 'Auckland', timeZone: 'Pacific/Auckland' },
];

const Clock = block(function Clock({ name, timeZone, now }: { name: string; timeZone: string; now: Date }) {
  const time = now.toLocaleTimeString('en-GB', { timeZone, timeStyle: 'short' });
  const [hours, minutes] = time.split(':').map(Number);
  return (
    <li className="card clock">
      <svg viewBox="-20 -20 40 40" aria-hidden="true">
        <circle r="19" />
        <line y2="-9" transform={`rotate(${hours * 30 + minutes / 2})`} />
        <line y2="-14" transform={`rotate(${minutes * 6})`} />
      </svg>
      <div className="stat">
        <span>{name}</span>
        <strong>{time}</strong>
        <small>{now.toLocaleDateString('en-GB', { timeZone, weekday: 'long' })}</small>
      </div>
    </li>
  );
});

export default async function ServerPage() {
  await connection();
  const now = new Date();
  return (
    <>
      <Intro title="A server component">
        <code>block()</code> and <code>&lt;For&gt;</code> need no <code>&apos;use client&apos;</code>. The server drew
        these clocks when you asked for the page, and their code stayed there.
      </Intro>
      <For each={CITIES} as="ul" className="clocks">
        {(city) => <Clock key={city.name} name={city.name} timeZone={city.timeZone} now={now} />}
      </For>
    </>
  );
}
