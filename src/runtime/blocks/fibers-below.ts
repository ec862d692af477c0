'use client';
import { createElement, type ReactNode } from 'react';
import { FibersWanted } from './fibers-wanted.ts';

export const FibersBelow = ({ children }: { children: ReactNode }): ReactNode =>
  createElement(FibersWanted.Provider, { value: true }, children);
