import { Intro } from '@/components/intro';
import { DaylightChart } from './daylight-chart';

export const metadata = { title: 'Chart' };

export default function ChartPage() {
  return (
    <>
      <Intro title="An SVG chart">
        One bar for each day of the year, from sunrise to sunset. Move the slider, and a block patches all 365.
      </Intro>
      <DaylightChart />
    </>
  );
}
