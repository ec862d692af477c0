import { Intro } from '@/components/intro';
import { Dashboard } from './dashboard';

export const metadata = { title: 'Dashboard' };

export default function DashboardPage() {
  return (
    <>
      <Intro title="A live dashboard">
        A simulated fleet reports twenty times a second. Each report renders the whole dashboard again, and the blocks
        write only the values that changed.
      </Intro>
      <Dashboard />
    </>
  );
}
