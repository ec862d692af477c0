// For a page or a layout that leads to a server list. An entry of its own, since whatever imports it gets the client part.
export { packLists } from './server-lists/send/pack-lists.ts';
