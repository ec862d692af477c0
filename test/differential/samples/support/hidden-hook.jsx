import { useReducer } from 'react';

export const counter = () => useReducer((n) => n + 1, 0);
