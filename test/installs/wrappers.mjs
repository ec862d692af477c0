// A config with other common wrappers, inside or outside `withBlocks`, and the files that they need.

export const wrapperDependencies = (next) => ({
  '@next/mdx': `^${next}`,
  '@next/bundle-analyzer': `^${next}`,
  '@mdx-js/loader': '^3',
  '@mdx-js/react': '^3',
  'next-intl': '^4',
  'raw-loader': '^4',
});

const SAMPLE = "import { block } from 'next-blocks';\nexport default block(({ text }) => <p><b>{text}</b></p>);\n";

export const wrapperFiles = (place) => ({
  'next.config.mjs': `import createAnalyzer from '@next/bundle-analyzer';
import createMDX from '@next/mdx';
import withBlocks from 'next-blocks/next';
import createIntl from 'next-intl/plugin';

const others = (config) => createAnalyzer({ enabled: true, openAnalyzer: false })(createIntl()(createMDX()(config)));
const config = {
  pageExtensions: ['jsx', 'mdx'],
  turbopack: { rules: { '*.sample.jsx': { loaders: ['raw-loader'], as: '*.js' } } },
  webpack(base) {
    base.module.rules.push({ test: /\\.sample\\.jsx$/, loader: 'raw-loader' });
    return base;
  },
};
export default ${place === 'outside' ? 'others(withBlocks(config))' : 'withBlocks(others(config))'};
`,
  'i18n/request.js': "export default async () => ({ locale: 'en', messages: {} });\n",
  'mdx-components.jsx': 'export const useMDXComponents = () => ({});\n',
  'app/notes/page.mdx': '# Notes\n',
  'ui/card.sample.jsx': SAMPLE,
  'app/source/page.jsx': `import text from '../../ui/card.sample.jsx';

export default function Source() {
  if (text !== ${JSON.stringify(SAMPLE)}) throw new Error('The text was compiled: ' + text);
  return <pre>{text}</pre>;
}
`,
});
