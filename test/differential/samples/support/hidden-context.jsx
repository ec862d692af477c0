import { createContext, useContext } from 'react';

export const Tone = createContext('none');

export const tone = () => useContext(Tone);
