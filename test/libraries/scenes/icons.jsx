import { BellIcon } from '@heroicons/react/24/outline';
import { Heart } from '@phosphor-icons/react/dist/csr/Heart';
import { Moon } from '@phosphor-icons/react/dist/ssr/Moon';
import { CheckIcon } from '@radix-ui/react-icons';
import { RiAddLine } from '@remixicon/react';
import { IconHome } from '@tabler/icons-react';
import { icons, Star } from 'lucide-react';
import { GoAlert } from 'react-icons/go';

function NamedIcon({ name, ...props }) {
  // oxlint-disable-next-line import/namespace -- Apps look their icons up in this way.
  const Icon = icons[name];
  return <Icon {...props} />;
}

export function Icons({ log, text }) {
  return (
    <p>
      <Star className={text} onClick={log} />
      <NamedIcon name={text === 'two' ? 'Sun' : 'Moon'} onClick={log} />
      <BellIcon className={text} onClick={log} />
      <CheckIcon className={text} onClick={log} />
      <IconHome className={text} onClick={log} />
      <RiAddLine className={text} onClick={log} />
      <GoAlert className={text} onClick={log} />
      <Heart alt={text} onClick={log} />
      <Moon weight={text === 'two' ? 'fill' : 'thin'} onClick={log} />
    </p>
  );
}
Icons.steps = ['click svg'];
