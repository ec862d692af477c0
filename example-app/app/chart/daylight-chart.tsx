'use client';
import { block, For } from 'next-blocks';
import { useState } from 'react';
import { daylightHours } from './daylight';

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];
const CLOCK_HOURS = [3, 6, 9, 12, 15, 18, 21];

const percent = (part: number, whole: number) => `${((part / whole) * 100).toFixed(2)}%`;

const Bars = block(function Bars({ days }: { days: number[] }) {
  return (
    <svg className="daylight" role="img" aria-label="The hours from sunrise to sunset, through the year">
      <g className="days">
        <For each={days}>
          {(hours, day) => (
            <rect x={percent(day, 365)} y={percent(12 - hours / 2, 24)} width="0.28%" height={percent(hours, 24)} />
          )}
        </For>
      </g>
      {CLOCK_HOURS.map((hour) => (
        <g key={hour}>
          <line x1="0" x2="100%" y1={percent(hour, 24)} y2={percent(hour, 24)} />
          <text x="-8" y={percent(hour, 24)} dy="4" textAnchor="end">
            {hour}:00
          </text>
        </g>
      ))}
      <g className="months">
        {MONTHS.map((month, index) => (
          <text key={month} x={percent(index + 0.5, 12)} y="100%" dy="20" textAnchor="middle">
            {month}
          </text>
        ))}
      </g>
    </svg>
  );
});

export function DaylightChart() {
  const [latitude, setLatitude] = useState(60);
  const days = daylightHours(latitude);
  return (
    <section className="card stack" aria-label="Daylight">
      <div className="toolbar">
        <label className="field grow">
          <span>
            Latitude: {Math.abs(latitude)}° {latitude < 0 ? 'south' : 'north'}
          </span>
          <input
            type="range"
            min={-85}
            max={85}
            value={latitude}
            onChange={(event) => setLatitude(event.target.valueAsNumber)}
          />
        </label>
        <div className="stat">
          <span>Longest day</span>
          <strong>{Math.max(...days).toFixed(1)} h</strong>
        </div>
        <div className="stat">
          <span>Shortest day</span>
          <strong>{Math.min(...days).toFixed(1)} h</strong>
        </div>
      </div>
      <Bars days={days} />
      <p className="note">In solar time, for a circular orbit and no atmosphere.</p>
    </section>
  );
}
