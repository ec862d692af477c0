import { GCProfiler, getHeapStatistics } from 'node:v8';

export const dynamic = 'force-dynamic';

let last;

/** The server's CPU time, and the bytes that it has allocated on the heap, since the last call. */
export function GET() {
  const collections = last?.profiler.stop().statistics ?? [];
  const used = (moment) => moment.heapStatistics.usedHeapSize;
  const freed = collections.reduce((sum, { beforeGC, afterGC }) => sum + used(beforeGC) - used(afterGC), 0);
  const { user, system } = process.cpuUsage(last?.cpu);
  const heap = getHeapStatistics().used_heap_size;
  const usage = { cpu: (user + system) / 1000, allocated: freed + heap - (last?.heap ?? heap) };
  last = { cpu: process.cpuUsage(), heap, profiler: new GCProfiler() };
  last.profiler.start();
  return Response.json(usage);
}
