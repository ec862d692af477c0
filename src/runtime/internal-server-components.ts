// For any file whose components may run on the server. It imports nothing, so every layer of an app can load it.
export { declareImported, declareLink, declareLists, declarePure } from './server-lists/declarations.ts';
