// Helpers for compiled lists in server components. An entry of its own, since a page that imports it gets the client part.
export { ServerFor } from './api/server-for.ts';
export { serverList } from './server-lists/send/server-list.ts';
