// A default import, because bundlers refuse a named one that React 18 lacks.
import ReactDOM from 'react-dom';
import type { Props } from '../dom/shape.ts';
import { dialect } from './react-version.ts';

/** React's server renderer does this for each image that loads at once. */
export function preloadImage(props: Props): void {
  const { src, srcSet, sizes, loading, fetchPriority, crossOrigin, integrity, type, referrerPolicy } = props;
  const urls = [src, srcSet].filter((url) => url != null && url !== '');
  const arePlain = urls.every((url) => typeof url === 'string' && !/^data:/i.test(url));
  if (!dialect.preloadsImages || loading === 'lazy' || fetchPriority === 'low' || !urls.length || !arePlain) return;
  const options = {
    imageSrcSet: srcSet,
    imageSizes: sizes,
    fetchPriority,
    crossOrigin,
    integrity,
    type,
    referrerPolicy,
  };
  ReactDOM.preload(urls[0] as string, { as: 'image', ...(options as object) });
}
