import { withBlocks } from 'next-blocks/next';

export default process.env.PLAIN ? {} : withBlocks({}, { auto: true });
