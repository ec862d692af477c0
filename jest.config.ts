import type { Config } from 'jest';

const config: Config = {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.{js,jsx,ts,tsx}'],
  modulePathIgnorePatterns: ['<rootDir>/test/.*/fixtures/'],
  transformIgnorePatterns: ['/node_modules/', '<rootDir>/dist/'],
  transform: {
    '\\.m?[jt]sx?$': ['@swc/jest', { jsc: { target: 'es2022', transform: { react: { runtime: 'automatic' } } } }],
  },
  // Browser and bundler tests build real apps.
  testTimeout: 240_000,
  maxWorkers: 2,
};

export default config;
