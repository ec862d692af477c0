import Image from 'next/image';
import Link from 'next/link';
import { PICTURE } from './support/picture.js';

export function Links({ log, text }) {
  return (
    <nav>
      <Link
        href={`/${text}`}
        onMouseEnter={log}
        onClick={(event) => {
          event.preventDefault();
          log(event);
        }}
      >
        <b>Go</b>
      </Link>
    </nav>
  );
}
Links.steps = ['hover a', 'click a'];

export function Images({ log, text }) {
  return (
    <div>
      <Image src={PICTURE} alt={text} width={10} height={10} loading="eager" onLoad={log} />
      <Image src="data:image/png," alt="Broken" width={10} height={10} loading="eager" onError={log} />
    </div>
  );
}

export function LegacyLink({ log }) {
  return (
    <nav>
      <Link href="/" legacyBehavior>
        <a onClick={(event) => (event.preventDefault(), log(event))}>Go</a>
      </Link>
      <Link href="/">Home</Link>
    </nav>
  );
}
LegacyLink.steps = ['click a', 'click a'];
