let isReady = typeof window !== 'undefined';
let pending;

export function waitOnServer() {
  if (!isReady) throw (pending ??= new Promise((resolve) => setTimeout(resolve, 20)).then(() => (isReady = true)));
}

export function Late({ children }) {
  waitOnServer();
  return children;
}
